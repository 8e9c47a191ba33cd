package forecast

import (
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
)

func TestTheGARCHBarycenterAddsUpEachPositionsOwnVaR(t *testing.T) {
	const window = 120
	assets := append(testkit.Assets(2, 2, 180), make([]float64, 180)) // the last never moves
	zeroMean := func(in Input) Input {
		in.ZeroMean = true
		return in
	}
	want := vars(t, "garch", zeroMean(input(assets[:1], []float64{1.3}, window)))
	floats.Add(want, vars(t, "garch", zeroMean(input(assets[1:2], []float64{-0.5}, window))))
	got := vars(t, "barycenter-garch", zeroMean(input(assets, []float64{1.3, -0.5, 0.2}, window)))
	testkit.AllNear(t, "VaR", got, want, 1e-6)
}

func TestSharingTheAssetsFitsChangesNoForecast(t *testing.T) {
	assets := testkit.Assets(2, 2, 180)
	fits := new(AssetFits)
	for k, model := range []string{"dcc", "barycenter-garch", "dcc", "barycenter-garch"} {
		in := input(assets, []float64{1, float64(k + 1)}, 120+25*(k/3))
		in.ZeroMean = k == 2
		want := vars(t, model, in)
		in.AssetFits = fits
		testkit.AllNear(t, model, vars(t, model, in), want, 0)
	}
}
