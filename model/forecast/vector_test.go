package forecast

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"riskscope/model/internal/testkit"
)

func (c pairCost) figures() []float64 {
	return []float64{c.value, c.byA.xx, c.byA.xy, c.byA.yy, c.byB.xx, c.byB.xy, c.byB.yy}
}

func TestASetOfPairsCostsWhatEachDoesAlone(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		x := testkit.Assets(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(2, 5).Draw(t, "assets"), 300)
		var a, b []float64
		for _, series := range x {
			floats.Scale(100, series)
			a = append(a, rapid.Float64Range(0.1, 0.15).Draw(t, "a"))
			b = append(b, rapid.Float64Range(0.85, 0.9).Draw(t, "b"))
		}
		correlation := rapid.Bool().Draw(t, "correlation")
		model := func(p pair) pairModel {
			return pairModel{a: outer(a[p.i], a[p.j]), b: outer(b[p.i], b[p.j]), correlation: correlation}
		}
		pairs, _ := pairsOf(x)
		for k, got := range newPairSet(x, pairs).evaluate(model) {
			var want pairCost
			want.value, want.byA, want.byB = model(pairs[k]).cost(x[pairs[k].i], x[pairs[k].j])
			testkit.AllNear(t, "cost and derivatives", got.figures(), want.figures(), 1e-11)
		}
	})
}

func TestASingularPairHasNoLikelihood(t *testing.T) {
	x := testkit.Assets(1, 1, 50)[0]
	model := func(pair) pairModel { return pairModel{a: outer(0.2, 0.2), b: outer(0.9, 0.9)} }
	if cost := newPairSet([][]float64{x, x}, []pair{{i: 0, j: 1}}).evaluate(model)[0]; !math.IsInf(cost.value, 1) {
		t.Errorf("the cost is %g", cost.value)
	}
}

func TestAGARCHCostsTheSameOnTheVectorUnit(t *testing.T) {
	x := simulateGJR(500)
	figures := func(value float64, by derivatives) []float64 { return []float64{value, by.mean, by.omega, by.a, by.b} }
	testkit.Check(t, func(t *rapid.T) {
		g := garch{
			mean:  rapid.Float64Range(-0.5, 0.5).Draw(t, "mean"),
			omega: rapid.Float64Range(0.01, 2).Draw(t, "omega"),
			a:     rapid.Float64Range(0, 0.3).Draw(t, "a"),
			b:     rapid.Float64Range(0.2, 0.7).Draw(t, "b"),
		}
		testkit.AllNear(t, "cost and derivatives", figures(g.cost(x)), figures(g.plainCost(x)), 1e-8)
	})
}
