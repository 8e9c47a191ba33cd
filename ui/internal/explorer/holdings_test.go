package explorer

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"riskscope/ui/internal/theme"
)

func holdingsFile(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "held.csv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantInKeys(t *testing.T, screen string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(screen, want) || strings.Contains(screen, " --") {
			t.Fatalf("the screen lacks %q, or names a flag:\n%s", want, screen)
		}
	}
}

func TestOpeningHoldingsWeighsTheOpenData(t *testing.T) {
	d := drive(t, market(300, "AAA", "BBB"), theme.For(theme.Dark, false), 80, 24)
	study := d.study
	d.openPath(holdingsFile(t, "Symbol,Market Value\nAAA,6000\nBBB,2000\nZZ,2000\n"))
	d.send(key("x"))
	wantInKeys(t, d.settle(), "1 holding, 20.0% of the portfolio", "count them as cash", "drop them")
	d.keys("d")
	if d.scenario.Notional != 8000 || d.scenario.Weights[0].Value != 0.75 {
		t.Errorf("dropping gives %v of %v", d.scenario.Weights, d.scenario.Notional)
	}
	wantInKeys(t, d.keys("i tab"), "left out: 1 holding, 20.00%")
	d.keys("h c")
	if d.scenario.Notional != 10000 || len(d.scenario.Weights) != 3 {
		t.Errorf("as cash it gives %v of %v", d.scenario.Weights, d.scenario.Notional)
	}
	d.keys("u u")
	if d.scenario.Weights != nil || d.scenario.Notional != 0 || d.set.Holdings != nil || d.study != study {
		t.Errorf("undo leaves %v of %v, or starts the study again", d.scenario.Weights, d.scenario.Notional)
	}
}

func TestTypedHoldingsOfferWhatSettlesThem(t *testing.T) {
	d := drive(t, market(300, "AAA", "BBB"), theme.For(theme.Dark, false), 80, 24)
	d.keys("W")
	d.send(key(holdingsFile(t, "Symbol;Value\nAAA;1.500\nBBB;500\n")))
	wantInKeys(t, d.keys("enter"), "1.234,5")
	d.keys("down enter")
	if d.scenario.Notional != 2000 {
		t.Errorf("the holdings are %v of %v", d.scenario.Weights, d.scenario.Notional)
	}
}
