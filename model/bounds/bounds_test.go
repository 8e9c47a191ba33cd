package bounds_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
	"riskscope/model/transport"
)

func Example() {
	reference, _ := bounds.NewReference(dist.Normal{Mean: 10, SD: 2})
	p := bounds.New(reference, measure.ExpectedShortfall(0.9))
	lower, upper := p.Range(p.Epsilon(0.013))
	fmt.Printf("%.3f ≤ %.3f ≤ %.3f\n", lower, p.Value, upper)
	// Output: 13.014 ≤ 13.510 ≤ 13.996
}

func problem(t rapid.TB, d dist.Distribution, text string, alpha float64) (*bounds.Problem, measure.Measure) {
	spec, _ := measure.Parse(text)
	m, err := spec.At(alpha)
	if err != nil {
		t.Fatal(err)
	}
	r, err := bounds.NewReference(d)
	if err != nil {
		t.Fatal(err)
	}
	return bounds.New(r, m), m
}

// pesenti is the reference of the published tables.
var pesenti = dist.Normal{Mean: 10, SD: 2}

func TestPesentisRanges(t *testing.T) {
	p, _ := problem(t, pesenti, "es", 0.9)
	for delta, want := range map[float64]bounds.Interval{
		0.030: {Low: 12.765, High: 14.232},
		0.061: {Low: 12.468, High: 14.509},
		0.209: {Low: 11.726, High: 15.188},
		1:     {Low: 10.598, High: 16},
	} {
		lower, upper := p.Range(p.Epsilon(delta))
		testkit.Near(t, "lower", lower, want.Low, 1e-3)
		testkit.Near(t, "upper", upper, want.High, 1e-3)
	}
	testkit.Near(t, "lower at 2σ²", p.Bound(bounds.Lower, 8).Value, 10, 1e-6)
	p, _ = problem(t, pesenti, "es", 0.975)
	lower, upper := p.Range(0.044)
	testkit.Near(t, "lower at fixed ε", lower, 13.554, 1e-3)
	testkit.Near(t, "upper at fixed ε", upper, 15.863, 1e-3)
}

func TestPesentisMomentBounds(t *testing.T) {
	for text, row := range map[string]struct{ alpha, lower, upper, normal, logNormal float64 }{
		"var":       {alpha: 0.975, lower: 9.68, upper: 22.49, normal: 13.92, logNormal: 14.46},
		"rvar:0.99": {alpha: 0.95, lower: 9.80, upper: 18.72, normal: 13.82, logNormal: 14.33},
		"es":        {alpha: 0.95, lower: 10, upper: 18.72, normal: 14.13, logNormal: 14.79},
	} {
		normal, _ := problem(t, pesenti, text, row.alpha)
		logNormal, _ := problem(t, dist.NewLogNormal(10, 2), text, row.alpha)
		lower, upper := normal.MomentBounds()
		testkit.Near(t, text+" lower", lower, row.lower, 6e-3)
		testkit.Near(t, text+" upper", upper, row.upper, 6e-3)
		testkit.Near(t, text+" normal", normal.Value, row.normal, 6e-3)
		testkit.Near(t, text+" log-normal", logNormal.Value, row.logNormal, 6e-3)
	}
}

// onSample draws a varying sample of 200, on whose cells every level falls.
func onSample(t *rapid.T) (dist.Sample, *bounds.Problem, measure.Measure, float64) {
	sample := dist.NewSample(testkit.Sample(200, 200).Draw(t, "losses"))
	measures := []string{"var", "es", "rvar:0.99", "exp:25", "power:10", "wang:0.8", "mix:I"}
	text := rapid.SampledFrom(measures).Draw(t, "measure")
	p, m := problem(t, sample, text, rapid.SampledFrom([]float64{0.8, 0.95, 0.975}).Draw(t, "alpha"))
	return sample, p, m, p.Epsilon(math.Pow(10, rapid.Float64Range(-3, 0).Draw(t, "log δ")))
}

func TestBoundsWidenAndStayWithinTheMomentBounds(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		_, p, _, epsilon := onSample(t)
		least, most := p.MomentBounds()
		lower, upper := p.Range(epsilon)
		inner, innerUpper := p.Range(epsilon / 2)
		chain := []float64{least - 1e-9, lower - 1e-10, inner, p.Value, innerUpper, upper + 1e-10, most + 1e-9}
		if !slices.IsSorted(chain) {
			t.Fatal(chain)
		}
		slope := (p.Bound(bounds.Upper, epsilon).Value - p.Bound(bounds.Upper, epsilon*0.9999).Value) / (1e-4 * epsilon)
		testkit.Near(t, "slope", p.Bound(bounds.Upper, epsilon).Slope, slope, 1e-2*(upper-p.Value)/epsilon)
		if reached, ok := p.Reaching(innerUpper); ok {
			testkit.Near(t, "the radius that reaches a bound", reached, epsilon/2, 1e-5*epsilon)
		} else {
			t.Error("a bound is out of reach")
		}
		if _, ok := p.Reaching(most * 1.01); ok {
			t.Error("reached beyond the moment bound")
		}
	})
}

func TestAnAttainedExtremeIsInTheSetAndHasTheBoundsRisk(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		sample, p, m, epsilon := onSample(t)
		side := rapid.SampledFrom([]bounds.Side{bounds.Lower, bounds.Upper}).Draw(t, "side")
		b := p.Bound(side, epsilon)
		if !b.Attained {
			return
		}
		quantile := p.Extreme(side, epsilon)
		extreme := make(dist.Sample, 20000)
		for k := range extreme {
			extreme[k] = quantile((float64(k) + 0.5) / 20000)
		}
		mean, sd := sample.Moments()
		gotMean, gotSD := extreme.Moments()
		testkit.Near(t, "mean", gotMean, mean, 2e-3*sd)
		testkit.Near(t, "sd", gotSD, sd, 2e-3*sd)
		testkit.Near(t, "risk", measure.Of(m, extreme), b.Value, 5e-3*sd)
		if math.Abs(b.Slope) > 1e-6 { // the ball binds
			testkit.Near(t, "distance", transport.Distance(sample, extreme, 2), math.Sqrt(epsilon), 1e-2*sd)
		}
	})
}

func TestNoMemberOfTheSetBeatsTheBounds(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		sample, p, m, _ := onSample(t)
		member := slices.Clone(sample)
		for range 3 {
			push := rapid.Float64Range(-0.03, 0.03).Draw(t, "push")
			from := rapid.IntRange(150, 199).Draw(t, "from")
			floats.AddConst(push, member[from:])
		}
		slices.Sort(member)
		mean, sd := sample.Moments()
		ownMean, ownSD := member.Moments()
		for k, x := range member {
			member[k] = mean + sd*(x-ownMean)/ownSD
		}
		epsilon := math.Pow(transport.Distance(sample, member, 2), 2)
		testkit.Near(t, "Between", bounds.Between(sample, member), epsilon, 1e-12)
		lower, upper := p.Range(epsilon)
		testkit.Near(t, "risk", measure.Of(m, member), (lower+upper)/2, (upper-lower)/2+1e-8)
	})
}

func TestUncertainMomentsAgreeWithASearchOverTheBox(t *testing.T) {
	sample := dist.NewSample(testkit.Losses(4, 200))
	mean, sd := sample.Moments()
	epsilon := 0.05 * sd * sd
	for _, text := range testkit.Measures() {
		boxed, _ := problem(t, sample, text, 0.9)
		fixed, _ := problem(t, sample, text, 0.9)
		means := bounds.Interval{Low: mean - 0.05*sd, High: mean + 0.03*sd}
		sds := bounds.Interval{Low: 0.9 * sd, High: 1.15 * sd}
		if _, err := boxed.Widen(means, sds); err != nil {
			t.Fatal(err)
		}
		for _, side := range []bounds.Side{bounds.Lower, bounds.Upper} {
			sign := float64(side)
			at := func(m, s float64) float64 {
				left := max(0, epsilon-m*m-(s-1)*(s-1)*sd*sd) / s
				return -sign * (mean + m + s*(fixed.Bound(side, left).Value-mean))
			}
			over := func(s float64) float64 {
				return at(numeric.Golden(func(m float64) float64 { return at(m, s) }, -0.05*sd, 0.03*sd, 1e-9), s)
			}
			searched := -sign * over(numeric.Golden(over, 0.9, 1.15, 1e-7))
			testkit.Near(t, text, boxed.Bound(side, epsilon).Value, searched, 1e-7)
		}
	}
	wide, es := problem(t, dist.Normal{Mean: 10, SD: 2}, "es", 0.9)
	_, _ = wide.Widen(bounds.Interval{Low: 5, High: 15}, bounds.Interval{Low: 0.5, High: 5})
	testkit.Near(t, "wide box", wide.Bound(bounds.Upper, 0.25).Value, wide.Value+0.5*es.Norm(), 1e-6)
}

func TestDegenerateCasesGiveTheReference(t *testing.T) {
	constant, _ := problem(t, dist.Sample{3, 3}, "es", 0.9)
	flat, _ := problem(t, dist.Sample{2, 4}, "power:1", 0.9)
	for _, p := range []*bounds.Problem{constant, flat} {
		lower, upper := p.Range(p.Epsilon(0.5))
		testkit.Near(t, "range", math.Abs(lower-3)+math.Abs(upper-3), 0, 1e-12)
	}
}

func TestMoreDataNeedsLessTolerance(t *testing.T) {
	few, _ := bounds.Bootstrap(t.Context(), dist.Discretise(dist.Normal{SD: 1}, 100), 200, 1, nil)
	many, _ := bounds.Bootstrap(t.Context(), dist.Discretise(dist.Normal{SD: 1}, 1600), 200, 1, nil)
	testkit.Near(t, "ratio of radii for 16 times the data", few.Quantile(0.95)/many.Quantile(0.95), 14, 5)
	testkit.Near(t, "concentration", bounds.Concentration(math.E*0.05, 0.95, 400), 0.05, 1e-12)
}
