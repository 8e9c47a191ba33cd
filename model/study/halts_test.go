package study_test

import (
	"slices"
	"strings"
	"testing"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
)

func TestAHaltIsSkippedAndNamedAlsoUnderStress(t *testing.T) {
	returns := testkit.Losses(1, 400)
	halted := slices.Concat(returns[:380], make([]float64, 60), returns[380:])
	for _, stress := range []string{"", "volatility:2"} {
		want, err := ask(t, dated(series.Returns, returns), stress).Risk("filtered")
		if err != nil {
			t.Fatal(err)
		}
		q := ask(t, dated(series.Returns, halted), stress)
		got, _ := q.Risk("filtered")
		testkit.Near(t, "ES "+stress, got.ES, want.ES, 0.01*want.ES)

		bands, _ := q.Bands("ewma")
		tested, _ := q.Backtest(nil)
		plain, _ := q.Risk("normal")
		isNamed := func(notes []string) bool { return strings.Contains(strings.Join(notes, " "), "A for 60 days") }
		if !isNamed(got.Notes) || !isNamed(bands.Notes) || !isNamed(tested.Notes) || isNamed(plain.Notes) {
			t.Errorf("the notes are %q, %q, %q and %q", got.Notes, bands.Notes, tested.Notes, plain.Notes)
		}
	}
}
