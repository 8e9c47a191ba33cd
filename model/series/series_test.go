package series_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
)

func prices() *series.Panel {
	nan := math.NaN()
	first := series.NewDate(2024, 1, 1)
	return &series.Panel{
		Dates: []series.Date{first, first + series.Day, first + 2*series.Day, first + 3*series.Day},
		Series: []series.Series{
			{Name: "A", Kind: series.Prices, Values: []float64{100, 110, 99, 99}},
			{Name: "B", Kind: series.Prices, Values: []float64{50, nan, 40, 50}},
		},
	}
}

func ExamplePanel_Align() {
	aligned := prices().Align([]int{0, 1}, series.Span{End: 4}, false)
	fmt.Printf("%.2f, %d date lost\n", aligned.Losses, aligned.Lost)
	// Output: [[0.01 0.00] [0.20 -0.25]], 1 date lost
}

func TestTheFirstReturnOfARangeUsesAnEarlierPrice(t *testing.T) {
	p := prices()
	aligned := p.Align([]int{1}, p.Between(p.Dates[2], p.Dates[2]), true)
	if !slices.Equal(aligned.Rows, []int{2}) {
		t.Fatalf("rows %v", aligned.Rows)
	}
	testkit.Near(t, "log loss", aligned.Losses[0][0], math.Log(50.0/40), 1e-15)
}

func TestOverlapCompoundsSimpleReturnsOnly(t *testing.T) {
	testkit.Near(t, "simple", series.Overlap([]float64{0.1, 0.2, 0}, 2, true)[0], 1-0.9*0.8, 1e-15)
	testkit.Near(t, "log", series.Overlap([]float64{0.1, 0.2, 0.4}, 2, false)[1], 0.6, 1e-15)
}

func TestPeriodsAreNamedByTheirGap(t *testing.T) {
	for gap, want := range map[series.Date]string{
		30:               "30-second bar",
		300:              "5-minute bar",
		3600:             "hour",
		4 * 3600:         "4-hour bar",
		4 * series.Day:   "day",
		5 * series.Day:   "week",
		10 * series.Day:  "10-day period",
		31 * series.Day:  "month",
		91 * series.Day:  "quarter",
		365 * series.Day: "year",
	} {
		if got := series.Period([]series.Date{0, gap}); got != want {
			t.Errorf("%d seconds are a %q, want %q", gap, got, want)
		}
	}
}
