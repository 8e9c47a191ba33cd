package portfolio

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// Robust is the problem of finding the long-only weights whose worst case is least.
type Robust struct {
	Assets  [][]float64 // losses by asset, then by day
	Measure measure.Measure
	// Delta is the tolerance. If Epsilon is positive it is the radius instead.
	Delta, Epsilon float64
	Cap            float64 // the largest weight allowed
}

// Check says why the problem has no solution, if it has none.
func (r Robust) Check() error {
	if !r.Measure.Coherent() {
		return errors.New("robust weights need a coherent measure; use es, exp, power, wang or mix")
	}
	if n := float64(len(r.Assets)); r.Cap*n < 1-1e-12 {
		return fmt.Errorf("%g weights capped at %g cannot sum to 1; set max-weight between %.4g and 1",
			n, r.Cap, math.Ceil(1e4/n)/1e4)
	}
	return nil
}

// Solve improves each start in turn and returns the best weights found, with
// their worst case. The problem is convex at δ = 0 and δ = 1; between them it
// need not be, so give several starts.
func (r Robust) Solve(
	ctx context.Context, starts [][]float64, progress func(float64),
) (weights []float64, upper float64, err error) {
	if err := r.Check(); err != nil {
		return nil, 0, err
	}
	found, values := make([][]float64, len(starts)), make([]float64, len(starts))
	err = parallel.Steps(ctx, len(starts), progress, func(k int) error {
		found[k], values[k] = r.descend(ctx, r.feasible(starts[k]))
		return ctx.Err()
	})
	best := floats.MinIdx(values)
	return found[best], values[best], err
}

// feasible returns the nearest weights that are allowed.
func (r Robust) feasible(x []float64) []float64 {
	w := make([]float64, len(x))
	excess := func(shift float64) float64 {
		for i, v := range x {
			w[i] = numeric.Clamp(v+shift, 0, r.Cap)
		}
		return floats.Sum(w) - 1
	}
	excess(numeric.Root(excess, -floats.Max(x), 1-floats.Min(x), 1e-15))
	return w
}

// descend minimises the worst case plus an exact penalty on weights out of
// range, within the plane where they sum to 1.
func (r Robust) descend(ctx context.Context, start []float64) (weights []float64, upper float64) {
	f, n := r.objective(), len(start)
	gradient := make([]float64, n)
	before := f(start, gradient)
	penalty := 0.0
	for _, losses := range r.Assets { // no partial derivative exceeds an asset's moment bound
		mean, sd := dist.Moments(losses)
		penalty = max(penalty, 2*(math.Abs(mean)+sd*r.Measure.Norm()))
	}
	weights = numeric.Shor(ctx, func(x, gradient []float64) float64 {
		// The search stretches every direction but the plane's normal, so
		// rounding along the normal grows unless it is taken out.
		floats.AddConst((1-floats.Sum(x))/float64(n), x)
		value := f(x, gradient)
		for i, w := range x {
			if out := w - numeric.Clamp(w, 0, r.Cap); out != 0 {
				value += penalty * math.Abs(out)
				gradient[i] += math.Copysign(penalty, out)
			}
		}
		floats.AddConst(-floats.Sum(gradient)/float64(n), gradient)
		return value
	}, start, 0.1, 1e-6)
	for i, w := range weights {
		if w < 1e-5 {
			weights[i] = -1 // rounding dust stays at exactly 0
		}
	}
	weights = r.feasible(weights)
	upper = f(weights, gradient)
	if upper > before {
		return start, before
	}
	return weights, upper
}

// objective returns the worst case of given weights as a function that also
// fills in a subgradient, from the closed form for coherent measures.
func (r Robust) objective() func(w, gradient []float64) float64 {
	days := len(r.Assets[0])
	byRank := measure.Weights(r.Measure, days)
	first := slices.IndexFunc(byRank, func(w float64) bool { return w > 0 })
	reach := math.Sqrt(max(1e-30, r.Measure.Norm()*r.Measure.Norm()-1))
	losses, byDay, order := make([]float64, days), make([]float64, days), make([]int, days)
	return func(w, gradient []float64) float64 {
		clear(losses)
		for i, asset := range r.Assets {
			floats.AddScaled(losses, w[i], asset)
		}
		mean, sd := dist.Moments(losses)
		numeric.Order(order, losses)
		excess := -mean
		for k := first; k < days; k++ {
			excess += byRank[k] * losses[order[k]]
		}
		// The worst case is mean + above(sd, excess).
		above := func(sd, excess float64) float64 {
			aligned := numeric.Clamp(excess/(sd*reach), 0, 1)
			c := 1 - r.Delta*(1-aligned)
			if r.Epsilon > 0 {
				c = 1 - r.Epsilon/(2*sd*sd)
			}
			return sd * reach * math.Cos(max(0, math.Acos(aligned)-math.Acos(max(-1, c))))
		}
		value, bySD, byExcess := mean, 0.0, 0.0
		if h := 1e-6 * sd; h > 0 {
			value += above(sd, excess)
			bySD = (above(sd+h, excess) - above(sd-h, excess)) / (2 * h * sd)
			byExcess = (above(sd, excess+h) - above(sd, excess-h)) / (2 * h)
		}
		for t, loss := range losses {
			byDay[t] = (1 - byExcess + bySD*(loss-mean)) / float64(days)
		}
		for k := first; k < days; k++ {
			byDay[order[k]] += byExcess * byRank[k]
		}
		for i, asset := range r.Assets {
			gradient[i] = floats.Dot(asset, byDay)
		}
		return value
	}
}
