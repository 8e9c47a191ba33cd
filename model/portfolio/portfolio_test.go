package portfolio_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
	"riskscope/model/portfolio"
)

func ExampleDependence() {
	die := dist.Sample{1, 2, 3, 4, 5, 6}
	best, worst, _ := portfolio.Dependence(context.Background(), []dist.Sample{die, die}, measure.ExpectedShortfall(0.5), 1, nil)
	fmt.Println(best, worst)
	// Output: 7 10
}

func TestEightParetoMargins(t *testing.T) {
	margin := make(dist.Sample, 100000)
	for k := range margin {
		margin[k] = 1/math.Sqrt(1-(float64(k)+0.5)/100000) - 1
	}
	best, worst, _ := portfolio.Dependence(t.Context(), slices.Repeat([]dist.Sample{margin}, 8), measure.ValueAtRisk{Alpha: 0.99}, 1, nil)
	testkit.Near(t, "best", best, 9, 0.05)
	testkit.Near(t, "comonotonic", 8*margin.Quantile(0.99), 72, 0.05)
	testkit.Near(t, "worst", worst, 141.67, 0.3)
}

func TestWithNoToleranceTheWeightsSolveTheLinearProgramme(t *testing.T) {
	const n, days, alpha = 5, 60, 0.9
	assets := testkit.Assets(3, n, days)
	// Rockafellar and Uryasev: the variables are w, v⁺, v⁻, the excesses and their slacks.
	a, b, c := mat.NewDense(days+1, n+2+2*days, nil), make([]float64, days+1), make([]float64, n+2+2*days)
	b[days], c[n], c[n+1] = 1, 1, -1
	for day := range days {
		for i := range n {
			a.Set(day, i, assets[i][day])
			a.Set(days, i, 1)
		}
		a.Set(day, n, -1)
		a.Set(day, n+1, 1)
		a.Set(day, n+2+day, -1)
		a.Set(day, n+2+days+day, 1)
		c[n+2+day] = 1 / (days * (1 - alpha))
	}
	want, _, err := lp.Simplex(c, a, b, 1e-10, nil)
	if err != nil {
		t.Fatal(err)
	}
	_, got, _ := portfolio.Robust{Assets: assets, Measure: measure.ExpectedShortfall(alpha), Cap: 1}.Solve(t.Context(), [][]float64{{1, 0, 0, 0, 0}}, nil)
	testkit.Near(t, "least ES", got, want, 1e-4*want)
}

func TestNoAllowedWeightsOnAGridDoBetter(t *testing.T) {
	r := portfolio.Robust{Assets: testkit.Assets(3, 3, 300), Measure: measure.Exponential{K: 25}, Delta: 0.1, Cap: 0.45}
	worst := func(w []float64) float64 {
		losses := make([]float64, 300)
		for i, x := range r.Assets {
			floats.AddScaled(losses, w[i], x)
		}
		reference, _ := bounds.NewReference(dist.NewSample(losses))
		p := bounds.New(reference, r.Measure)
		return p.Bound(bounds.Upper, p.Epsilon(r.Delta)).Value
	}
	weights, upper, err := r.Solve(t.Context(), [][]float64{{1, 0, 0}}, nil)
	if err != nil || floats.Max(weights) > r.Cap || floats.Min(weights) < 0 {
		t.Fatal(weights, err)
	}
	testkit.Near(t, "sum", floats.Sum(weights), 1, 1e-12)
	testkit.Near(t, "upper", upper, worst(weights), 1e-12)
	for a := 0.1; a <= r.Cap; a += 0.01 {
		for b := 1 - r.Cap - a; b <= r.Cap; b += 0.01 {
			if w := []float64{a, b, 1 - a - b}; worst(w) < upper-1e-7 {
				t.Fatalf("%v beats %v", w, weights)
			}
		}
	}
}
