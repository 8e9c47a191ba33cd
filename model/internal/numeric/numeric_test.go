package numeric_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize/functions"
	"pgregory.net/rapid"

	"riskscope/model/internal/numeric"
	"riskscope/model/internal/testkit"
)

func TestSortedAgreesWithTheStandardLibrary(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		x := testkit.Sample(1, 600).Draw(t, "x")
		x[0] = rapid.SampledFrom([]float64{0, 1e300, -1e9}).Draw(t, "outlier")
		if !slices.Equal(numeric.Sorted(x), slices.Sorted(slices.Values(x))) {
			t.Fatal("orders differ")
		}
	})
}

func TestSolvers(t *testing.T) {
	testkit.Near(t, "root", numeric.Root(func(x float64) float64 { return x*x - 2 }, 0, 2, 1e-12), math.Sqrt2, 1e-11)
	testkit.Near(t, "golden", numeric.Golden(math.Cos, 1, 5, 1e-7), math.Pi, 1e-6)
}

func TestASearchThatRunsOutOfEvaluationsSaysSo(t *testing.T) {
	// Rosenbrock's valley in 200 dimensions takes thousands of steps. Scaled down, its slope passes for flat.
	const scale = 1e-4
	valley := func(x, gradient []float64) float64 {
		functions.ExtendedRosenbrock{}.Grad(gradient, x)
		floats.Scale(scale, gradient)
		return scale * functions.ExtendedRosenbrock{}.Func(x)
	}
	best, err := numeric.Minimize(valley, make([]float64, 200))
	if !errors.Is(err, numeric.ErrLimit) || !numeric.Usable(err) || best == nil {
		t.Errorf("BFGS ends with %v", err)
	}
	if _, err := numeric.Minimize(valley, make([]float64, 2)); err != nil {
		t.Errorf("BFGS in two dimensions ends with %v", err)
	}
	endless := func(x []float64) float64 { return -math.Log1p(math.Abs(x[0] + x[1])) }
	best, err = numeric.Search(endless, []float64{1, 1}, 1e-9)
	if !errors.Is(err, numeric.ErrLimit) || best == nil {
		t.Errorf("Nelder–Mead ends with %v", err)
	}
}
