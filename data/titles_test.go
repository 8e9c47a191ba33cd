package data

import (
	"testing"

	"riskscope/model/series"
)

func TestATitleSaysThatReturnsArePercent(t *testing.T) {
	const (
		doubtful = "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n" +
			"2023,0.5,-0.2,0.9,0.1,0.7,-0.1,0.8,0.0,0.6,0.9,-0.1,0.4\n"
		calm = "Date,AAA,BBB\n2024-01-31,0.11,0.02\n2024-02-29,-0.08,0.1\n2024-03-31,0.15,-0.04\n2024-04-30,-0.02,0\n"
		dear = "Date,AAA,BBB\n2024-01-31,101,52\n2024-02-29,102,51\n2024-03-31,101.5,53\n2024-04-30,103,52\n"
	)
	cases := map[string]series.Kind{
		"Net returns (%)\n" + doubtful:        series.Percent,
		"Performance in percent\n" + doubtful: series.Percent,
		"Renditen in %\n\n" + calm:            series.Percent,
		"The top 10% of funds\n" + calm:       series.Returns,
		"Funds in percentile 9\n" + calm:      series.Returns,
		"Bond prices (% of par)\n" + dear:     series.Prices,
	}
	for text, want := range cases {
		p, err := readText(t, text, Options{})
		if err != nil {
			t.Errorf("%.22q: %v", text, err)
		} else if got := p.Series[0].Kind; got != want {
			t.Errorf("%.22q is read as %s, want %s", text, got, want)
		}
	}
	_, err := readText(t, "Net returns\n"+doubtful, Options{})
	wantError(t, err, "--input")
}
