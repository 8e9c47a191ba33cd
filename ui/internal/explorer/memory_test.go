package explorer

import (
	"runtime"
	"testing"
	"weak"

	"riskscope/data"
	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/theme"
)

func TestAClosedFilesResultsAreReleasedAndUndoWorksThemOutAgain(t *testing.T) {
	d := drive(t, market(300, "A", "B"), theme.For(theme.Dark, false), 100, 30)
	d.keys("a")
	closed, set, alpha := weak.Make(d.study), d.set, d.scenario.Alpha
	d.open(data.Source{Sample: "dow30"}, nil)
	d.keys("1")
	runtime.GC()
	if d.set == set || closed.Value() != nil {
		t.Fatalf("%s is open, and the closed file's study is %p", d.set.Panel.Name, closed.Value())
	}
	d.keys("u")
	if d.set != set || d.query().Panel() != set.Panel || d.scenario.Alpha != alpha {
		t.Errorf("undo gave %s at α %v", d.query().Panel().Name, d.scenario.Alpha)
	}
}

func TestUndoKeepsTheLatestClosedFilesWithinItsBytes(t *testing.T) {
	const megabyte = 1 << 20
	column := series.Series{Values: make([]float64, megabyte/8)}
	for megabytes, want := range map[int]int{1: 20, 10: 3, 100: 1} {
		panel := new(series.Panel)
		for range megabytes {
			panel.Series = append(panel.Series, column)
		}
		var h history
		now := document{set: &data.Set{Panel: panel}, scenario: study.Defaults()}
		for range 20 {
			h.record(now, "")
			h.closeFile(now)
			now.set = &data.Set{Panel: &series.Panel{Series: panel.Series}}
		}
		if got := h.closedBytes(now.set) / megabyte; got != want*megabytes || len(h.past) != 2*want {
			t.Errorf("of files of %d MB, %d MB and %d steps are kept", megabytes, got, len(h.past))
		}
	}
}
