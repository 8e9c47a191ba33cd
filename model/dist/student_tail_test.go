package dist

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/integrate/quad"
	"pgregory.net/rapid"
)

func TestTheTQuantileMatchesItsClosedForms(t *testing.T) {
	closed := map[float64]func(p float64) float64{
		2: func(p float64) float64 { return (1 - 2*p) / math.Sqrt(2*p*(1-p)) },
		4: func(p float64) float64 {
			root := math.Sqrt(4 * p * (1 - p))
			return 2 * math.Sqrt(math.Cos(math.Acos(root)/3)/root-1)
		},
	}
	for nu, want := range closed {
		for _, p := range []float64{0.499, 0.4, 0.1, 0.01, 1e-5, 1e-17, 1e-60, 1e-300} {
			got := -StudentT{Scale: 1, Nu: nu}.Quantile(p)
			if math.Abs(got/want(p)-1) > 1e-9 {
				t.Errorf("ν %v, p %v: got %v, want %v", nu, p, got, want(p))
			}
		}
	}
}

func TestTheDensityBeyondATQuantileIsItsTail(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := StudentT{Scale: 1, Nu: math.Exp(rapid.Float64Range(math.Log(1.05), math.Log(1e4)).Draw(t, "log ν"))}
		p := math.Exp(rapid.Float64Range(math.Log(1e-100), math.Log(0.45)).Draw(t, "log p"))
		from := -d.Quantile(p)
		// Over log t the density dies away exponentially. Panels that widen follow it for any ν.
		overLog := func(s float64) float64 { return from * math.Exp(s) * d.PDF(from*math.Exp(s)) }
		beyond := quad.Fixed(overLog, 0, 1e-4, 20, nil, 0)
		for s := 1e-4; s < 30; s *= 2 {
			beyond += quad.Fixed(overLog, s, 2*s, 20, nil, 0)
		}
		if math.Abs(beyond/p-1) > 1e-8 {
			t.Fatalf("ν %v: the quantile %v at %v has %v beyond it", d.Nu, from, p, beyond)
		}
	})
}

func TestTheTQuantileAtTheMedianAndTheEnds(t *testing.T) {
	d := StudentT{Location: 3, Scale: 2, Nu: 5}
	if got := d.Quantile(0.5); got != 3 {
		t.Errorf("the median is %v", got)
	}
	if !math.IsInf(d.Quantile(0), -1) || !math.IsInf(d.Quantile(1), 1) {
		t.Errorf("the ends are %v and %v", d.Quantile(0), d.Quantile(1))
	}
	if got := d.CDF(d.Quantile(0.5 + 5e-7)); math.Abs(got-0.5-5e-7) > 1e-9 {
		t.Errorf("just above the median, the CDF of the quantile is %v", got)
	}
}

func BenchmarkTQuantile(b *testing.B) {
	d := StudentT{Scale: 1, Nu: 4.3}
	for i := 0; b.Loop(); i++ {
		d.Quantile((float64(i%1000) + 0.5) / 1000)
	}
}
