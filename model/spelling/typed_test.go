package spelling_test

import (
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"riskscope/model/spelling"
)

func TestTypedNumbers(t *testing.T) {
	for text, want := range map[string]float64{
		"0.975": 0.975, "0,975": 0.975, "97,5%": 0.975, "97.5 %": 0.975, "5.%": 0.05, "−1e−3": -0.001,
		"$1,000,000": 1e6, "1.000.000": 1e6, "1 000 000": 1e6, "1'000'000": 1e6, "10,00,000": 1e6,
		"1MM": 1e6, "1m": 1e6, "1 million": 1e6, "$1.5M": 1.5e6, "1,5 Mio €": 1.5e6, "2B": 2e9, "250k USD": 250e3,
		"1,250": 1250, "250.000": 250, "€250.000": 250e3, "-250.000 EUR": -250e3, "$1.250m": 1.25e6, "$0.125": 0.125,
		"1.000,5": 1000.5, "(5%)": -0.05, "-$5k": -5000, "25bp": 0.0025, "5 kr": 5, "1.250%": 0.0125, "+1.250%": 0.0125,
	} {
		if got, ok := spelling.Typed(text); !ok || got != want {
			t.Errorf("%q is read as %v, %t; want %v", text, got, ok, want)
		}
	}
	refused := []string{"", "%", "k", "NaN", "inf", "1e999", "5%%", "5k%", "1,250%", "1,2,3", "1.2.3", "10d"}
	for _, text := range refused {
		if got, ok := spelling.Typed(text); ok {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}

func TestTypedReadsWhatAProgramWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.Float64().Draw(t, "number")
		text := strconv.FormatFloat(want, rapid.SampledFrom([]byte("efg")).Draw(t, "format"), -1, 64)
		if got, ok := spelling.Typed(text); !ok || got != want {
			t.Fatalf("%q is read as %v, %t", text, got, ok)
		}
	})
}
