package forecast

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"pgregory.net/rapid"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
)

func Example() {
	model, _ := Find("historical")
	f, _ := model.Run(context.Background(), input([][]float64{{1, 5, 2, 3, 4}}, []float64{1}, 3))
	for day, d := range f.Days {
		fmt.Println(day, d.Quantile(0.9))
	}
	// Output:
	// 3 5
	// 4 5
	// 5 4
}

func input(assets [][]float64, weights []float64, window int) Input {
	losses := make([]float64, len(assets[0]))
	for i, x := range assets {
		floats.AddScaled(losses, weights[i], x)
	}
	return Input{Losses: losses, Assets: assets, Weights: weights, Window: window, Decay: 0.94, Refit: 25, Seed: 1}
}

func vars(t rapid.TB, name string, in Input) (out []float64) {
	model, _ := Find(name)
	f, err := model.Run(context.Background(), in)
	if err != nil {
		t.Fatal(name, err)
	}
	for _, d := range f.Days {
		out = append(out, d.Quantile(0.95))
	}
	return out
}

func TestChangingTheFutureLeavesEarlierForecastsAlone(t *testing.T) {
	const window, days = 120, 150
	testkit.Check(t, func(t *rapid.T) {
		model := Models()[rapid.Uint64().Draw(t, "model")*7919%uint64(len(Models()))]
		assets, weights := testkit.Assets(rapid.Uint64Range(0, 20).Draw(t, "seed"), 2, days), []float64{1.3, -0.3}
		before := vars(t, model.Name, input(assets, weights, window))
		change := rapid.IntRange(window, days-1).Draw(t, "first changed day")
		for _, x := range assets {
			floats.Scale(-3, x[change:])
		}
		after := vars(t, model.Name, input(assets, weights, window))
		if known := change - window + 1; !slices.Equal(before[:known], after[:known]) {
			t.Fatalf("%s looks ahead", model.Name)
		}
	})
}

func TestClosedFormsAgreeWithRecomputingEachWindow(t *testing.T) {
	const window = 40
	assets, weights := testkit.Assets(1, 2, 150), []float64{1.3, -0.3}
	assets[0][20] = 1e4 // must leave no trace once it is out of the window
	in, z := input(assets, weights, window), dist.Score(0.95)
	smoothed := func(x []float64, day int) float64 {
		variance := stat.Variance(x[:window], nil)
		for _, v := range x[:day] {
			variance = 0.94*variance + 0.06*v*v
		}
		return math.Sqrt(variance)
	}
	rescaled := func(x []float64, day int, sign float64) float64 {
		var shocks []float64
		for s := day - window; s < day; s++ {
			shocks = append(shocks, sign*x[s]/smoothed(x, s))
		}
		return smoothed(x, day) * dist.NewSample(shocks).Quantile(0.95)
	}
	for day := window; day <= 150; day += 11 {
		past := in.Losses[day-window : day]
		mean, sd := stat.MeanStdDev(past, nil)
		meanA, sdA := stat.MeanStdDev(assets[0][day-window:day], nil)
		meanB, sdB := stat.MeanStdDev(assets[1][day-window:day], nil)
		m2 := stat.Moment(2, past, nil)
		for name, want := range map[string]float64{
			"historical":          dist.NewSample(past).Quantile(0.95),
			"normal":              mean + z*sd,
			"cornish-fisher":      mean + sd*dist.CornishFisher(stat.Moment(3, past, nil)/math.Pow(m2, 1.5), stat.Moment(4, past, nil)/m2/m2-3).Quantile(0.95),
			"ewma":                mean + z*smoothed(in.Losses, day),
			"barycenter":          mean + z*(1.3*sdA+0.3*sdB),
			"barycenter-ewma":     mean + z*(1.3*smoothed(assets[0], day)+0.3*smoothed(assets[1], day)),
			"barycenter-filtered": 1.3*rescaled(assets[0], day, 1) + 0.3*rescaled(assets[1], day, -1),
			"sum":                 meanA - meanB + z*(sdA+sdB),
			"filtered":            rescaled(in.Losses, day, 1),
		} {
			testkit.Near(t, fmt.Sprint(name, " on day ", day), vars(t, name, in)[day-window], want, 1e-8*math.Abs(want))
		}
	}
}

func simulateGARCH(shocks []float64) []float64 {
	x, h := make([]float64, len(shocks)), 1.0
	for t, z := range shocks {
		e := math.Sqrt(h) * z
		x[t], h = 0.3+e, 0.05+0.1*e*e+0.85*h
	}
	return x
}

func draws(d dist.Distribution, n int) []float64 {
	random, x := testkit.Random(5), make([]float64, n)
	for t := range x {
		x[t] = dist.AtScore(d, random.NormFloat64())
	}
	return x
}

func TestGARCHRecoversItsParametersInAnyUnit(t *testing.T) {
	for nu, shocks := range map[float64]dist.Distribution{0: dist.Normal{SD: 1}, 6: dist.Tabulate(dist.UnitT(6))} {
		x := simulateGARCH(draws(shocks, 30000))
		g, err := fitGARCH(x, false, nu > 0)
		if err != nil {
			t.Fatal(err)
		}
		testkit.Near(t, "mean, ω, a and b", floats.Distance([]float64{g.mean, g.omega, g.a, g.b}, []float64{0.3, 0.05, 0.1, 0.85}, math.Inf(1)), 0, 0.015)
		testkit.Near(t, "ν", g.nu, nu, 0.5)
		sd, likelihood := g.volatility(x), 0.0
		var shape dist.Density = dist.Normal{SD: 1}
		if nu > 0 {
			shape = dist.UnitT(g.nu)
		}
		for day, v := range x {
			likelihood += math.Log(shape.PDF((v-g.mean)/sd[day]) / sd[day])
		}
		testkit.Near(t, "log-likelihood", g.logLikelihood, likelihood, 1e-5)
		floats.Scale(1e-4, x)
		small, _ := fitGARCH(x, false, nu > 0)
		testkit.Near(t, "ω in other units", small.omega*1e8, g.omega, 1e-5)
	}
}

// simulatePair runs qₜ = S(1 − A − B) + A·xy + B·q with unit variances and a
// correlation of ½, and returns the pair and the sd of its sum tomorrow.
func simulatePair(a, b [3]float64, correlation bool) (pair [][]float64, next float64) {
	random, s := testkit.Random(8), [3]float64{1, 0.5, 1}
	q, pair := s, make([][]float64, 2)
	for t := 0; ; t++ {
		r, sdX, sdY := q[1]/math.Sqrt(q[0]*q[2]), math.Sqrt(q[0]), math.Sqrt(q[2])
		if correlation {
			sdX, sdY = 1, 1
		}
		if t == 20000 {
			return pair, math.Sqrt(sdX*sdX + 2*r*sdX*sdY + sdY*sdY)
		}
		z := random.NormFloat64()
		x, y := sdX*z, sdY*(r*z+math.Sqrt(1-r*r)*random.NormFloat64())
		pair[0], pair[1] = append(pair[0], x), append(pair[1], y)
		for k, product := range [3]float64{x * x, x * y, y * y} {
			q[k] = s[k]*(1-a[k]-b[k]) + a[k]*product + b[k]*q[k]
		}
	}
}

func TestDCCAndBEKKRecoverTheirParameters(t *testing.T) {
	pair, next := simulatePair([3]float64{0.05, 0.05, 0.05}, [3]float64{0.9, 0.9, 0.9}, true)
	a, b, err := fitCorrelation(pair)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Near(t, "DCC a and b", math.Hypot(a-0.05, b-0.9), 0, 0.02)
	testkit.Near(t, "DCC VaR", vars(t, "dcc", input(pair, []float64{1, 1}, 20000))[0], next*dist.Score(0.95), 0.1)

	pair, next = simulatePair([3]float64{0.09, 0.075, 0.0625}, [3]float64{0.93 * 0.93, 0.93 * 0.95, 0.95 * 0.95}, false)
	as, bs, err := fitBEKK(pair)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Near(t, "BEKK diagonals", floats.Distance(slices.Concat(as, bs), []float64{0.3, 0.25, 0.93, 0.95}, math.Inf(1)), 0, 0.02)
	testkit.Near(t, "BEKK VaR", vars(t, "bekk", input(pair, []float64{1, 1}, 20000))[0], next*dist.Score(0.95), 0.1)
}

func TestEveryModelIsNearTheTruthOnNormalLosses(t *testing.T) {
	x := draws(dist.Normal{SD: 1}, 8000)
	for _, sign := range []float64{1, -1} {
		pair := [][]float64{x[:4000], floats.AddScaledTo(make([]float64, 4000), x[4000:], sign, x[:4000])}
		truth := dist.Score(0.95) * math.Hypot(1+sign, 1)
		for _, name := range []string{"student-t", "garch", "garch-t", "evt", "dcc", "bekk", "copula"} {
			testkit.Near(t, name, vars(t, name, input(pair, []float64{1, 1}, 4000))[0], truth, 0.12*truth)
		}
	}
}

func TestAModelThatDoesNotApplySaysWhy(t *testing.T) {
	for name, c := range map[string]struct {
		assets [][]float64
		want   string
	}{
		"copula": {assets: testkit.Assets(1, 3, 60), want: "exactly 2"}, "bekk": {assets: testkit.Assets(1, 200, 60), want: "2 to 50"},
		"garch": {assets: [][]float64{make([]float64, 60)}, want: "do not vary"}, "dcc": {assets: slices.Repeat(testkit.Assets(1, 1, 60), 2), want: "perfectly"},
	} {
		model, _ := Find(name)
		if _, err := model.Run(t.Context(), input(c.assets, slices.Repeat([]float64{1}, len(c.assets)), 50)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

var garchFile = flag.String("garch.file", "", "a JSON list of numbers for BenchmarkGARCHFit, in place of simulated ones")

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
		if _, err := fitGARCH(x, false, false); err != nil {
			b.Fatal(err)
		}
	}
}
