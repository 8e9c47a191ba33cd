package spelling

import "testing"

func TestNumbers(t *testing.T) {
	cases := map[byte]map[string]float64{
		'.': {
			"1,234.5":   1234.5,
			"1 234.5":   1234.5,
			"1'234.5":   1234.5,
			"12,34,567": 1234567,
			"$-3":       -3,
			"(1.2)":     -1.2,
			"−.5":       -0.5,
			"+1e-3":     0.001,
			"USD 7":     7,
			"5.":        5,
		},
		',': {
			"1.234,5":        1234.5,
			"1\u00a0234,5 €": 1234.5,
			"-0,25":          -0.25,
			"12,5 zł":        12.5,
			"1,5E+2":         150,
		},
	}
	for decimal, values := range cases {
		for text, want := range values {
			if got, percent, ok := Number([]byte(text), decimal); got != want || percent || !ok {
				t.Errorf("%q is %v (percent %v, ok %v), want %v", text, got, percent, ok, want)
			}
		}
	}
}

func TestAPercentSignIsReportedAndNotApplied(t *testing.T) {
	for text, want := range map[string]float64{"1.5%": 1.5, "(2%)": -2, "+50 %": 50} {
		if got, percent, ok := Number([]byte(text), '.'); got != want || !percent || !ok {
			t.Errorf("%q is %v (percent %v, ok %v), want %v", text, got, percent, ok, want)
		}
	}
}

func TestWhatIsNoNumber(t *testing.T) {
	texts := []string{
		"", ".", "1,5", "1,23,4", "0,123", "1,234 567", "--1", "(1", "1.2.3",
		"Inf", "1e999", "0x10", "1_000", "1.2M", "3 apples",
	}
	for _, text := range texts {
		if got, _, ok := Number([]byte(text), '.'); ok {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}
