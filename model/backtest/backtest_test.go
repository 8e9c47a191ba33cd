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
	for exceptions, row := range map[int]struct{ alpha, p float64 }{
		225: {alpha: 0.9, p: 0.8323},
		130: {alpha: 0.95, p: 0.0713},
		46:  {alpha: 0.99, p: 9.1307e-6},
		16:  {alpha: 0.995, p: 0.1668},
	} {
		testkit.Near(t, "Kupiec", backtest.Kupiec(exceptions, 2220, row.alpha).P, row.p, 1e-3*row.p)
	}
	independence := backtest.Independence(backtest.Transitions{{932, 53}, {53, 4}})
	testkit.Near(t, "Christoffersen", independence.Statistic, 0.25866, 1e-5)
	joint := backtest.ConditionalCoverage(backtest.Test{Statistic: 2}, backtest.Test{Statistic: 3.9915})
	testkit.Near(t, "χ²(2) at its 5% point", joint.P, 0.05, 1e-5)
}

func TestBaselZones(t *testing.T) {
	for want, counts := range map[backtest.Zone][]int{
		backtest.Green:  {0, 4},
		backtest.Yellow: {5, 9},
		backtest.Red:    {10, 250},
	} {
		for _, exceptions := range counts {
			if got := backtest.TrafficLight(exceptions, 250, 0.99); got != want {
				t.Errorf("%d exceptions are %s, want %s", exceptions, got, want)
			}
		}
	}
}

func TestVerdicts(t *testing.T) {
	for want, hit := range map[backtest.Verdict]func(int) bool{
		backtest.Holds:       func(day int) bool { return day%100 == 50 },
		backtest.TooMany:     func(day int) bool { return day%20 == 0 },
		backtest.TooCautious: func(int) bool { return false },
		backtest.Clustered:   func(day int) bool { return day/10 == 7 },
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
	losses := []float64{3, 0, 5, 0}
	vars := []float64{1, 1, 1, 1}
	shortfalls := []float64{2, 2, 2, 2}
	testkit.Near(t, "Z₂", backtest.AcerbiSzekely(losses, vars, shortfalls, 0.5), 1-(1.5+2.5)/2, 1e-12)
	testkit.Near(t, "pinball", backtest.QuantileLoss(losses, vars, 0.9), (0.9*6+0.1*2)/4, 1e-12)
	residuals := backtest.Residuals(losses, vars, shortfalls)
	if test, ok := backtest.McNeilFrey(slices.Repeat(residuals, 2), 1); ok {
		t.Errorf("four exceptions give %+v", test)
	}
	understated, _ := backtest.McNeilFrey(append(slices.Repeat(residuals, 2), 1), 1)
	testkit.Near(t, "mean residual", understated.Statistic, 1, 1e-12)
	right, _ := backtest.McNeilFrey(slices.Repeat([]float64{-0.21, -0.07, 0.28}, 30), 1)
	testkit.Near(t, "p when understated", understated.P, 0, 0.01)
	testkit.Near(t, "p when right", right.P, 0.5, 0.08)
}

func TestCostanzinoCurranAgainstClosedForms(t *testing.T) {
	const p = 0.05
	u := []float64{0.2, 0.96, 0.99}
	z := backtest.CostanzinoCurran(measure.ExpectedShortfall(1-p), u)
	testkit.Near(t, "ES", z, (1.0/3-p/2)/math.Sqrt(p*(4-3*p)/12/3), 1e-9)
	z = backtest.CostanzinoCurran(measure.ValueAtRisk{Alpha: 1 - p}, u)
	testkit.Near(t, "VaR", z, (2.0/3-p)/math.Sqrt(p*(1-p)/3), 1e-9)
	z = backtest.CostanzinoCurran(measure.Power{K: 2}, u[:1])
	testkit.Near(t, "power", z, (0.04-1.0/3)/math.Sqrt(1.0/5-1.0/9), 1e-9)
}
