package measure_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

func counting(n int) dist.Sample { return floats.Span(make([]float64, n), 1, float64(n)) }

func Example() {
	for _, n := range []int{100, 250} {
		losses := counting(n)
		valueAtRisk := measure.Of(measure.ValueAtRisk{Alpha: 0.95}, losses)
		shortfall := measure.Of(measure.ExpectedShortfall(0.95), losses)
		fmt.Printf("VaR %.2f, ES %.2f\n", valueAtRisk, shortfall)
	}
	// Output:
	// VaR 95.00, ES 98.00
	// VaR 238.00, ES 244.24
}

func parse(t rapid.TB, text string, alpha float64) measure.Measure {
	spec, err := measure.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	m, err := spec.At(alpha)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestRoundingNeverMovesTheRank(t *testing.T) {
	for k := 1; k < 1000; k++ {
		testkit.Near(t, "VaR", counting(1000).Quantile(float64(k)/1000), float64(k), 0)
	}
}

func TestSpectraMatchTheirIntegrals(t *testing.T) {
	for _, text := range testkit.Measures()[1:] {
		m := parse(t, text, 0.95)
		d := dist.NewSample(testkit.Losses(1, 40))
		testkit.Near(t, text+" Γ", testkit.Integrate(m.Spectrum, 0, 0.98, 98000), m.Cumulative(0.98), 1e-6)
		square := testkit.Integrate(func(u float64) float64 { return m.Spectrum(u) * m.Spectrum(u) }, 0, 1, 400000)
		testkit.Near(t, text+" norm", math.Sqrt(square), m.Norm(), 2e-3)
		risk := testkit.Integrate(func(u float64) float64 { return m.Spectrum(u) * d.Quantile(u) }, 0, 1, 400000)
		testkit.Near(t, text, measure.Of(m, d), risk, 1e-6)
		scaled := dist.Scaled{Location: 1, Scale: 2, Shape: d}
		testkit.Near(t, text+" evaluator", measure.Evaluator(m)(scaled), 1+2*risk, 2e-6)
	}
}

func TestClosedFormsOnTheNormal(t *testing.T) {
	d := dist.Normal{Mean: 10, SD: 2}
	testkit.Near(t, "wang", measure.Of(parse(t, "wang:1.5", 0.9), d), 13, 1e-9)
	testkit.Near(t, "the worse of two", measure.Of(parse(t, "power:2", 0.9), d), 10+2/math.SqrtPi, 1e-9)
}

func TestContributionsSumToTheRiskAndCoherentMeasuresAreSubadditive(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		text := rapid.SampledFrom(testkit.Measures()).Draw(t, "measure")
		m := parse(t, text, rapid.Float64Range(0.5, 0.99).Draw(t, "alpha"))
		a := testkit.Sample(1, 300).Draw(t, "a")
		b := testkit.Sample(len(a), len(a)).Draw(t, "b")
		sum := floats.AddTo(make([]float64, len(a)), a, b)
		risk := measure.Of(m, dist.NewSample(sum))
		parts := measure.Contributions(m, sum, [][]float64{a, b}, []float64{1, 1})
		testkit.Near(t, "sum", floats.Sum(parts), risk, 1e-12)
		if m.Coherent() && risk > measure.Of(m, dist.NewSample(a))+measure.Of(m, dist.NewSample(b))+1e-12 {
			t.Error("not subadditive")
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, text := range append(testkit.Measures(), "mix:II", "rvar:99.9%", "exp:", "mix:0.9=0.5") {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		spec, err := measure.Parse(text)
		if err != nil {
			return
		}
		if again, err := measure.Parse(spec.String()); err != nil || again.String() != spec.String() {
			t.Fatalf("%q reads back as %q, %v", spec, again, err)
		}
		if m, err := spec.At(0.9); err == nil {
			testkit.Near(t, "risk of 1…10", measure.Of(m, counting(10)), 5.5, 4.5+1e-5)
		}
	})
}
