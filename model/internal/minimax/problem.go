// Package minimax finds the long-only weights whose worst case is least.
//
// A spectral risk has a kink wherever two days' losses tie. The search rounds the kinks off, takes Newton steps
// on a working set of assets, and then moves the centre of the rounding to the answer, so that the rounding
// leaves no error in the limit. That is the proximal method of multipliers (Rockafellar, 1976).
package minimax

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// Problem is to minimise a coherent measure's worst case over weights in [0, Cap] that sum to 1.
type Problem struct {
	Assets  [][]float64 // losses by asset, then by day
	Measure measure.Measure
	// Delta is the tolerance. If Epsilon is positive it is the radius instead.
	Delta, Epsilon float64
	Cap            float64 // at least one over the number of assets
	Joint          Joint
}

// Joint is a ball around the joint distribution of the assets. It adds Radius·‖w − b‖₂·‖γ‖₂ to the worst case.
type Joint struct {
	Radius float64
	// Benchmark is b, or nil for none. Its first weights are those of the problem's assets; it may have more.
	Benchmark []float64
}

// Distance returns ‖w − b‖₂.
func (j Joint) Distance(weights []float64) float64 {
	if j.Benchmark == nil {
		return floats.Norm(weights, 2)
	}
	n := len(weights)
	return math.Hypot(floats.Distance(weights, j.Benchmark[:n], 2), floats.Norm(j.Benchmark[n:], 2))
}

// active returns wᵢ − bᵢ.
func (j Joint) active(weights []float64, i int) float64 {
	if j.Benchmark == nil {
		return weights[i]
	}
	return weights[i] - j.Benchmark[i]
}

// Solution is the best weights that a search found. Its Start suits any problem on the same losses.
type Solution struct {
	Start
	Upper float64 // their worst case
}

// Start is where a search begins. Its weights need not be allowed ones.
type Start struct {
	Weights []float64
	// byDay is how the measure weighed each day at the end of an earlier search, or nil for a cold start.
	byDay []float64
	// isSolution says that the search chose these assets, so that they are worth keeping however many they are.
	isSolution bool
}

// With returns a start at other weights, which is as warm as this one.
func (s Start) With(weights []float64) Start { return Start{Weights: weights, byDay: s.byDay} }

// Equal returns the cold start that holds every asset alike.
func (p Problem) Equal() Start { return Start{Weights: make([]float64, len(p.Assets))} }

// Solve improves each start, of which there is at least one, and returns the best outcome.
func (p Problem) Solve(ctx context.Context, progress func(float64), starts ...Start) (Solution, error) {
	found := make([]Solution, len(starts))
	ofRounds := func(float64) {}
	if len(starts) == 1 && progress != nil {
		ofRounds = progress
	}
	err := parallel.Steps(ctx, len(starts), progress, func(k int) error {
		found[k] = newSearch(p).from(ctx, starts[k], ofRounds)
		return ctx.Err()
	})
	if err != nil {
		return Solution{}, err
	}
	best := found[0]
	for _, other := range found[1:] {
		if other.Upper < best.Upper {
			best = other
		}
	}
	return best, nil
}

// nearest returns the nearest weights in [0, most] with a given sum: x moved by the one shift after which,
// once clamped, it has that sum.
func nearest(x []float64, most, sum float64) []float64 {
	const tolerance = 1e-15
	w := make([]float64, len(x))
	move := func(shift float64) {
		for i, v := range x {
			w[i] = numeric.Clamp(v+shift, 0, most)
		}
	}
	excess := func(shift float64) float64 {
		move(shift)
		return floats.Sum(w) - sum
	}
	const rounding = 1e-13 // a shift for so little would turn zeros into dust
	if math.Abs(excess(0)) > rounding {
		move(numeric.Root(excess, -floats.Max(x), 1-floats.Min(x), tolerance))
	}
	return w
}
