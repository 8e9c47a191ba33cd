package study

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
	"riskscope/model/series"
)

// allocation is the assets that the weights list, zeros included.
type allocation struct {
	assets  []int
	weights []float64
	notes   []string
}

func (q Query) allocation() (*universe, allocation, error) {
	u, err := q.universe()
	if err != nil {
		return nil, allocation{}, err
	}
	if q.Weights == nil {
		a, err := u.defaults.get(struct{}{}, func() (allocation, error) { return u.defaultAllocation(), nil })
		return u, a, err
	}
	if q.Weights[0].Asset == "" && len(q.Weights) != len(u.names) {
		return nil, allocation{}, fmt.Errorf("%d weights were given for %d assets (%s); give one for each, or name them as A=0.6,B=0.4", len(q.Weights), len(u.names), series.List(u.names, 6))
	}
	var a allocation
	byAsset, listed := make([]float64, len(u.names)), make([]bool, len(u.names))
	for k, w := range q.Weights {
		if w.Asset != "" {
			if k, err = q.locate(u, w.Asset); err != nil {
				return nil, a, fmt.Errorf("weights: %w", err)
			}
		}
		if listed[k] {
			return nil, a, fmt.Errorf("the weights name %s twice; give each once", w.Asset)
		}
		a.assets, byAsset[k], listed[k] = append(a.assets, k), w.Value, true
	}
	if q.Assets != nil {
		slices.Sort(a.assets)
	}
	a.weights = numeric.Pick(byAsset, a.assets)
	switch sum, gross := floats.Sum(a.weights), floats.Norm(a.weights, 1); {
	case gross == 0:
		return nil, a, errors.New("every weight is 0; hold at least one asset")
	case q.RawWeights:
	case sum <= 1e-9*gross:
		return nil, a, fmt.Errorf("the weights sum to %.4g, so they cannot be scaled to sum to 1; use --raw-weights to take them as they are", math.Round(sum*1e9)/1e9)
	case math.Abs(sum-1) > 1e-12:
		floats.Scale(1/sum, a.weights)
	}
	return u, a, nil
}

// defaultAllocation is equal over the assets that vary and have at least half
// as many values as the longest. Amounts of money simply add up.
func (u *universe) defaultAllocation() (a allocation) {
	values := func(k int) int {
		if len(u.own[k]) > 0 && u.panel.Series[u.series[k]].Kind == series.Prices && (u.span.First == 0 || u.rows[k][0] > u.span.First) {
			return len(u.own[k]) + 1
		}
		return len(u.own[k])
	}
	longest := 0
	for k := range u.own {
		longest = max(longest, values(k))
	}
	var short []string
	var constant []int
	for k, losses := range u.own {
		switch {
		case 2*values(k) < longest:
			short = append(short, u.names[k])
		case !u.money && !slices.ContainsFunc(losses, func(v float64) bool { return v != losses[0] }):
			constant = append(constant, k)
		default:
			a.assets = append(a.assets, k)
		}
	}
	if a.assets == nil {
		a.assets = constant
	} else if constant != nil {
		a.notes = append(a.notes, "Not held by default, since they never vary: "+series.List(numeric.Pick(u.names, constant), 8)+".")
	}
	if short != nil {
		a.notes = append(a.notes, "Not held by default, since they have under half the longest history: "+series.List(short, 8)+".")
	}
	if a.weights = slices.Repeat([]float64{1}, len(a.assets)); !u.money {
		floats.Scale(1/float64(len(a.assets)), a.weights)
	}
	return a
}

// Allocation returns the weight in force for each selected asset, 0 if it is not held.
func (q Query) Allocation() (Named[float64], error) {
	u, a, err := q.allocation()
	if err != nil {
		return Named[float64]{}, err
	}
	weights := make([]float64, len(u.names))
	for j, k := range a.assets {
		weights[k] = a.weights[j]
	}
	return Named[float64]{u.names, weights}, nil
}

// Reweigh returns the scenario with one weight set. Unless the weights are raw,
// the others that are not locked make room in proportion to their size.
func (q Query) Reweigh(asset string, weight float64) (Scenario, error) {
	u, a, err := q.allocation()
	if err != nil {
		return q.Scenario, err
	}
	k, err := q.locate(u, asset)
	if err != nil {
		return q.Scenario, err
	}
	if slices.Contains(q.Locked, u.names[k]) {
		return q.Scenario, fmt.Errorf("%s is locked; unlock it first", u.names[k])
	}
	if a.assets, a.weights = slices.Clone(a.assets), slices.Clone(a.weights); !slices.Contains(a.assets, k) {
		a.assets, a.weights = append(a.assets, k), append(a.weights, 0)
	}
	a.weights[slices.Index(a.assets, k)] = weight
	s := q.Scenario
	if s.RawWeights = s.RawWeights || u.money && s.Weights == nil; !s.RawWeights {
		free := q.free(u, a, k)
		if len(free) == 0 {
			return q.Scenario, errors.New("no other weight is free to make room; unlock one, or take the weights as given with raw")
		}
		old := numeric.Pick(a.weights, free)
		excess, net, gross := floats.Sum(a.weights)-1, floats.Sum(old), floats.Norm(old, 1)
		for _, j := range free {
			switch w := &a.weights[j]; {
			case gross < 1e-9:
				*w = -excess / float64(len(free))
			case math.Abs(net) > gross/4:
				*w -= excess * *w / net
			default: // longs and shorts cancel, so scaling them would move little
				*w -= excess * math.Abs(*w) / gross
			}
		}
	}
	return s.holdingOnly(numeric.Pick(u.names, a.assets), a.weights), nil
}

// free returns the places in an allocation that are not locked, but for one asset.
func (q Query) free(u *universe, a allocation, except int) (places []int) {
	for j, k := range a.assets {
		if k != except && !slices.Contains(q.Locked, u.names[k]) {
			places = append(places, j)
		}
	}
	return places
}

// Equalise returns the scenario with equal weights, apart from the locked ones.
func (q Query) Equalise() (Scenario, error) {
	u, a, err := q.allocation()
	s := q.Scenario
	if err != nil || len(q.Locked) == 0 {
		s.Weights = nil
		return s, nil //nolint:nilerr // the default weights are the way out of bad ones
	}
	free, weights := q.free(u, a, -1), slices.Clone(a.weights)
	share := floats.Sum(numeric.Pick(weights, free)) / float64(len(free))
	for _, j := range free {
		weights[j] = share
	}
	return s.holdingOnly(numeric.Pick(u.names, a.assets), weights), nil
}

func (s Scenario) holdingOnly(names []string, weights []float64) Scenario {
	s.Weights = make([]Amount, len(names))
	for i, name := range names {
		s.Weights[i] = Amount{Asset: name, Value: math.Round(weights[i]*1e12)/1e12 + 0}
	}
	return s
}
