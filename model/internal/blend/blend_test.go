package blend

import (
	"math"
	"testing"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

func TestNormalsBlendIntoANormal(t *testing.T) {
	parts := []dist.Distribution{
		dist.Normal{Mean: 1, SD: 2},
		dist.Scaled{Location: -1, Scale: 4, Shape: dist.Normal{SD: 1}},
	}
	got := New([]float64{0.25, 0.75}).Of(parts)
	want := dist.Normal{Mean: -0.5, SD: 3.5}
	mean, sd := got.Moments()
	testkit.AllNear(t, "moments", []float64{mean, sd}, []float64{want.Mean, want.SD}, 1e-9)
	for _, x := range []float64{-20, -3, 0, 2.9, 8, 30} {
		testkit.Near(t, "CDF", got.CDF(x), want.CDF(x), 2e-9)
	}
}

func TestASampleAndAShapeAgreeWithAFineGrid(t *testing.T) {
	const points = 200_000
	sample := dist.NewSample(testkit.Assets(1, 1, 40)[0])
	shape := dist.Normal{SD: 0.02}
	grid := make(dist.Sample, points)
	for k := range grid {
		u := (float64(k) + 0.5) / points
		grid[k] = 0.3*sample.Quantile(u) + 0.7*shape.Quantile(u)
	}
	got := dist.Snapshot(New([]float64{0.3, 0.7}).Of([]dist.Distribution{sample, shape}))
	clear(sample) // a window moves on
	mean, sd := got.Moments()
	gridMean, gridSD := grid.Moments()
	testkit.AllNear(t, "moments", []float64{mean, sd}, []float64{gridMean, gridSD}, 1e-6)
	testkit.Near(t, "CDF", got.CDF(0.02), grid.CDF(0.02), 1e-5)
	for _, m := range []measure.Measure{measure.ExpectedShortfall(0.9), measure.Wang{K: 0.5}} {
		testkit.Near(t, "risk", measure.Of(m, got), measure.Of(m, grid), 3e-6)
		testkit.Near(t, "risk in turn", measure.Evaluator(m)(got), measure.Of(m, grid), 3e-6)
	}
}

func TestAPartWithNoVarianceLeavesTheBlendNone(t *testing.T) {
	parts := []dist.Distribution{dist.Sample{1, 2, 3}, dist.StudentT{Scale: 1, Nu: 1.5}}
	if _, sd := New([]float64{0.5, 0.5}).Of(parts).Moments(); !math.IsInf(sd, 1) {
		t.Errorf("the sd is %g", sd)
	}
}
