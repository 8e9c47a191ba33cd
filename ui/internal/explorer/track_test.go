package explorer

import (
	"regexp"
	"slices"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"riskscope/ui/internal/theme"
)

func TestTheRecordSetsTheSDRangeAndItIsUndone(t *testing.T) {
	d := drive(t, sample(t, "dow30"), theme.For(theme.NoColour, false), 80, 24)
	wantText(t, ansi.Strip(d.keys("2")), "record", "sampling 2.8")
	wantText(t, ansi.Strip(d.keys("T")), "0.83 to 1.65 times", "lets the sd move only", "at top sd")
	if sd := d.scenario.SDRange; sd == nil || sd.Low != 0.00808 || sd.High != 0.0161 {
		t.Errorf("the sd range is %v", sd)
	}
	d.keys("u")
	if d.scenario.SDRange != nil {
		t.Errorf("undo leaves %v", d.scenario.SDRange)
	}
}

func TestTheTrackRecordFollowsDeltaOnStillAxes(t *testing.T) {
	d := drive(t, sample(t, "dow30"), theme.For(theme.NoColour, false), 80, 24)
	ticks := regexp.MustCompile(`\d+% ┤`)
	narrow := ansi.Strip(d.keys("2 V"))
	wide := ansi.Strip(d.keys("D D D D D D"))
	wantText(t, narrow, "18 of 31 ranges held")
	wantText(t, wide, "30 of 31 ranges held")
	before := ticks.FindAllString(narrow, -1)
	if after := ticks.FindAllString(wide, -1); before == nil || !slices.Equal(before, after) {
		t.Errorf("the axis moved from %q to %q", before, after)
	}
}
