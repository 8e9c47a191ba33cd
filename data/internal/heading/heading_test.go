package heading

import (
	"strings"
	"testing"
)

func TestEachNameHasOneRole(t *testing.T) {
	for role, list := range names {
		for name := range strings.FieldsSeq(list) {
			if Of(name) != role {
				t.Errorf("%q is listed under role %d, and found under %d", name, role, Of(name))
			}
		}
	}
}

func TestNamesAreFoundInAnyDress(t *testing.T) {
	cases := map[string]Role{
		"Adj. Close":     Adjusted,
		"4. close (USD)": Close,
		"Clôture":        Close,
		"Change %":       Other,
		"Exchange":       Unknown,
	}
	for name, want := range cases {
		if got := Of(name); got != want {
			t.Errorf("%q has role %d, want %d", name, got, want)
		}
	}
}

func TestSplit(t *testing.T) {
	cases := map[string]string{
		"AAPL.Close":      "AAPL|Close",
		"Close_BRK.B":     "BRK.B|Close",
		"AAPL Adj Close":  "AAPL|Adj Close",
		"Bank of America": "|",
	}
	for text, want := range cases {
		if asset, field := Split(text); asset+"|"+field != want {
			t.Errorf("%q gives %q and %q, want %s", text, asset, field, want)
		}
	}
}
