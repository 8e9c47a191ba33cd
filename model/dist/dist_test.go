package dist_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
)

func ExampleSample_Quantile() {
	fmt.Println(dist.NewSample([]float64{5, 1, 4, 2, 3}).Quantile(0.8))
	// Output: 4
}

func TestEveryDistributionAgreesWithItsOwnQuantiles(t *testing.T) {
	tail, err := dist.FitParetoTail(dist.NewSample(testkit.Losses(1, 2000)), 0.9)
	if err != nil {
		t.Fatal(err)
	}
	for name, d := range map[string]dist.Distribution{
		"normal":         dist.Normal{Mean: 1, SD: 2},
		"lognormal":      dist.NewLogNormal(10, 2),
		"t":              dist.StudentT{Location: 1, Scale: 2, Nu: 6},
		"tabulated t":    dist.Tabulate(dist.UnitT(7)),
		"gamma":          dist.Gamma{Shape: 3, Scale: 2, Shift: -1},
		"gev":            dist.GEV{Location: 1, Scale: 2, Xi: 0.1},
		"bounded gev":    dist.GEV{Scale: 1, Xi: -0.3},
		"pareto tail":    tail,
		"cornish-fisher": dist.CornishFisher(0.3, 2),
		"folded middle":  dist.CornishFisher(0.2, 12),
		"folded tails":   dist.CornishFisher(1.5, 0),
		"scaled":         dist.Scaled{Location: 1, Scale: 3, Shape: dist.UnitT(8)},
	} {
		t.Run(name, func(t *testing.T) {
			mean, sd := d.Moments()
			for _, u := range []float64{0.001, 0.2, 0.5, 0.95, 0.999} {
				testkit.Near(t, "CDF(Q(u))", d.CDF(d.Quantile(u)), u, 1e-6)
			}
			testkit.Near(t, "integral", d.Integral(0.3, 0.98), testkit.Integrate(d.Quantile, 0.3, 0.98, 13600), 1e-5*sd)
			testkit.Near(t, "mean", d.Integral(0, 1), mean, 1e-8*sd)
			variance := testkit.Integrate(func(x float64) float64 {
				return math.Pow(dist.AtScore(d, x)-mean, 2) * dist.Normal{SD: 1}.PDF(x)
			}, -7, 7, 4000)
			testkit.Near(t, "sd", math.Sqrt(variance), sd, 5e-3*sd)
			if density, ok := d.(dist.Density); ok {
				mass := testkit.Integrate(density.PDF, d.Quantile(0.1), d.Quantile(0.7), 2000)
				testkit.Near(t, "PDF", mass, 0.6, 1e-6)
			}
		})
	}
}

func TestCornishFisherIsTheSortedExpansion(t *testing.T) {
	const s, k, n = 0.4, 14.0, 200000
	values := make([]float64, n)
	for i := range values {
		z := dist.Score((float64(i) + 0.5) / n)
		values[i] = z + (z*z-1)*s/6 + (z*z*z-3*z)*k/24 - (2*z*z*z-5*z)*s*s/36
	}
	slices.Sort(values)
	for _, u := range []float64{0.05, 0.4, 0.6, 0.99} {
		testkit.Near(t, "quantile", dist.CornishFisher(s, k).Quantile(u), values[int(u*n)], 2e-3)
	}
}

func TestUnitTHasTheKnownVaR(t *testing.T) {
	testkit.Near(t, "VaR", dist.UnitT(5).Quantile(0.99), 2.606, 5e-4)
}

func TestFitsRecoverTheirParameters(t *testing.T) {
	truths := map[string]dist.Distribution{
		"normal":    dist.Normal{Mean: 3, SD: 2},
		"student-t": dist.StudentT{Location: 3, Scale: 2, Nu: 4},
		"gamma":     dist.Gamma{Shape: 4, Scale: 2, Shift: -5},
		"gev":       dist.GEV{Location: 3, Scale: 2, Xi: 0.25},
	}
	parameters := map[string]map[string]float64{
		"normal":    {"mean": 3, "sd": 2},
		"student-t": {"location": 3, "scale": 2, "nu": 4},
		"gamma":     {"shape": 4, "scale": 2, "shift": -5},
		"gev":       {"location": 3, "scale": 2, "xi": 0.25},
	}
	for _, family := range dist.Families() {
		_, got, err := family.Fit(draws(truths[family.Name], 20000))
		if err != nil {
			t.Fatal(family.Name, err)
		}
		for name, want := range parameters[family.Name] {
			testkit.Near(t, family.Name+" "+name, got[name], want, 0.07*math.Abs(want))
		}
		if _, _, err := family.Fit([]float64{2, 2, 2}); err == nil {
			t.Errorf("%s fits a constant", family.Name)
		}
	}
}

func draws(d dist.Distribution, n int) []float64 {
	random := testkit.Random(3)
	quick := dist.Tabulate(d)
	x := make([]float64, n)
	for i := range x {
		x[i] = dist.AtScore(quick, random.NormFloat64())
	}
	return x
}

func TestParetoTailRecoversItsShape(t *testing.T) {
	x := make(dist.Sample, 20000)
	for i := range x {
		x[i] = math.Pow(1-(float64(i)+0.5)/20000, -0.25)
	}
	tail, err := dist.FitParetoTail(x, 0.9)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Near(t, "xi", tail.Xi, 0.25, 0.01)
}

func TestAnEvenMixtureIsThePooledSample(t *testing.T) {
	m := dist.Mixture{
		Parts:   []dist.Sample{{1, 2, 7}, {-4, 0, 3}},
		Scales:  []float64{1, -2},
		Weights: []float64{0.5, 0.5},
	}
	pooled := dist.NewSample([]float64{1, 2, 7, 8, 0, -6})
	for _, u := range []float64{0.1, 0.5, 0.7} {
		testkit.Near(t, "quantile", m.Quantile(u), pooled.Quantile(u), 1e-9)
		testkit.Near(t, "shortfall", m.Shortfall(u), pooled.Integral(u, 1)/(1-u), 1e-9)
	}
}
