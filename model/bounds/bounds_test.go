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

func TestPesentisTables(t *testing.T) {
	normal := dist.Normal{Mean: 10, SD: 2}
	p, _ := problem(t, normal, "es", 0.9)
	for _, row := range [][3]float64{{0.030, 12.765, 14.232}, {0.061, 12.468, 14.509}, {0.209, 11.726, 15.188}, {1, 10.598, 16}} {
		lower, upper := p.Range(p.Epsilon(row[0]))
		testkit.Near(t, "lower", lower, row[1], 1e-3)
		testkit.Near(t, "upper", upper, row[2], 1e-3)
	}
	testkit.Near(t, "lower at 2σ²", p.Bound(bounds.Lower, 8).Value, 10, 1e-6)
	p, _ = problem(t, normal, "es", 0.975)
	lower, upper := p.Range(0.044)
	testkit.Near(t, "lower at fixed ε", lower, 13.554, 1e-3)
	testkit.Near(t, "upper at fixed ε", upper, 15.863, 1e-3)
	for text, row := range map[string][5]float64{
		"var": {0.975, 9.68, 22.49, 13.92, 14.46}, "rvar:0.99": {0.95, 9.80, 18.72, 13.82, 14.33}, "es": {0.95, 10, 18.72, 14.13, 14.79},
	} {
		p, _ := problem(t, normal, text, row[0])
		q, _ := problem(t, dist.NewLogNormal(10, 2), text, row[0])
		lower, upper := p.MomentBounds()
		testkit.Near(t, text, floats.Distance([]float64{lower, upper, p.Value, q.Value}, row[1:], math.Inf(1)), 0, 6e-3)
	}
}

// onSample draws a varying sample of 200, on whose cells every level falls.
func onSample(t *rapid.T) (dist.Sample, *bounds.Problem, measure.Measure, float64) {
	sample := dist.NewSample(testkit.Sample(200, 200).Draw(t, "losses"))
	text := rapid.SampledFrom([]string{"var", "es", "rvar:0.99", "exp:25", "power:10", "wang:0.8", "mix:I"}).Draw(t, "measure")
	p, m := problem(t, sample, text, rapid.SampledFrom([]float64{0.8, 0.95, 0.975}).Draw(t, "alpha"))
	return sample, p, m, p.Epsilon(math.Pow(10, rapid.Float64Range(-3, 0).Draw(t, "log δ")))
}

func TestBoundsWidenAndStayWithinTheMomentBounds(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		_, p, _, epsilon := onSample(t)
		least, most := p.MomentBounds()
		lower, upper := p.Range(epsilon)
		inner, innerUpper := p.Range(epsilon / 2)
		if chain := []float64{least - 1e-9, lower - 1e-10, inner, p.Value, innerUpper, upper + 1e-10, most + 1e-9}; !slices.IsSorted(chain) {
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
		quantile, extreme := p.Extreme(side, epsilon), make(dist.Sample, 20000)
		for k := range extreme {
			extreme[k] = quantile((float64(k) + 0.5) / 20000)
		}
		mean, sd := sample.Moments()
		gotMean, gotSD := extreme.Moments()
		testkit.Near(t, "mean", gotMean, mean, 2e-3*sd)
		testkit.Near(t, "sd", gotSD, sd, 2e-3*sd)
		testkit.Near(t, "risk", measure.Of(m, extreme), b.Value, 5e-3*sd)
		if distance := transport.Distance(sample, extreme, 2); math.Abs(b.Slope) > 1e-6 {
			testkit.Near(t, "distance", distance, math.Sqrt(epsilon), 1e-2*sd)
		}
	})
}

func TestNoMemberOfTheSetBeatsTheBounds(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		sample, p, m, _ := onSample(t)
		member := slices.Clone(sample)
		for range 3 {
			floats.AddConst(rapid.Float64Range(-0.03, 0.03).Draw(t, "push"), member[rapid.IntRange(150, 199).Draw(t, "from"):])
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
		if _, err := boxed.Widen(bounds.Interval{Low: mean - 0.05*sd, High: mean + 0.03*sd}, bounds.Interval{Low: 0.9 * sd, High: 1.15 * sd}); err != nil {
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
			testkit.Near(t, text, boxed.Bound(side, epsilon).Value, -sign*over(numeric.Golden(over, 0.9, 1.15, 1e-7)), 1e-7)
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
