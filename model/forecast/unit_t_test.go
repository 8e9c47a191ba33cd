package forecast

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
)

func TestNuIsTheLikeliestAtUnitVariance(t *testing.T) {
	for _, scale := range []float64{0.9, 1, 1.15} {
		shocks := draws(dist.UnitT(5), 1000)
		floats.Scale(scale, shocks)
		want, most := 0.0, math.Inf(-1)
		for nu := 2.1; nu < 15; nu += 0.02 {
			d := distuv.StudentsT{Sigma: math.Sqrt((nu - 2) / nu), Nu: nu}
			likelihood := 0.0
			for _, z := range shocks {
				likelihood += d.LogProb(z)
			}
			if likelihood > most {
				want, most = nu, likelihood
			}
		}
		got, err := fitUnitT(shocks)
		if err != nil {
			t.Fatal(err)
		}
		testkit.Near(t, "ν", got, want, 0.02)
	}
}

func TestAUnitTRefusesShocksThatAreMostlyZero(t *testing.T) {
	if nu, err := fitUnitT(append(make([]float64, 90), 3, -3, 2, -4)); err == nil {
		t.Errorf("ν is %v", nu)
	}
}
