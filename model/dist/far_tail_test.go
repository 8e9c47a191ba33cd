package dist

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/testkit"
)

// logBeyond returns the logarithm of the density's integral above x, on panels that widen.
func logBeyond(d Density, x float64) float64 {
	_, sd := d.Moments()
	sum := 0.0
	for from, width := x, 1e-3*min(sd, 1); width < 1e6*(math.Abs(x)+1); from, width = from+width, 1.5*width {
		sum += testkit.Integrate(d.PDF, from, from+width, 40)
	}
	return math.Log(sum)
}

// Wang's spectrum weighs quantiles out to a normal score of 14, where 1 − u is 1e-44.
func TestQuantilesHoldInTheFarTail(t *testing.T) {
	var densities []Density
	for _, shape := range []float64{1, 2.5, 40, 360, 1874, 2e4, 1e6} {
		densities = append(densities, Gamma{Shape: shape, Scale: 1 / math.Sqrt(shape)})
	}
	densities = append(densities, GEV{Scale: 1, Xi: 1e-4}, GEV{Scale: 1, Xi: 0.3}, GEV{Scale: 1, Xi: -0.02})
	for _, d := range densities {
		for z := 0.5; z <= 14; z += 0.5 {
			testkit.Near(t, fmt.Sprintf("%+v at %v", d, z), logBeyond(d, AtScore(d, z)), math.Log(Phi(-z)), 2e-3)
		}
		for z := -8.0; z < 0; z += 0.5 {
			testkit.Near(t, fmt.Sprintf("%+v at %v", d, z), d.CDF(AtScore(d, z))/Phi(z), 1, 2e-3)
		}
	}
}

func TestClosedFormsInTheFarTail(t *testing.T) {
	pareto := &ParetoTail{Threshold: 9, Scale: 2, Xi: 0.4, sample: Sample{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, kept: 9}
	for _, z := range []float64{2, 6, 9, 14} {
		excess := AtScore(pareto, z) - 9
		testkit.Near(t, "Pareto", 0.1*math.Pow(1+0.4*excess/2, -1/0.4)/Phi(-z), 1, 1e-9)
		testkit.Near(t, "log-normal", math.Log(AtScore(LogNormal{Mu: 1, Sigma: 0.5}, z)), 1+z/2, 1e-9)
		testkit.Near(t, "scaled", AtScore(Scaled{Location: 1, Scale: 2, Shape: Normal{SD: 1}}, z), 1+2*z, 1e-9)
	}
	testkit.Near(t, "Pareto's body", AtScore(pareto, -0.1), 5, 0)
}

func TestTheGammaOfANegativeSkewIsTheNormal(t *testing.T) {
	x := Discretise(Gamma{Shape: 9, Scale: 1}, 500)
	floats.Scale(-1, x)
	gamma, err := FitGamma(x)
	if err != nil {
		t.Fatal(err)
	}
	normal, _ := FitNormal(x)
	testkit.Near(t, "quantile", gamma.Quantile(0.99), normal.Quantile(0.99), 1e-8)
	testkit.Near(t, "tail", gamma.Integral(0.99, 1), normal.Integral(0.99, 1), 1e-8)
	testkit.Near(t, "CDF", gamma.CDF(-5), normal.CDF(-5), 1e-8)
	testkit.Near(t, "density", gamma.PDF(-5), normal.PDF(-5), 1e-8)
}
