package transport_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"pgregory.net/rapid"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
	"riskscope/model/parallel"
	"riskscope/model/transport"
)

func ExampleDistance() {
	fmt.Println(transport.Distance(dist.Sample{0, 1}, dist.Sample{2, 2, 5}, 1))
	// Output: 2.5
}

func TestKieselsContaminatedNormal(t *testing.T) {
	const n = 1000000 // W₄ lies far out in the tail
	// A tenth of the mixture is exponential, with mean ½.
	mixedCDF := func(x float64) float64 { return 0.9*dist.Phi(x) - 0.1*math.Expm1(-2*max(0, x)) }
	normal, mixed := make(dist.Sample, n), make(dist.Sample, n)
	parallel.Each(n, func(k int) {
		u := (float64(k) + 0.5) / n
		normal[k] = dist.Score(u)
		mixed[k] = numeric.Root(func(x float64) float64 { return mixedCDF(x) - u }, normal[k]-1, normal[k]+2, 1e-6)
	})
	for p, want := range map[float64]struct{ quantiles, cdfs float64 }{
		1: {quantiles: 0.0542, cdfs: 0.0542},
		2: {quantiles: 0.0665, cdfs: 0.0390},
		3: {quantiles: 0.0745, cdfs: 0.0378},
		4: {quantiles: 0.0817, cdfs: 0.0381},
	} {
		testkit.Near(t, "W", transport.Distance(normal, mixed, p), want.quantiles, 3e-4)
		testkit.Near(t, "L", transport.CDFDistance(normal, mixed, p), want.cdfs, 1e-4)
	}
}

func TestDistanceAgreesWithACommonGridAndBoundsTheRiskGap(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		a := dist.NewSample(testkit.Sample(1, 40).Draw(t, "a"))
		b := dist.NewSample(testkit.Sample(1, 40).Draw(t, "b"))
		p := rapid.SampledFrom([]float64{1, 2, 3.5, 12}).Draw(t, "p")
		gap := func(u float64) float64 { return math.Pow(math.Abs(a.Quantile(u)-b.Quantile(u)), p) }
		grid := testkit.Integrate(gap, 0, 1, len(a)*len(b))
		testkit.Near(t, "W", transport.Distance(a, b, p), math.Pow(grid, 1/p), 1e-12)
		testkit.Near(t, "W₁ = L¹", transport.CDFDistance(a, b, 1), transport.Distance(a, b, 1), 1e-12)
		es := measure.ExpectedShortfall(0.9)
		testkit.Near(t, "risk gap", measure.Of(es, a), measure.Of(es, b), es.Norm()*transport.Distance(a, b, 2)+1e-12)
		if sign := transport.Dominance(a, b); sign != 0 {
			meanGap := a.Integral(0, 1) - b.Integral(0, 1)
			testkit.Near(t, "W₁ under dominance", transport.Distance(a, b, 1), float64(sign)*meanGap, 1e-12)
		}
	})
}

func TestMatricesAgreeWithSinglePairs(t *testing.T) {
	for _, days := range []int{3, 50, 64, 101} { // for each width of register, with values left over and without
		wantMatricesOfPairs(t, days)
	}
}

func wantMatricesOfPairs(t *testing.T, days int) {
	t.Helper()
	columns := testkit.Assets(1, 21, days)
	var samples []dist.Sample
	for i, x := range columns {
		samples = append(samples, dist.NewSample(x[:days-i/18]))
	}
	w, _ := transport.Matrix(t.Context(), samples, 2, nil)
	e, _ := transport.EuclideanMatrix(t.Context(), columns, nil)
	for i := range samples {
		for j := range samples {
			testkit.Near(t, "W₂", w[i][j], transport.Distance(samples[i], samples[j], 2), 1e-14)
			rms := floats.Distance(columns[i], columns[j], 2) / math.Sqrt(float64(days))
			testkit.Near(t, "Euclidean", e[i][j], rms, 1e-14)
		}
	}
}

func TestCompareAgreesWithBruteForce(t *testing.T) {
	sample := dist.NewSample(testkit.Losses(2, 200))
	for _, family := range dist.Families() {
		d, _, err := family.Fit(sample)
		if err != nil {
			t.Fatal(family.Name, err)
		}
		got := transport.Compare(sample, d)
		quick := dist.Tabulate(d)
		moment := func(p float64) float64 {
			return testkit.Integrate(func(x float64) float64 {
				gap := sample.Quantile(dist.Phi(x)) - dist.AtScore(quick, x)
				return math.Pow(math.Abs(gap), p) * dist.Normal{SD: 1}.PDF(x)
			}, -6, 6, 100000)
		}
		ks := 0.0
		for k, x := range sample {
			ks = max(ks, d.CDF(x)-float64(k)/200, float64(k+1)/200-d.CDF(x))
		}
		testkit.Near(t, family.Name+" W₁", got.W1, moment(1), 1e-3*got.W1)
		testkit.Near(t, family.Name+" W₂", got.W2, math.Sqrt(moment(2)), 1e-2*got.W2)
		testkit.Near(t, family.Name+" KS", got.KS, ks, 1e-15)
	}
}

func TestBootstrapRejectsOnlyTheWrongFamily(t *testing.T) {
	normal := dist.Families()[0]
	heavy, _ := transport.PValue(t.Context(), dist.NewSample(testkit.Losses(1, 1000)), normal, 99, 1, nil)
	light, _ := transport.PValue(t.Context(), dist.Discretise(dist.Normal{SD: 1}, 1000), normal, 99, 1, nil)
	if heavy > 0.02 || light < 0.5 {
		t.Errorf("p = %g on heavy tails and %g on a normal", heavy, light)
	}
}

func TestBarycenters(t *testing.T) {
	got := transport.Barycenter([]dist.Sample{{1, 3}, {10, 20}}, []float64{2, -1})
	testkit.Near(t, "short position", floats.Distance(got, []float64{-18, -4}, 1), 0, 0)

	// In two dimensions the root of M is (M + √det·I)/√(trace + 2√det).
	root := func(m mat.Matrix) *mat.Dense {
		d := math.Sqrt(mat.Det(m))
		r := mat.NewDense(2, 2, []float64{d, 0, 0, d})
		r.Add(r, m)
		r.Scale(1/math.Sqrt(mat.Trace(m)+2*d), r)
		return r
	}
	parts := []*mat.SymDense{mat.NewSymDense(2, []float64{4, 1, 1, 1}), mat.NewSymDense(2, []float64{1, -2, -2, 9})}
	s, err := transport.CovarianceBarycenter(t.Context(), parts, []float64{0.3, 0.7})
	if err != nil {
		t.Fatal(err)
	}
	var a, b mat.Dense
	a.Product(root(s), parts[0], root(s))
	b.Product(root(s), parts[1], root(s))
	a.Scale(0.3, root(&a))
	b.Scale(0.7, root(&b))
	a.Add(&a, &b)
	if !mat.EqualApprox(&a, s, 1e-9) {
		t.Errorf("%v is no fixed point", mat.Formatted(s))
	}
}
