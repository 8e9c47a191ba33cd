package numeric

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"
)

// ErrNoConvergence reports that an optimiser stopped away from an optimum.
var ErrNoConvergence = errors.New("the likelihood did not converge")

// ErrLimit reports that an optimiser ran out of evaluations before it settled. It comes with the best point that
// was found, which may serve if the user is told.
var ErrLimit = errors.New("the search stopped at its evaluation limit")

// Usable reports whether a search that ended with this error left a result.
func Usable(err error) bool { return err == nil || errors.Is(err, ErrLimit) }

// limitError returns ErrLimit for a search that used up its allowance, which gonum counts as no error.
func limitError(result *optimize.Result) error {
	limits := []optimize.Status{optimize.IterationLimit, optimize.FunctionEvaluationLimit}
	if result != nil && slices.Contains(limits, result.Status) {
		return ErrLimit
	}
	return nil
}

// Objective returns a function's value at x, and fills in its gradient there.
type Objective func(x, gradient []float64) float64

// Slopes says how flat a minimum must be, by the largest partial derivative.
type Slopes struct {
	Aim   float64 // the search stops below this
	Limit float64 // it has failed if it ends above this
}

// Minimize runs BFGS on a function of order one. The function may return +Inf
// outside its domain.
func Minimize(f Objective, start []float64) ([]float64, error) {
	return MinimizeWithin(f, start, Slopes{Aim: 1e-8, Limit: 1e-2})
}

// MinimizeWithin is Minimize with the caller's slopes.
func MinimizeWithin(f Objective, start []float64, slopes Slopes) ([]float64, error) {
	d := descent{
		f:        f,
		gradient: make([]float64, len(start)),
		best:     slices.Clone(start),
		least:    math.Inf(1),
		slope:    math.Inf(1),
	}
	// A line search gives up once rounding hides any further descent, so the
	// gradient judges a failure, not the optimiser's error.
	ranOut := d.descend(start, slopes.Aim)
	switch {
	case d.slope > slopes.Limit:
		return d.best, ErrNoConvergence
	case ranOut:
		return d.best, ErrLimit
	}
	return d.best, nil
}

// descend steps through gonum's BFGS, and reports whether it used up its allowance. optimize.Minimize takes the same
// steps, but hands each between goroutines, which costs more than a small likelihood does.
func (d *descent) descend(start []float64, aim float64) (ranOut bool) {
	const (
		mostIterations  = 400
		mostEvaluations = 2000
	)
	at := &optimize.Location{X: slices.Clone(start), Gradient: make([]float64, len(start))}
	d.evaluate(at)
	settling := optimize.FunctionConverge{Absolute: 1e-12, Iterations: 4}
	settling.Init(len(start))
	isDone := func() bool {
		return floats.Norm(at.Gradient, math.Inf(1)) < aim || settling.Converged(at) != optimize.NotTerminated
	}
	if math.IsInf(at.F, 1) || isDone() {
		return false
	}
	method := optimize.LinesearchMethod{NextDirectioner: &optimize.BFGS{}, Linesearcher: &optimize.Bisection{}}
	iterations := 1
	evaluations := 1
	for operation, err := method.Init(at); err == nil; operation, err = method.Iterate(at) {
		if operation&optimize.FuncEvaluation != 0 {
			evaluations++
		}
		switch {
		case operation != optimize.MajorIteration:
			d.evaluate(at)
		case isDone():
			return false
		default:
			iterations++
		}
		if iterations >= mostIterations || evaluations >= mostEvaluations {
			return true
		}
	}
	return false
}

// descent stands between an Objective and gonum, which asks for the value and
// the gradient in separate calls.
type descent struct {
	f Objective

	// The last evaluation.
	at, gradient []float64
	value        float64

	// The best point so far, its value and its largest partial derivative.
	best         []float64
	least, slope float64
}

func (d *descent) valueAt(x []float64) float64 {
	if floats.Equal(x, d.at) {
		return d.value
	}
	d.at = append(d.at[:0], x...)
	d.value = d.f(x, d.gradient)
	outsideDomain := math.IsInf(d.value, 0) || math.IsNaN(d.value+floats.Sum(d.gradient))
	switch {
	case outsideDomain:
		d.value = math.Inf(1)
		clear(d.gradient)
		d.gradient[0] = 1 // a zero gradient would pass for a minimum
	case d.value <= d.least:
		copy(d.best, x)
		d.least = d.value
		d.slope = floats.Norm(d.gradient, math.Inf(1))
	}
	return d.value
}

func (d *descent) evaluate(at *optimize.Location) {
	at.F = d.valueAt(at.X)
	copy(at.Gradient, d.gradient)
}

// Search minimises a function of few variables without derivatives, by
// Nelder–Mead, until its value settles within the tolerance.
func Search(f func(x []float64) float64, start []float64, tolerance float64) ([]float64, error) {
	rethrow := func() {}
	problem := optimize.Problem{Func: func(x []float64) float64 {
		defer func() { // gonum calls this on a goroutine of its own, where a panic would leave the terminal raw
			if cause := recover(); cause != nil {
				rethrow = func() { panic(cause) }
			}
		}()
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
	rethrow()
	if err != nil || math.IsInf(result.F, 0) {
		return nil, ErrNoConvergence
	}
	return result.X, limitError(result)
}
