package view

import (
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/theme"
)

var replayPlot = Plot{
	Name:    "replay",
	About:   "any past dates on these weights, day by day and by asset",
	Asks:    Asks{study.AskReplayed},
	Ignores: ofTheOdds,
	Command: command.Call{Name: command.Stress},
	Share:   1,
	Build:   replayPanel,
}

func replayPanel(c *Context) (Panel, error) {
	r, err := c.Replayed()
	if err != nil {
		return Panel{}, err
	}
	lacksData := func(i int) bool { return slices.Contains(r.Missing, r.Parts.Names[i]) }
	bars := outcomeBars(c, outcome{returns: r.Returns, parts: r.Parts, units: c.CostUnits(), lacksData: lacksData})
	return Panel{
		Title:   "These weights, held from " + r.From,
		Chart:   chart.Stack{Top: replayPath(c, r), Bottom: bars},
		Finding: ReplayFinding(c, r),
	}, nil
}

// replayPath draws the loss so far, bright within the replayed dates and dim after them.
func replayPath(c *Context, r study.Replayed) *chart.Plot {
	plot := &chart.Plot{X: timeAxis(study.Scope{Dates: r.Dates}, 0, len(r.Path)), Y: c.CostUnits().Axis("loss so far")}
	if r.Dates == nil {
		plot.X.Title = "rows on"
	}
	plot.Y.FromZero = true
	plot.Y.Room = 0.15
	run := c.perColumn(len(r.Path))
	during := peaks(r.Path, 0, r.Periods, run)
	during.Label = "replay"
	during.Style = theme.Measure
	during.Traced = true
	if r.Periods < len(r.Path) {
		after := peaks(r.Path, r.Periods, len(r.Path), run)
		after.Label = "afterwards"
		after.Style = theme.Shade
		plot.Add(after)
	}
	plot.Add(during)
	plot.Callouts = []chart.Callout{
		{X: float64(r.Periods - 1), Y: r.Loss, Text: c.CostUnits().Amount(r.Loss), Style: theme.Bold},
	}
	return plot
}

func (c *Context) isDated() bool { return c.Panel().Dates != nil }
