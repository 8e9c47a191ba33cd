package explorer

import (
	"strings"
	"testing"

	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

func wantWeightRows(t *testing.T, d *driver, want string) {
	t.Helper()
	c := d.controls()
	c.Settings = nil
	c.More = nil
	var labels []string
	for _, r := range d.sidebar.Rows(c) {
		labels = append(labels, r.Label)
	}
	if got := strings.Join(labels, " "); got != want {
		t.Fatalf("the rows are %q, want %q", got, want)
	}
}

func TestHeldAssetsComeFirstAndHoldStillWhileOneMoves(t *testing.T) {
	d := drive(t, market(100, strings.Fields("A B C D E F")...), &theme.Theme{}, 80, 24)
	d.keys("W B=0.3,D=-0.5,F=1.2 enter")
	wantWeightRows(t, d, "F D B 3 not held…")
	d.keys("/ B enter shift+right shift+right up down")
	wantWeightRows(t, d, "F D B 3 not held…")
	d.keys("/ C enter right")
	wantWeightRows(t, d, "F D B 2 not held… C")
	d.keys("up up up up up")
	wantWeightRows(t, d, "B F D C A E")
	d.keys("/ A enter right W E=1 enter")
	wantWeightRows(t, d, "E 5 not held… A")
	d.keys("up enter")
	wantWeightRows(t, d, "E 5 not held: A B C D F")
	d.keys("left")
	wantWeightRows(t, d, "E 5 not held…")
}

func TestCashFollowsTheHeldAssetsAndMakesRoom(t *testing.T) {
	d := drive(t, market(100, strings.Fields("A B C D E F")...), &theme.Theme{}, 80, 24)
	d.keys("W cash=50%,B=20%,D=30% enter")
	wantWeightRows(t, d, "D B cash 4 not held…")
	d.keys("/ B enter enter 70,0 enter")
	wantWeightRows(t, d, "B D cash 4 not held…")
	weights, _ := study.Lookup("weights")
	if got := weights.Text(d.scenario); got != "B=0.7,D=0.3,cash=0" {
		t.Errorf("the weights are %s", got)
	}
}
