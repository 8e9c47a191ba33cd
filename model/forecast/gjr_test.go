package forecast

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
)

// simulateGJR has the long-run variance 1, a = 0.03, g = 0.12 and b = 0.87.
func simulateGJR(days int) []float64 {
	x := draws(dist.Normal{SD: 1}, days)
	h := 1.0
	for t := range x {
		x[t] *= math.Sqrt(h)
		response := 0.03
		if x[t] > 0 {
			response = 0.15
		}
		h = 0.04 + response*x[t]*x[t] + 0.87*h
	}
	return x
}

func TestGJRRecoversItsParametersLongAndShort(t *testing.T) {
	x := simulateGJR(30000)
	long, err := fitGJR(x)
	if err != nil {
		t.Fatal(err)
	}
	testkit.AllNear(t, "a, g and b", []float64{long.a, long.leverage, long.b}, []float64{0.03, 0.12, 0.87}, 0.015)
	likelihood := 0.0
	for day, sd := range long.volatility(x)[:len(x)] {
		likelihood += math.Log(dist.Normal{SD: sd}.PDF(x[day]))
	}
	testkit.Near(t, "log-likelihood", long.logLikelihood, likelihood, 1e-5)
	floats.Scale(-1e-3, x)
	short, _ := fitGJR(x)
	mirrored := []float64{long.a + long.leverage, -long.leverage, long.b}
	testkit.AllNear(t, "short, in other units", []float64{short.a, short.leverage, short.b}, mirrored, 1e-5)
}

func TestGJRShocksAreLossesOverTheVolatilityForecastAtTheTime(t *testing.T) {
	const window, refit, days = 200, 25, 330
	x := simulateGJR(days)
	sd := make([]float64, days+1)
	for day := range sd {
		origin := max(0, day-window) / refit * refit
		past := x[origin : origin+window]
		g, _ := fitGJR(past)
		v := floats.Dot(past, past) / window
		h := v
		for _, loss := range x[origin:day] {
			h = v*(1-g.a-g.leverage/2-g.b) + g.a*loss*loss + g.leverage*loss*max(0, loss) + g.b*h
		}
		sd[day] = math.Sqrt(h)
	}
	z := floats.DivTo(make([]float64, days), x, sd[:days])
	for k, got := range vars(t, "gjr", input([][]float64{x}, []float64{1}, window)) {
		testkit.Near(t, "VaR", got, sd[window+k]*dist.NewSample(z[k:window+k]).Quantile(0.95), 1e-9)
	}
}
