package tabular_test

import (
	"strings"
	"testing"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func TestNumbersAreWrittenForTheirReader(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{got: tabular.Fixed(-1234567.891, 2), want: "−1,234,567.89"},
		{got: tabular.Fixed(-0.001, 2), want: "0.00"},
		{got: tabular.Short(0.012345), want: "0.0123"},
		{got: tabular.Short(12345), want: "12,345"},
		{got: tabular.Share(0.1234), want: "12.3%"},
		{got: tabular.Level(0.975), want: "97.5%"},
		{got: tabular.PValue(0.0004), want: "p < 0.001"},
		{got: tabular.PValue(0.04), want: "p = 0.040"},
		{got: tabular.Counting(2500, "day"), want: "2,500 days"},
		{got: tabular.Percentages().Amount(0.0342), want: "3.42%"},
		{got: tabular.Percentages().Amount(0.0001), want: "0.010%"},
		{got: tabular.Money(1e7).Amount(0.0342), want: "342,000"},
		{got: tabular.Money(1).Amount(14.126), want: "14.13"},
	} {
		if c.got != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

func TestEachFigureStandsUnderItsHeading(t *testing.T) {
	type stock struct {
		name, failure string
		weight        float64
		risk          *float64
	}
	table := tabular.Of([]stock{
		{name: "A", weight: 0.25, risk: new(2.0)},
		{name: "B", weight: 0.75},
		{name: "C", failure: "no prices"},
	})
	table.Text("asset", func(s stock) string { return s.name })
	table.Number("weight", tabular.Share, func(s stock) float64 { return s.weight })
	table.Maybe("risk", tabular.Tenths, func(s stock) *float64 { return s.risk })
	table.Remark(func(s stock) chart.Span { return chart.Span{Text: s.failure} })

	var text strings.Builder
	if err := table.Chart().Print(&text, &theme.Theme{}, 80); err != nil {
		t.Fatal(err)
	}
	const want = "asset  weight  risk\nA       25.0%   2.0\nB       75.0%     –\nC      no prices\n"
	if text.String() != want {
		t.Errorf("got\n%swant\n%s", &text, want)
	}
}
