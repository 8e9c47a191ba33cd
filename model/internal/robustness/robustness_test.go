package robustness_test

import (
	"math"
	"math/bits"
	"testing"

	"pgregory.net/rapid"

	"riskscope/model/dist"
	"riskscope/model/internal/robustness"
	"riskscope/model/internal/simulate"
	"riskscope/model/internal/testkit"
	"riskscope/model/transport"
)

func law(t *testing.T, text string) dist.Distribution {
	t.Helper()
	spec, err := simulate.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	d, _ := spec.Assets[0].Distribution()
	return d
}

// excess returns the most by which a's mass on a set exceeds b's within reach of it, trying every set.
func excess(a, b dist.Sample, reach float64) (most float64) {
	for set := range 1 << len(a) {
		mass := float64(bits.OnesCount(uint(set))) / float64(len(a))
		for _, y := range b {
			for i, x := range a {
				if set>>i&1 == 1 && math.Abs(x-y) <= reach {
					mass -= 1 / float64(len(b))
					break
				}
			}
		}
		most = max(most, mass)
	}
	return most
}

func TestProhorovMeetsItsDefinitionBySets(t *testing.T) {
	const margin = 1e-9
	samples := rapid.SliceOfN(rapid.Float64Range(0, 1.5), 1, 6)
	testkit.Check(t, func(t *rapid.T) {
		a, b := dist.NewSample(samples.Draw(t, "a")), dist.NewSample(samples.Draw(t, "b"))
		e := robustness.Prohorov(a, b)
		if excess(a, b, e+margin) > e+margin {
			t.Errorf("%v is too small", e)
		}
		if e > margin && excess(a, b, e-margin) <= e-margin {
			t.Errorf("%v is not the least", e)
		}
	})
}

func TestTheFarMassAgreesWithSamples(t *testing.T) {
	const size = 20_000
	uniform := dist.Discretise(law(t, "uniform:0,1"), size)
	for _, n := range []int{2, 10, 20, 100} {
		far := dist.Discretise(law(t, "uniform:0,1"), size-size/n)
		for len(far) < size {
			far = append(far, float64(n*n))
		}
		const alpha, tolerance = 0.95, 2e-4
		f := robustness.NewFarMass(float64(n), alpha)
		prohorov := robustness.Prohorov(uniform, far)
		testkit.Near(t, "KS", f.KS, transport.CDFDistance(uniform, far, math.Inf(1)), tolerance)
		testkit.Near(t, "Prohorov", f.Prohorov, prohorov, tolerance)
		testkit.Near(t, "ψ", f.Psi, prohorov+robustness.PsiGap(uniform, far, 1), tolerance)
		testkit.Near(t, "W₁", f.W1, transport.Distance(uniform, far, 1), tolerance)
		testkit.Near(t, "VaR", f.VaR, far.Quantile(alpha), tolerance)
		testkit.Near(t, "ES", f.ES, far.Integral(alpha, 1)/(1-alpha), tolerance)
	}
}

func TestTheContaminatedNormalOfTable1(t *testing.T) {
	l := robustness.NewLaws(law(t, "normal:0,1"), law(t, "0.9*normal:0,1+0.1*exponential:0.5"))
	wasserstein := []float64{0.0542, 0.0665, 0.0745, 0.0825} // printed as 0.054, 0.067, 0.075 and 0.085
	lp := []float64{0.0542, 0.0390, 0.0378, 0.0381}          // printed as 0.054, 0.039, 0.038 and 0.038
	for i := range wasserstein {
		testkit.Near(t, "Wₚ", l.Wasserstein(float64(i+1)), wasserstein[i], 6e-5)
		testkit.Near(t, "Lᵖ", l.Lp(float64(i+1)), lp[i], 6e-5)
	}
}

func TestLawsInClosedForm(t *testing.T) {
	normals := robustness.NewLaws(law(t, "normal:0,1"), law(t, "normal:3,5"))
	testkit.Near(t, "W₂ of two normals", normals.Wasserstein(2), 5, 1e-4)

	points := robustness.NewLaws(law(t, "point:1"), law(t, "point:9"))
	testkit.Near(t, "W₃ of two points", points.Wasserstein(3), 8, 1e-9)
	testkit.Near(t, "L³ of two points", points.Lp(3), 2, 1e-9)

	pareto := robustness.NewLaws(law(t, "point:0"), law(t, "pareto:3"))
	testkit.Near(t, "the Pareto's mean", pareto.Wasserstein(1), 0.5, 1e-4)
	if w := pareto.Wasserstein(3); !math.IsInf(w, 1) {
		t.Errorf("the Pareto has no third moment, but W₃ is %v", w)
	}
}

// The k-th of n uniforms has a beta distribution, with mean k/(n + 1).
func TestEstimatesOfAUniform(t *testing.T) {
	e := robustness.Experiment{Law: law(t, "uniform:0,1"), Size: 25, Repeats: 20_000, Alpha: 0.9, Seed: 1}
	valueAtRisk, shortfall, err := e.Run(t.Context(), func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	mean, sd := valueAtRisk.Moments()
	testkit.Near(t, "the mean VaR", mean, 23.0/26, 0.002)
	testkit.Near(t, "its sd", sd, math.Sqrt(23.0*3/(26*26*27)), 0.002)
	testkit.Near(t, "the mean ES", shortfall.Integral(0, 1), (0.5*23+24+25)/2.5/26, 0.002)
}
