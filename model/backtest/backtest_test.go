package backtest_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"riskscope/model/backtest"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

func ExampleKupiec() {
	fmt.Printf("p = %.5f\n", backtest.Kupiec(0, 250, 0.99).P)
	// Output: p = 0.02498
}

func TestPublishedFigures(t *testing.T) {
	for exceptions, row := range map[int][2]float64{225: {0.9, 0.8323}, 130: {0.95, 0.0713}, 46: {0.99, 9.1307e-6}, 16: {0.995, 0.1668}} {
		testkit.Near(t, "Kupiec", backtest.Kupiec(exceptions, 2220, row[0]).P, row[1], 1e-3*row[1])
	}
	testkit.Near(t, "Christoffersen", backtest.Independence(backtest.Transitions{{932, 53}, {53, 4}}).Statistic, 0.25866, 1e-5)
	testkit.Near(t, "χ²(2) at its 5% point", backtest.ConditionalCoverage(backtest.Test{Statistic: 2}, backtest.Test{Statistic: 3.9915}).P, 0.05, 1e-5)
	for exceptions, want := range map[int]backtest.Zone{0: backtest.Green, 4: backtest.Green, 5: backtest.Yellow, 9: backtest.Yellow, 10: backtest.Red, 250: backtest.Red} {
		if got := backtest.TrafficLight(exceptions, 250, 0.99); got != want {
			t.Errorf("%d exceptions are %s, want %s", exceptions, got, want)
		}
	}
}

func TestVerdicts(t *testing.T) {
	for want, hit := range map[backtest.Verdict]func(int) bool{
		backtest.Holds: func(t int) bool { return t%100 == 50 }, backtest.TooMany: func(t int) bool { return t%20 == 0 },
		backtest.TooCautious: func(int) bool { return false }, backtest.Clustered: func(t int) bool { return t/10 == 7 },
	} {
		losses := make([]float64, 1000)
		for day := range losses {
			if hit(day) {
				losses[day] = 1
			}
		}
		if _, got := backtest.Judge(losses, make([]float64, 1000), 0.99); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestShortfallTestsByHand(t *testing.T) {
	losses, vars, shortfalls := []float64{3, 0, 5, 0}, slices.Repeat([]float64{1}, 4), slices.Repeat([]float64{2}, 4)
	testkit.Near(t, "Z₂", backtest.AcerbiSzekely(losses, vars, shortfalls, 0.5), 1-(1.5+2.5)/2, 1e-12)
	testkit.Near(t, "pinball", backtest.QuantileLoss(losses, vars, 0.9), (0.9*6+0.1*2)/4, 1e-12)
	understated, _ := backtest.McNeilFrey(backtest.Residuals(losses, vars, shortfalls), 1)
	testkit.Near(t, "mean residual", understated.Statistic, 1, 1e-12)
	right, _ := backtest.McNeilFrey(slices.Repeat([]float64{-0.21, -0.07, 0.28}, 30), 1)
	testkit.Near(t, "p when understated", understated.P, 0, 0.01)
	testkit.Near(t, "p when right", right.P, 0.5, 0.08)
}

func TestCostanzinoCurranAgainstClosedForms(t *testing.T) {
	const p = 0.05
	u := []float64{0.2, 0.96, 0.99}
	testkit.Near(t, "ES", backtest.CostanzinoCurran(measure.ExpectedShortfall(1-p), u), (1.0/3-p/2)/math.Sqrt(p*(4-3*p)/12/3), 1e-9)
	testkit.Near(t, "VaR", backtest.CostanzinoCurran(measure.ValueAtRisk{Alpha: 1 - p}, u), (2.0/3-p)/math.Sqrt(p*(1-p)/3), 1e-9)
	testkit.Near(t, "power", backtest.CostanzinoCurran(measure.Power{K: 2}, u[:1]), (0.04-1.0/3)/math.Sqrt(1.0/5-1.0/9), 1e-9)
}
