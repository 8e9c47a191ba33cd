package forecast

import (
	"encoding/json"
	"flag"
	"math"
	"os"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
)

// simulateGARCH has the mean 0.3, ω = 0.05, a = 0.1 and b = 0.85.
func simulateGARCH(shocks []float64) []float64 {
	x := make([]float64, len(shocks))
	h := 1.0
	for t, z := range shocks {
		e := math.Sqrt(h) * z
		x[t] = 0.3 + e
		h = 0.05 + 0.1*e*e + 0.85*h
	}
	return x
}

func draws(d dist.Distribution, n int) []float64 {
	random := testkit.Random(5)
	x := make([]float64, n)
	for t := range x {
		x[t] = dist.AtScore(d, random.NormFloat64())
	}
	return x
}

func TestGARCHRecoversItsParametersInAnyUnit(t *testing.T) {
	for nu, shocks := range map[float64]dist.Distribution{0: dist.Normal{SD: 1}, 6: dist.Tabulate(dist.UnitT(6))} {
		x := simulateGARCH(draws(shocks, 30000))
		form := garchForm{studentShocks: nu > 0}
		g, err := fitGARCH(x, form)
		if err != nil {
			t.Fatal(err)
		}
		got := []float64{g.mean, g.omega, g.a, g.b}
		testkit.AllNear(t, "mean, ω, a and b", got, []float64{0.3, 0.05, 0.1, 0.85}, 0.015)
		testkit.Near(t, "ν", g.nu, nu, 0.5)
		var shape dist.Density = dist.Normal{SD: 1}
		if nu > 0 {
			shape = dist.UnitT(g.nu)
		}
		sd := g.volatility(x)
		likelihood := 0.0
		for day, v := range x {
			likelihood += math.Log(shape.PDF((v-g.mean)/sd[day]) / sd[day])
		}
		testkit.Near(t, "log-likelihood", g.logLikelihood, likelihood, 1e-5)
		floats.Scale(1e-4, x)
		small, _ := fitGARCH(x, form)
		testkit.Near(t, "ω in other units", small.omega*1e8, g.omega, 1e-5)
	}
}

var garchFile = flag.String("garch.file", "", "a JSON list of numbers for BenchmarkGARCHFit to fit")

func BenchmarkGARCHFit(b *testing.B) {
	x := simulateGARCH(draws(dist.Normal{SD: 1}, 1974))
	if *garchFile != "" {
		text, err := os.ReadFile(*garchFile)
		if err == nil {
			err = json.Unmarshal(text, &x)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
	for b.Loop() {
		if _, err := fitGARCH(x, garchForm{}); err != nil {
			b.Fatal(err)
		}
	}
}
