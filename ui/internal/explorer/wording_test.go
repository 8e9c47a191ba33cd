package explorer

import (
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

// monthly returns the explorer on twenty years of month ends.
func monthly(t *testing.T) *driver {
	t.Helper()
	set := market(240, "A", "B", "C")
	for row := range set.Panel.Dates {
		set.Panel.Dates[row] = series.NewDate(2000, row+2, 0)
	}
	d := drive(t, set, theme.For(theme.NoColour, false), 200, 60)
	d.scenario.Draws = 1
	d.scenario.Refit = 120
	d.scenario.Alpha = 0.95
	return d
}

func TestNoScreenSaysDayOfMonthlyData(t *testing.T) {
	daily := regexp.MustCompile(`(?i).{0,30}\b(days?|daily|today|yesterday|tomorrow)\b.{0,30}`)
	d := monthly(t)
	check := func(screen string) {
		t.Helper()
		if found := daily.FindString(screen); found != "" {
			t.Errorf("a screen says %q", found)
		}
	}
	for tab, v := range d.views {
		d.keys(tabKey(tab))
		for range v.Listed() {
			check(d.keys("v"))
			check(d.keys("?"))
			d.keys("esc")
		}
	}
	check(d.keys("1 , enter"))
	check(d.keys("esc esc x"))
	for _, setting := range study.Settings() {
		check(d.inPeriod(setting.Help + " " + setting.Usage + " " + setting.Formula))
	}
	wantText(t, d.keys("8"), "worst-months", "historical, 1 month")
}

func TestATypedReferenceHasNoUnitAndNoData(t *testing.T) {
	d := drive(t, sample(t, "dow30"), theme.For(theme.NoColour, false), 80, 24)
	d.keys("p")
	d.scenario.Alpha = 0.95
	d.scenario.Reference = "normal:10,2"
	screen := ansi.Strip(d.keys("2"))
	wantText(t, screen, "normal:10,2 · a typed reference", "ES 14.13 ") // 10 + 2φ(1.645)/0.05
	for _, stray := range []string{"dow30", "AXP", "1,41", "▲"} {
		if strings.Contains(screen, stray) {
			t.Errorf("the screen has %q:\n%s", stray, screen)
		}
	}
	if screen := d.keys(": limit enter 20 enter"); strings.Contains(screen, "2000%") {
		t.Errorf("a limit of 20 is taken for a percentage:\n%s", screen)
	}
	wantText(t, ansi.Strip(d.keys("1")), "dow30", "No effect here: reference, limit.")
}

func TestViewsOfOnePeriodSaySoUnderAHorizon(t *testing.T) {
	d := monthly(t)
	d.scenario.Horizon = 3
	wantText(t, d.keys("1"), "historical, 3 months", "for 1 month only")
	wantText(t, d.keys("6 v v"), "Two assets' 1-month losses")
	d.scenario.Window = 100
	wantText(t, d.keys("1"), "The headline uses all dates, not the window.")
	for _, tab := range []string{"4", "5", "7"} {
		wantText(t, d.keys(tab), "horizon (1 month only)")
	}
}
