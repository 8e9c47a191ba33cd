package minimax

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

func TestTheRoundedRiskLiesJustUnderTheRisk(t *testing.T) {
	losses := testkit.Losses(1, 200)
	for _, m := range []measure.Measure{measure.ExpectedShortfall(0.9), measure.Exponential{K: 25}} {
		r := newRounded(measure.Weights(m, len(losses)))
		r.h = 0.1
		gap := r.exact(losses) - r.at(losses)
		if most := r.h / 2 * floats.Dot(r.byRank, r.byRank); gap < 0 || gap > most {
			t.Errorf("%v: the gap is %v, and should be at most %v", m, gap, most)
		}
		testkit.Near(t, "the days' weights", floats.Sum(r.byDay), 1, 1e-12)
	}
}

func TestTheGradientAgreesWithDifferences(t *testing.T) {
	const step = 1e-7
	for _, p := range []Problem{{}, {Delta: 0.05}, {Delta: 1}, {Epsilon: 1e-6}, {Joint: Joint{Radius: 0.01}}} {
		p.Assets = testkit.Assets(1, 3, 200)
		p.Measure = measure.Presets()[0]
		o := newObjective(p)
		o.risk.h = 0.1
		weights := []float64{0.5, 0.3, 0.2}
		value := o.at(weights)
		for i, slope := range o.gradient(weights, []int{0, 1, 2}) {
			weights[i] += step
			testkit.Near(t, "slope", slope, (o.at(weights)-value)/step, 1e-5*math.Abs(slope))
			weights[i] -= step
		}
	}
}
