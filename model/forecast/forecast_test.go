package forecast

import (
	"context"
	"fmt"
	"math"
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
		const scatter = 7919 // rapid favours small numbers, and so would favour the first models
		model := models[rapid.Uint64().Draw(t, "model")*scatter%uint64(len(models))]
		assets := testkit.Assets(rapid.Uint64Range(0, 20).Draw(t, "seed"), 2, days)
		weights := []float64{1.3, -0.3}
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
	assets := testkit.Assets(1, 2, 150)
	assets[0][20] = 1e4 // must leave no trace once it is out of the window
	in := input(assets, []float64{1.3, -0.3}, window)
	z := dist.Score(0.95)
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
		skew := stat.Moment(3, past, nil) / math.Pow(m2, 1.5)
		kurtosis := stat.Moment(4, past, nil)/m2/m2 - 3
		for name, want := range map[string]float64{
			"historical":          dist.NewSample(past).Quantile(0.95),
			"normal":              mean + z*sd,
			"cornish-fisher":      mean + sd*dist.CornishFisher(skew, kurtosis).Quantile(0.95),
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
		"copula": {assets: testkit.Assets(1, 3, 60), want: "exactly 2"},
		"bekk":   {assets: testkit.Assets(1, 200, 60), want: "2 to 50"},
		"garch":  {assets: [][]float64{make([]float64, 60)}, want: "do not vary"},
		"dcc":    {assets: slices.Repeat(testkit.Assets(1, 1, 60), 2), want: "perfectly"},
	} {
		model, _ := Find(name)
		weights := slices.Repeat([]float64{1}, len(c.assets))
		_, err := model.Run(t.Context(), input(c.assets, weights, 50))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
