package explorer

import (
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"

	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

func small(t *testing.T) *driver {
	t.Helper()
	d := drive(t, market(400, "A", "B", "C"), &theme.Theme{}, 100, 30)
	d.settle()
	return d
}

func wantText(t *testing.T, screen string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(screen, text) {
			t.Fatalf("%q is not on the screen:\n%s", text, screen)
		}
	}
}

func TestAHeldKeyIsOneStepAndQueuesNoWork(t *testing.T) {
	d := small(t)
	for range 3 {
		d.send(key("DD"))
	}
	if d.scenario.Delta != 0.1 || len(d.waiting) != 1 {
		t.Errorf("δ is %v, with %d commands waiting", d.scenario.Delta, len(d.waiting))
	}
	d.keys("a u")
	if d.scenario.Delta != 0.1 || d.scenario.Alpha != 0.99 {
		t.Errorf("one undo gives δ %v and α %v", d.scenario.Delta, d.scenario.Alpha)
	}
	d.keys("u")
	if !reflect.DeepEqual(d.scenario, study.Defaults()) {
		t.Errorf("two give %+v", d.scenario)
	}
	d.keys("U")
	if d.scenario.Delta != 0.1 {
		t.Errorf("redo gives δ %v", d.scenario.Delta)
	}
}

func TestAnIdleExplorerAsksForNothing(t *testing.T) {
	if _, command := small(t).Update(tick{}); command != nil {
		t.Error("a tick led to more work")
	}
}

func TestABadValueLeavesTheSetting(t *testing.T) {
	d := small(t)
	wantText(t, d.keys("enter 150 enter"), "150")
	wantText(t, d.keys("esc W Z=1 enter"), `no asset is named "Z"`)
	if !reflect.DeepEqual(d.scenario, study.Defaults()) {
		t.Errorf("the scenario is %+v", d.scenario)
	}
}

func TestTheSpectrumCarriesIntoEveryView(t *testing.T) {
	d := small(t)
	d.keys("3 s s")
	for _, tab := range []string{"1", "2", "4", "8"} {
		_, main, _ := strings.Cut(d.keys(tab), "││")
		wantText(t, main, "Exp")
	}
}

func TestAFileThatFailsLeavesTheData(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"bad.csv":  "Date,X\n2024-03-11,1\n2024-03-12,oops\n",
		"good.csv": "Date,X\n2024-03-11,1\n2024-03-12,1.1\n2024-03-13,1.2\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	d := small(t)
	wantText(t, d.keys("o bad enter"), "line 3", `"oops"`)
	wantText(t, d.keys("esc"), "made up")
	wantText(t, d.keys("o good enter"), "good · 1 asset")
	wantText(t, d.keys("i t t enter"), "kind: returns (as you chose)")
	wantText(t, d.keys("esc u u"), "made up")
}

func TestTheMouseMovesTabsSlidersAndTheCut(t *testing.T) {
	d := drive(t, sample(t, "dow30"), &theme.Theme{}, 160, 45)
	d.clickOn(t, "Clusters", 0, 0)
	d.clickOn(t, "●", -4, 0)
	d.clickOn(t, "▼ cut", 22, 2)
	if d.tab != 3 || d.scenario.Alpha >= 0.99 || d.scenario.Clusters != 2 {
		t.Errorf("tab %d, α %v, %d clusters", d.tab, d.scenario.Alpha, d.scenario.Clusters)
	}
}

func TestASCIIIsASCII(t *testing.T) {
	d := drive(t, market(120, "A", "B", "C"), theme.For(theme.NoColour, true), 160, 45)
	d.scenario.Draws = 9
	check := func(screen string) {
		t.Helper()
		if i := strings.IndexFunc(screen, func(c rune) bool { return c > 127 }); i >= 0 {
			t.Fatalf("%.1q is on the screen:\n%s", screen[i:], screen)
		}
	}
	for tab, v := range d.views {
		d.keys(fmt.Sprint(tab + 1))
		for range v.Plots {
			check(d.keys("v"))
		}
		check(d.keys("?"))
		d.keys("esc")
	}
	check(d.keys("0"))
	check(d.keys(":"))
}

// A time plot shows the baseline on the current dates, which makes a third selection of the data.
func TestABaselineOnOtherDatesSettles(t *testing.T) {
	d := drive(t, market(100, "A", "B", "C"), &theme.Theme{}, 160, 45)
	d.keys("down down down down down right p u")
	if d.baseline.From == nil {
		t.Fatal("the baseline is on the same dates")
	}
	d.scenario.Volatility = []study.Amount{{Value: 2}}
	if screen := d.keys("5"); strings.Contains(screen, "working") || !strings.Contains(screen, "baseline") {
		t.Errorf("the screen is\n%s", screen)
	}
}

func TestHelpSaysHowToReachTheCursor(t *testing.T) {
	d := drive(t, market(120, "A", "B", "C"), theme.For(theme.NoColour, false), 80, 24)
	wantText(t, d.keys("?"), "Press , or . to move it")
	wantNone(t, d.keys("esc 2 ?"), "Press , or .") // the fan has none
}
