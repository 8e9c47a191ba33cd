package view

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"riskscope/model/study"
)

func TestColumnsShareOutTheDaysInView(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		line := timeline{from: rapid.IntRange(0, 50).Draw(t, "from"), columns: rapid.IntRange(1, 60).Draw(t, "columns")}
		line.to = line.from + line.columns + rapid.IntRange(0, 500).Draw(t, "more days")
		for day := line.from; day < line.to; day++ {
			if k := line.columnOf(day); day < line.start(k) || day >= line.start(k+1) || k >= line.columns {
				t.Fatalf("day %d is given column %d", day, k)
			}
		}
	})
}

func TestAColumnShowsItsWorstExceptionOrElseItsWorstLoss(t *testing.T) {
	line := timeline{to: 6, columns: 2, Bands: study.Bands{
		Scope: study.Scope{Losses: []float64{5, 2, 1, 1, 3, 2}},
		VaR:   []float64{6, 1, 0, 4, 4, 4},
	}}
	stops := line.stops()
	if !slices.Equal(stops, []int{1, 4}) {
		t.Fatalf("the columns show the days %v", stops)
	}
	// The loss of 5 was no exception, and that of 1 was; beside a VaR of 1 either would say the opposite.
	dots, exceptions := line.days(stops, false)
	if !slices.Equal(exceptions.Y, []float64{2}) || !slices.Equal(dots.X, []float64{3, 4, 5}) {
		t.Errorf("the marks are at %v, and the dots on the days %v", exceptions.Y, dots.X)
	}
}

func TestZoomKeepsTheLatestDayAndPanLeavesIt(t *testing.T) {
	line := timeline{from: 600, to: 1000, Bands: study.Bands{Scope: study.Scope{Losses: make([]float64, 1000)}}}
	var s State
	s.zoom(line, 0.5)
	if s.From != 800 || s.To != 1000 {
		t.Errorf("zooming in shows %d to %d", s.From, s.To)
	}
	s.pan(line, -1)
	if s.From != 500 || s.To != 900 {
		t.Errorf("panning shows %d to %d", s.From, s.To)
	}
	s.zoom(line, 4)
	if s.From != 0 || s.To != 1000 {
		t.Errorf("zooming out shows %d to %d", s.From, s.To)
	}
}

func TestTheCursorStartsOnTheWorstDayAndReadsItsForecast(t *testing.T) {
	c := crashContext(t, 52)
	c.Window = 250
	line, err := c.timeline(c.BandModel())
	if err != nil {
		t.Fatal(err)
	}
	c.State.moveCursor(line, 1, true)
	panel, err := bandsPanel(c)
	if err != nil {
		t.Fatal(err)
	}
	days, err := c.Series(c.BandModel())
	if err != nil {
		t.Fatal(err)
	}
	crash := days[700-c.Window]
	amount := c.Units().Amount
	want := crash.Date + ": loss " + amount(crash.Loss) + ", VaR " + amount(crash.VaR) + ", ES " + amount(crash.ES) +
		", worst ES " + amount(crash.Upper) + ": an exception."
	if panel.Finding != want {
		t.Errorf("the read-out is\n%s\nwant\n%s", panel.Finding, want)
	}
}

func TestACrisisIsShownWithTheHistoryBeforeIt(t *testing.T) {
	c := crashContext(t, 52)
	c.Window = 250
	before := c.Scenario
	if err := NextEpisode(c); err != nil {
		t.Fatal(err)
	}
	line, err := c.timeline(c.BandModel())
	if err != nil {
		t.Fatal(err)
	}
	keepsHistory := line.hasForecast(line.from) && c.From == before.From
	if !line.shows(700) || !keepsHistory || !strings.HasPrefix(c.Message, "Crisis 1") {
		t.Errorf("%q shows the days %d to %d, from the date %v", c.Message, line.from, line.to, c.From)
	}
}
