package spelling_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"riskscope/model/spelling"
)

func TestAMisspeltNameGetsTheNearest(t *testing.T) {
	names := []string{"MMM", "MSFT", "KO", "alpha", "backtest", "barycenter-ewma", "barycenter", "Société"}
	for typed, want := range map[string]string{
		"MSTF": "MSFT", "msf": "MSFT", "MSFT.US": "MSFT", "alfa": "alpha", "bactest": "backtest",
		"bary": "barycenter", "barycentre-ewma": "barycenter-ewma", "societe": "Société", "ko": "KO",
		"KX": "", "IBM": "", "window": "", "": "",
	} {
		if want != "" {
			want = " (did you mean " + want + "?)"
		}
		if got := spelling.Hint(typed, names); got != want {
			t.Errorf("%q gets %q; want %q", typed, got, want)
		}
	}
}

func TestAnySingleSlipIsForgiven(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.StringMatching(`[a-m]{3,12}`).Draw(t, "name")
		at := rapid.IntRange(0, len(name)-2).Draw(t, "at")
		swapped := []byte(name)
		slices.Reverse(swapped[at : at+2])
		for _, typed := range []string{
			name[:at] + name[at+1:], name[:at] + "x" + name[at:], name[:at] + "x" + name[at+1:], string(swapped),
		} {
			if got := spelling.Hint(typed, []string{"zzzz", name}); got != " (did you mean "+name+"?)" {
				t.Fatalf("%q for %q gets %q", typed, name, got)
			}
		}
	})
}
