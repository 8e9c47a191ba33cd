package data

import (
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func TestNumbers(t *testing.T) {
	for decimal, cases := range map[byte]map[string]float64{
		'.': {"1,234.5": 1234.5, "1 234.5": 1234.5, "1'234.5": 1234.5, "12,34,567": 1234567, "$-3": -3, "(1.2)": -1.2, "−.5": -0.5, "+1e-3": 0.001, "USD 7": 7, "5.": 5},
		',': {"1.234,5": 1234.5, "1\u00a0234,5 €": 1234.5, "-0,25": -0.25, "12,5 zł": 12.5, "1,5E+2": 150},
	} {
		for text, want := range cases {
			if got, class := parseNumber([]byte(text), decimal); got != want || class != number {
				t.Errorf("%q is %v of class %d, want %v", text, got, class, want)
			}
		}
	}
	for want, texts := range map[class][]string{
		words:      {"1,5", "1,23,4", "0,123", "--1", "(1", "1.2.3", "Inf", "0x10", "1_000", "1.2M", "3 apples"},
		missing:    {"", "NA", "nan", "null", ".", "-", "N/A", "#N/A Invalid Security"},
		code:       {"B", "C"},
		percentage: {"1.5%", "(2%)"},
	} {
		for _, text := range texts {
			if _, got := parseNumber([]byte(text), '.'); got != want {
				t.Errorf("%q has class %d, want %d", text, got, want)
			}
		}
	}
}

func TestTheFastPathRoundsAsStrconvDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`-?[0-9]{1,9}\.[0-9]{0,12}`).Draw(t, "text")
		want, _ := strconv.ParseFloat(text, 64)
		if got, class := parseNumber([]byte(text), '.'); got != want || class != number {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestCellsAreParsedWithoutAllocating(t *testing.T) {
	for _, text := range []string{"1234.56", "$1,234.56", "0.012345678901234567", "NA"} {
		if cell := []byte(text); testing.AllocsPerRun(10, func() { parseNumber(cell, '.') }) > 0 {
			t.Errorf("%q allocates", text)
		}
	}
}

func TestStamps(t *testing.T) {
	for want, texts := range map[string][]string{
		"2024-03-13": {"2024-03-13", "20240313", "13/03/2024", "13.3.24", "13 März 2024", "March 13th, 2024", "Wed, 13 Mar 2024", "13 de marzo de 2024", "45364",
			"1710288000", "1710288000000", "1710288000000000000", "2024-03-13T00:00:00-05:00"},
		"2024-03-13 16:30": {"2024-03-13T16:30:00Z", "13/03/2024 4:30 PM", "20240313 163000", "45364.6875"},
		"2024-03-01":       {"202403", "2024-03", "Mar 2024", "2024M03"},
		"2024-07-01":       {"2024Q3"},
		"1987-10-19":       {"19-Oct-87"},
	} {
		for _, text := range texts {
			s, form := numericStamp([]byte(text))
			if form == "" {
				s, _ = parseStamp([]byte(text))
			}
			if got, ok := s.in("dmy"); !ok || got.String() != want {
				t.Errorf("%q is %s (%v), want %s", text, got, ok, want)
			}
		}
	}
}
