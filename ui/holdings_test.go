package ui_test

import (
	"path/filepath"
	"strings"
	"testing"
)

// withHoldings returns the arguments that name some prices and a holdings file.
func withHoldings(t *testing.T, text string) string {
	t.Helper()
	folder := workspace(t)
	writeFile(t, filepath.Join(folder, "held.csv"), text)
	return " " + filepath.Join(folder, "prices.csv") + " --weights " + filepath.Join(folder, "held.csv")
}

func TestHoldingsAreAccountedFor(t *testing.T) {
	t.Parallel()
	files := withHoldings(t, "Symbol,Market Value\nAAPL,6000\nMSFT,2000\nZZ,1500\nUS Dollar,500\n") + " --unpriced drop"
	for line, wants := range map[string][]string{
		"risk":                  {"8.5k in", "Left out, for lack of prices: ZZ (15%)"},
		"risk --notional 2m":    {"2m in"},
		"risk --format json":    {"Left out, for lack of prices"},
		"inspect":               {"matched: 2 holdings, 80.00%", "US Dollar cash 5.00%", "ZZ left out 15.00%"},
		"inspect --format json": {`"name": "ZZ", "as": "dropped", "unpriced": true, "amount": 1500, "share": 0.15`},
		"report --window 370 --draws 1 --output -": {"left out: 1 holding, 15.00%", "US Dollar"},
	} {
		got := oneLine(output(t, line+files))
		for _, want := range wants {
			if !strings.Contains(got, want) || strings.Contains(got, "has no effect") {
				t.Errorf("%s lacks %q, or calls a setting idle:\n%.2000s", line, want, got)
			}
		}
	}
}

func TestTheFlagThatIsOfferedSettlesTheHoldings(t *testing.T) {
	t.Parallel()
	files := withHoldings(t, "Symbol;Value\nAAPL;1.500\nMSFT;500\n")
	if _, stderr, status := run("risk" + files); status == 0 || !strings.Contains(stderr, "--weights-decimal") {
		t.Errorf("the status is %d, with %q", status, stderr)
	}
	for flag, want := range map[string]string{
		"--weights-decimal comma": `"AAPL": 0.75`,
		"--decimal point":         `"AAPL": 0.00299`,
	} {
		if got := output(t, "risk --format json "+flag+files); !strings.Contains(got, want) {
			t.Errorf("%s gives %s", flag, got)
		}
	}
}
