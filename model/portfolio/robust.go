package portfolio

import (
	"context"
	"errors"
	"fmt"
	"math"

	"riskscope/model/internal/minimax"
	"riskscope/model/measure"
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
	if len(starts) == 0 {
		return nil, 0, errors.New("robust weights need a start; give equal weights")
	}
	cold := make([]minimax.Start, len(starts))
	for k, start := range starts {
		cold[k].Weights = start
	}
	problem := minimax.Problem{Assets: r.Assets, Measure: r.Measure, Delta: r.Delta, Epsilon: r.Epsilon, Cap: r.Cap}
	best, err := problem.Solve(ctx, progress, cold...)
	return best.Weights, best.Upper, err
}
