package study

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/scenario"
)

var (
	allocationStep = &cache.Step{Reads: scenario.Settings("raw-weights").When(hasWeights).With("weights")}

	allocationReads = universeReads.And(allocationStep.Reads, exposureStep.Reads)
)

func hasWeights(v *scenario.Values) bool { return v.Weights != nil }

// allocation returns the user's own weights, with the universe that they are of. Figures are of the exposure.
func (q Query) allocation() (*universe, book.Allocation, error) {
	u, err := q.universe()
	if err != nil {
		return nil, book.Allocation{}, err
	}
	allocate := func() (book.Allocation, error) { return u.Allocate(q.values()) }
	a, err := kept(q, cache.Job{Step: allocationStep, On: u}, allocate)
	return u, a, err
}

// Allocation returns the weight in force for each selected asset, 0 if it is not held.
// If the weights list cash, that comes last.
func (q Query) Allocation() (Named[float64], error) {
	u, a, err := q.allocation()
	if err != nil {
		return Named[float64]{}, err
	}
	weights := make([]float64, len(u.Names))
	for j, k := range a.Assets {
		weights[k] = a.Weights[j]
	}
	if a.ListsCash {
		return Named[float64]{Names: append(slices.Clip(u.Names), book.CashName), Values: append(weights, a.Cash)}, nil
	}
	return Named[float64]{Names: u.Names, Values: weights}, nil
}

// Reweigh returns the scenario with one weight set, which may be that of cash. Unless the weights
// are raw, what is not locked makes room: first any cash, then the assets in proportion to their size.
func (q Query) Reweigh(asset string, weight float64) (Scenario, error) {
	u, a, err := q.allocation()
	if err != nil {
		return q.Scenario, err
	}
	const noAsset = -1
	moved := noAsset
	name := book.CashName
	if u.IsCash(asset) {
		a = a.WithCash(weight)
	} else {
		moved, err = u.Locate(asset)
		if err != nil {
			return q.Scenario, err
		}
		name = u.Names[moved]
		a = a.With(moved, weight)
	}
	if slices.Contains(q.Locked, name) {
		return q.Scenario, fmt.Errorf("%s is locked; unlock it first", name)
	}
	s := q.Scenario
	if u.Money && s.Weights == nil {
		s.RawWeights = true // amounts of money start at 1 each
	}
	if s.RawWeights {
		return s.allocated(u, a), nil
	}
	isFree := func(k int) bool { return k != moved && !q.isLocked(u, k) }
	if moved != noAsset && !slices.Contains(q.Locked, book.CashName) {
		a = a.DrawnOnCash(!slices.ContainsFunc(a.Assets, isFree))
	}
	a, err = a.Rebalanced(isFree)
	if err != nil {
		return q.Scenario, err
	}
	return s.allocated(u, a), nil
}

func (q Query) isLocked(u *universe, asset int) bool {
	return slices.Contains(q.Locked, u.Names[asset])
}

// Equalise returns the scenario with equal weights, apart from the locked ones and cash.
// Weights that do not fit the data give way to the default ones.
func (q Query) Equalise() (Scenario, error) {
	s := q.Scenario
	s.Weights = nil
	u, a, err := q.allocation()
	fits := err == nil
	switch {
	case fits && len(q.Locked) > 0:
		return s.allocated(u, a.Equalised(func(k int) bool { return !q.isLocked(u, k) })), nil
	case fits && a.Cash != 0:
		_, equal, err := q.With(s).allocation()
		return s.allocated(u, a.SpreadOver(equal)), err
	}
	return s, nil
}

// allocated returns the scenario whose weights are those of an allocation.
func (s Scenario) allocated(u *universe, a book.Allocation) Scenario {
	names := numeric.Pick(u.Names, a.Assets)
	if a.ListsCash {
		return s.holdingOnly(append(names, book.CashName), append(slices.Clip(a.Weights), a.Cash))
	}
	return s.holdingOnly(names, a.Weights)
}

// holdingOnly returns the scenario with these weights, rounded so that they are short to write.
func (s Scenario) holdingOnly(names []string, weights []float64) Scenario {
	const places = 1e12
	s.Weights = make([]Amount, len(names))
	for i, name := range names {
		rounded := math.Round(weights[i]*places) / places
		s.Weights[i] = Amount{Asset: name, Value: rounded + 0} // adding 0 turns −0 into 0
	}
	return s
}
