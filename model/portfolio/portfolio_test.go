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
	es := measure.ExpectedShortfall(0.5)
	best, worst, _ := portfolio.Dependence(context.Background(), []dist.Sample{die, die}, es, 1, nil)
	fmt.Println(best, worst)
	// Output: 7 10
}

func TestEightParetoMargins(t *testing.T) {
	margin := make(dist.Sample, 100000)
	for k := range margin {
		margin[k] = 1/math.Sqrt(1-(float64(k)+0.5)/100000) - 1
	}
	margins := slices.Repeat([]dist.Sample{margin}, 8)
	best, worst, _ := portfolio.Dependence(t.Context(), margins, measure.ValueAtRisk{Alpha: 0.99}, 1, nil)
	testkit.Near(t, "best", best, 9, 0.05)
	testkit.Near(t, "comonotonic", 8*margin.Quantile(0.99), 72, 0.05)
	testkit.Near(t, "worst", worst, 141.67, 0.3)
}

func TestWithNoToleranceTheWeightsSolveTheLinearProgramme(t *testing.T) {
	const (
		n     = 5
		days  = 60
		alpha = 0.9
	)
	assets := testkit.Assets(3, n, days)
	// Rockafellar and Uryasev: minimise v + mean(excess)/(1 − α), where on each day
	// loss − v − excess + slack = 0. After the weights, the variables are:
	const (
		vPlus     = n
		vMinus    = n + 1
		excesses  = n + 2
		slacks    = excesses + days
		variables = slacks + days
	)
	cost := make([]float64, variables)
	cost[vPlus], cost[vMinus] = 1, -1
	constraints := mat.NewDense(days+1, variables, nil)
	for day := range days {
		for i := range n {
			constraints.Set(day, i, assets[i][day])
		}
		constraints.Set(day, vPlus, -1)
		constraints.Set(day, vMinus, 1)
		constraints.Set(day, excesses+day, -1)
		constraints.Set(day, slacks+day, 1)
		cost[excesses+day] = 1 / (days * (1 - alpha))
	}
	// The last row makes the weights sum to 1.
	for i := range n {
		constraints.Set(days, i, 1)
	}
	totals := append(make([]float64, days), 1)
	want, _, err := lp.Simplex(cost, constraints, totals, 1e-10, nil)
	if err != nil {
		t.Fatal(err)
	}
	robust := portfolio.Robust{Assets: assets, Measure: measure.ExpectedShortfall(alpha), Cap: 1}
	_, got, _ := robust.Solve(t.Context(), [][]float64{{1, 0, 0, 0, 0}}, nil)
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
