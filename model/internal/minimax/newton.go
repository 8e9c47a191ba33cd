package minimax

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// The damping falls after a step that is taken whole, and rises after one that is cut.
const (
	firstDamping = 0.1
	leastDamping = 1e-7
	dampingRatio = 4
)

// descend takes damped Newton steps in the weights of a working set, until one promises less than enough.
// The objective must have been evaluated last at the weights, to give the value, and it is left so.
func (s *search) descend(ctx context.Context, working []int, value, enough float64) {
	const mostSteps = 30
	s.damping = min(s.damping, firstDamping)
	for range mostSteps {
		from := numeric.Pick(s.weights, working)
		gradient := s.gradient(s.weights, working)
		bowl := quadratic{
			point:     slices.Clone(from),
			slope:     slices.Clone(gradient),
			curvature: s.curvature(working, s.damping),
			most:      s.Cap,
		}
		if !bowl.minimise(ctx) {
			s.damping *= dampingRatio * dampingRatio
			continue
		}
		step := floats.SubTo(make([]float64, len(from)), bowl.point, from)
		promise := -floats.Dot(gradient, step)
		if !(promise > 0) || ctx.Err() != nil {
			return
		}
		lower, moved := s.backtrack(working, bowl.point, value, promise)
		if !moved || promise < enough {
			return
		}
		value = lower
	}
}

// backtrack moves the working weights towards a target, as far as keeps some of the promised fall in value.
func (s *search) backtrack(working []int, target []float64, value, promise float64) (lower float64, moved bool) {
	const (
		mostCuts   = 12
		sufficient = 1e-2 // of the promise
	)
	trial := slices.Clone(s.weights)
	share := 1.0
	for cuts := range mostCuts {
		for k, i := range working {
			trial[i] = min(s.Cap, target[k]+(1-share)*(s.weights[i]-target[k]))
		}
		lower = s.at(trial)
		if lower <= value-sufficient*share*promise {
			s.weights = trial
			if cuts == 0 {
				s.damping = max(leastDamping, s.damping/dampingRatio)
			}
			return lower, true
		}
		s.damping = min(s.damping*dampingRatio, 1/leastDamping)
		// The least of the parabola through what is known, within limits.
		least := promise * share * share / (2 * (lower - value + share*promise))
		share = numeric.Clamp(least, share/10, share/2)
	}
	return s.at(s.weights), false
}
