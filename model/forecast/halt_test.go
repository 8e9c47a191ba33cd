package forecast

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"riskscope/model/dist"
	"riskscope/model/internal/testkit"
)

// withHalt returns the assets with so many days of 0 put in before a day.
func withHalt(assets [][]float64, day, days int) [][]float64 {
	halted := make([][]float64, len(assets))
	for i, x := range assets {
		halted[i] = slices.Concat(x[:day], make([]float64, days), x[day:])
	}
	return halted
}

func dynamicModels() []Model {
	return slices.DeleteFunc(Models(), func(m Model) bool { return !m.Dynamic })
}

// wholeVaR is the forecast from the whole history, with no mean, which would count a halt's days.
func wholeVaR(t *testing.T, model string, assets [][]float64, weights []float64) float64 {
	t.Helper()
	in := input(assets, weights, len(assets[0]))
	in.ZeroMean = true
	in.Blend = Blend{{Model: "filtered", Weight: 1}, {Model: "garch", Weight: 2}} // historical counts every day
	return vars(t, model, in)[0]
}

func TestAHaltIsAsIfItsDaysWereNotThere(t *testing.T) {
	assets := testkit.Assets(3, 2, 300)
	weights := []float64{1.3, -0.3}
	for _, model := range dynamicModels() {
		want := wholeVaR(t, model.Name, assets, weights)
		for _, day := range []int{0, 280, 300} {
			got := wholeVaR(t, model.Name, withHalt(assets, day, 60), weights)
			testkit.Near(t, fmt.Sprint(model.Name, " with a halt on day ", day), got, want, 1e-9)
		}
	}
}

func TestNineDaysOfZeroAreTradingDays(t *testing.T) {
	assets := testkit.Assets(3, 1, 300)
	before := wholeVaR(t, "ewma", assets, []float64{1})
	after := wholeVaR(t, "ewma", withHalt(assets, 300, 9), []float64{1})
	testkit.Near(t, "the variance's decay", after*after/(before*before), 0.572994802228617, 1e-6) // 0.94⁹
}

func TestAHaltedAssetKeepsItsVolatilityWhileOthersTrade(t *testing.T) {
	assets := testkit.Assets(3, 2, 400)
	halted := [][]float64{slices.Concat(assets[0][:320], make([]float64, 80)), assets[1]}
	before := [][]float64{assets[0][:320], assets[1][:320]}
	onlyTheHalted := []float64{1, 1e-9}
	for _, model := range strings.Fields("barycenter-ewma barycenter-filtered barycenter-garch dcc bekk copula") {
		want := wholeVaR(t, model, before, onlyTheHalted)
		testkit.Near(t, model, wholeVaR(t, model, halted, onlyTheHalted), want, 0.02*want)
	}
}

func TestAHaltIsNotKnownBeforeItsTenthDay(t *testing.T) {
	const window, start = 120, 140
	assets := testkit.Assets(3, 2, 160)
	weights := []float64{1.3, -0.3}
	for _, model := range dynamicModels() {
		quiet := vars(t, model.Name, input(withHalt(assets, start, 9), weights, window))
		halted := vars(t, model.Name, input(withHalt(assets, start, 30), weights, window))
		known := start + 10 - window
		testkit.AllNear(t, model.Name+" before it is known", halted[:known], quiet[:known], 0)
	}
}

func TestFilteredWindowsReachBackOverHalts(t *testing.T) {
	const window = 40
	plain := testkit.Assets(3, 1, 150)
	want := vars(t, "filtered", input(plain, []float64{1}, window))
	halted := withHalt(withHalt(plain, 100, 10), 60, 70) // the first is longer than the window
	for _, model := range []string{"filtered", "barycenter-filtered"} {
		got := vars(t, model, input(halted, []float64{1}, window))
		testkit.Near(t, model+" in the halt", got[60+35-window], want[60-window], 1e-15)
		testkit.AllNear(t, model+" between the halts", got[130-window:171-window], want[60-window:101-window], 1e-15)
		testkit.AllNear(t, model+" after them", got[180-window:], want[100-window:], 1e-15)
	}
}

func TestAShortWindowOfShocksGrowsAsTheSeriesTrades(t *testing.T) {
	z := withHalt(testkit.Assets(3, 1, 60), 0, 50)[0]
	window := newShockWindow(z, Input{}.halts(z), 40)
	for day := 40; day < len(z); day++ {
		window.take(day)
		if day >= 50 {
			testkit.AllNear(t, "window", window.sorted, dist.NewSample(z[max(50, day-39):day+1]), 0)
		}
	}
}
