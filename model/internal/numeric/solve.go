// Package numeric holds the root finding, minimising, sorting and random
// streams that the model packages share.
package numeric

import (
	"errors"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"
)

// Root returns the point in [lo, hi] where the increasing function f crosses
// zero, or the nearer end if it does not. It is regula falsi with the Illinois
// correction, bisecting every third step so that jumps cannot stall it.
func Root(f func(float64) float64, lo, hi, tolerance float64) float64 {
	flo, fhi := f(lo), f(hi)
	if flo >= 0 {
		return lo
	}
	if fhi <= 0 {
		return hi
	}
	side := 0
	for i := 0; i < 300 && hi-lo > tolerance; i++ {
		x := lo - flo*(hi-lo)/(fhi-flo)
		if i%3 == 2 || math.IsNaN(x) {
			x = (lo + hi) / 2
		}
		x = Clamp(x, lo+tolerance/2, hi-tolerance/2)
		switch fx := f(x); {
		case fx == 0:
			return x
		case fx < 0:
			if side < 0 {
				fhi /= 2
			}
			lo, flo, side = x, fx, -1
		default:
			if side > 0 {
				flo /= 2
			}
			hi, fhi, side = x, fx, 1
		}
	}
	return hi
}

// Clamp limits x to [lo, hi].
func Clamp(x, lo, hi float64) float64 { return max(lo, min(hi, x)) }

// Logistic maps the real line onto (0, 1).
func Logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

// Logit is the inverse of Logistic.
func Logit(p float64) float64 { return math.Log(p / (1 - p)) }

// ErrNoConvergence reports that an optimiser stopped away from an optimum.
var ErrNoConvergence = errors.New("the likelihood did not converge")

// Minimize runs BFGS on a function of order one that also fills in its
// gradient. The function may return +Inf outside its domain.
func Minimize(f func(x, gradient []float64) float64, start []float64) ([]float64, error) {
	return MinimizeWithin(f, start, 1e-8, 1e-2)
}

// MinimizeWithin is Minimize that stops once no partial derivative exceeds
// aim, and fails if it ends with one above limit.
func MinimizeWithin(f func(x, gradient []float64) float64, start []float64, aim, limit float64) ([]float64, error) {
	at, gradient := make([]float64, len(start)), make([]float64, len(start))
	value, known := 0.0, false
	best, least, slope := append([]float64(nil), start...), math.Inf(1), math.Inf(1)
	evaluate := func(x []float64) float64 {
		if known && floats.Equal(x, at) {
			return value
		}
		copy(at, x)
		value, known = f(x, gradient), true
		if math.IsNaN(value + floats.Sum(gradient)) {
			value = math.Inf(1)
		}
		if math.IsInf(value, 0) {
			value = math.Inf(1)
			clear(gradient)
			gradient[0] = 1
		} else if value <= least {
			copy(best, x)
			least, slope = value, floats.Norm(gradient, math.Inf(1))
		}
		return value
	}
	problem := optimize.Problem{Func: evaluate, Grad: func(dst, x []float64) { evaluate(x); copy(dst, gradient) }}
	settings := &optimize.Settings{
		GradientThreshold: aim, MajorIterations: 400, FuncEvaluations: 2000,
		Converger: &optimize.FunctionConverge{Absolute: 1e-12, Iterations: 4},
	}
	// A line search gives up once rounding hides any further descent, so the
	// gradient judges the outcome, not the optimiser's status.
	_, _ = optimize.Minimize(problem, start, settings, &optimize.BFGS{})
	if slope > limit {
		return best, ErrNoConvergence
	}
	return best, nil
}

// Search minimises a function of few variables without derivatives, by
// Nelder–Mead, until its value settles within the tolerance.
func Search(f func(x []float64) float64, start []float64, tolerance float64) ([]float64, error) {
	problem := optimize.Problem{Func: func(x []float64) float64 {
		if v := f(x); !math.IsNaN(v) {
			return v
		}
		return math.Inf(1)
	}}
	settings := &optimize.Settings{
		FuncEvaluations: 1000,
		Converger:       &optimize.FunctionConverge{Absolute: tolerance, Iterations: 10},
	}
	result, err := optimize.Minimize(problem, start, settings, &optimize.NelderMead{SimplexSize: 0.5})
	if err != nil || math.IsInf(result.F, 0) {
		return nil, ErrNoConvergence
	}
	return result.X, nil
}

// LogSum adds up logarithms of positive numbers of moderate size by
// multiplying them, which spares a likelihood most of its calls to math.Log.
// The zero value is an empty sum.
type LogSum struct{ sum, product float64 }

// Add adds log x.
func (s *LogSum) Add(x float64) {
	if s.product > 1e-100 && s.product < 1e100 {
		s.product *= x
		return
	}
	s.sum, s.product = s.Total(), x
}

// Total returns the sum so far.
func (s *LogSum) Total() float64 {
	if s.product == 0 {
		return s.sum
	}
	return s.sum + math.Log(s.product)
}

// Random returns the generator for one stream of a seed, so that parallel work
// gives the same result however it is scheduled.
func Random(seed uint64, stream int) *rand.Rand {
	return rand.New(rand.NewPCG(seed, 0x9e3779b97f4a7c15*uint64(stream+1)))
}

// Golden returns the minimum in [lo, hi] of a function with one valley.
func Golden(f func(float64) float64, lo, hi, tolerance float64) float64 {
	const ratio = math.Phi - 1
	a, b := hi-ratio*(hi-lo), lo+ratio*(hi-lo)
	for fa, fb := f(a), f(b); hi-lo > tolerance; {
		if fa < fb {
			hi, b, fb = b, a, fa
			a = hi - ratio*(hi-lo)
			fa = f(a)
		} else {
			lo, a, fa = a, b, fb
			b = lo + ratio*(hi-lo)
			fb = f(b)
		}
	}
	return (lo + hi) / 2
}
