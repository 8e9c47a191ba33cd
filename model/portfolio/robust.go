package portfolio

import (
	"context"
	"errors"
	"fmt"
	"math"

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
	const rounding = 1e-12
	n := float64(len(r.Assets))
	if r.Cap*n < 1-rounding {
		enough := math.Ceil(1e4/n) / 1e4 // 1/n, rounded up to the digits shown
		return fmt.Errorf("%g weights capped at %g cannot sum to 1; set max-weight between %.4g and 1",
			n, r.Cap, enough)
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
	found := make([][]float64, len(starts))
	values := make([]float64, len(starts))
	err = parallel.Steps(ctx, len(starts), progress, func(k int) error {
		found[k], values[k] = r.descend(ctx, r.feasible(starts[k]))
		return ctx.Err()
	})
	best := floats.MinIdx(values)
	return found[best], values[best], err
}

// feasible returns the nearest weights that are allowed: x moved by the one
// shift after which, clamped to [0, Cap], it sums to 1.
func (r Robust) feasible(x []float64) []float64 {
	const tolerance = 1e-15
	w := make([]float64, len(x))
	move := func(shift float64) {
		for i, v := range x {
			w[i] = numeric.Clamp(v+shift, 0, r.Cap)
		}
	}
	excess := func(shift float64) float64 {
		move(shift)
		return floats.Sum(w) - 1
	}
	move(numeric.Root(excess, -floats.Max(x), 1-floats.Min(x), tolerance))
	return w
}

// descend returns better weights than the start if it finds any, with their worst case.
func (r Robust) descend(ctx context.Context, start []float64) (weights []float64, upper float64) {
	const (
		firstStep = 0.1
		tolerance = 1e-6
		dust      = 1e-5 // a weight below this is what the search left of 0
	)
	worstCase := r.objective()
	gradient := make([]float64, len(start))
	before := worstCase(start, gradient)
	weights = numeric.Shor(ctx, r.penalised(worstCase), start, firstStep, tolerance)
	for i, w := range weights {
		if w < dust {
			weights[i] = -1 // so far below 0 that feasible's shift leaves it at exactly 0
		}
	}
	weights = r.feasible(weights)
	upper = worstCase(weights, gradient)
	if upper > before {
		return start, before
	}
	return weights, upper
}

// penalised returns f plus an exact penalty on weights out of range, within
// the plane where they sum to 1.
func (r Robust) penalised(f numeric.Objective) numeric.Objective {
	penalty := 0.0
	for _, losses := range r.Assets { // no partial derivative exceeds an asset's moment bound
		mean, sd := dist.Moments(losses)
		penalty = max(penalty, 2*(math.Abs(mean)+sd*r.Measure.Norm()))
	}
	return func(x, gradient []float64) float64 {
		n := float64(len(x))
		// The search stretches every direction but the plane's normal, so
		// rounding along the normal grows unless it is taken out.
		floats.AddConst((1-floats.Sum(x))/n, x)
		value := f(x, gradient)
		for i, w := range x {
			if out := w - numeric.Clamp(w, 0, r.Cap); out != 0 {
				value += penalty * math.Abs(out)
				gradient[i] += math.Copysign(penalty, out)
			}
		}
		floats.AddConst(-floats.Sum(gradient)/n, gradient)
		return value
	}
}
