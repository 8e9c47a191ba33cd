package view

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/theme"
)

var drawdownPlot = Plot{
	Name:    "drawdown",
	About:   "how far the portfolio stood below its peak, over time",
	Asks:    Asks{study.AskDrawdown},
	Ignores: ofTheOdds,
	Command: command.Call{Name: command.Stress, With: command.Series},
	Share:   1,
	Timed:   true,
	Build:   drawdownPanel,
}

func drawdownPanel(c *Context) (Panel, error) {
	d, err := c.Drawdown()
	if err != nil {
		return Panel{}, err
	}
	from, to := c.State.From, min(c.State.To, len(d.Falls))
	if from >= to {
		from = 0
		to = len(d.Falls)
	}
	u := c.CostUnits()
	plot := &chart.Plot{X: timeAxis(study.Scope{Dates: d.Dates}, from, to), Y: u.Axis("below the peak")}
	plot.Y.FromZero = true
	plot.Y.Room = 0.15
	falls := peaks(d.Falls, from, to, c.perColumn(to-from))
	falls.Style = theme.Measure
	falls.Traced = true
	plot.Add(falls)
	if deepest := from + floats.MaxIdx(d.Falls[from:to]); d.Falls[deepest] > 0 {
		depth := d.Falls[deepest]
		plot.Callouts = []chart.Callout{{X: float64(deepest), Y: depth, Text: u.Amount(depth), Style: theme.Bold}}
	}
	return Panel{Title: "Drawdown, at constant weights", Chart: plot, Finding: DrawdownFinding(c, d)}, nil
}

// perColumn is at least the number of periods in a column, of a plot that shows so many.
func (c *Context) perColumn(periods int) int {
	const margins = 2 * chart.Gutter
	columns := max(1, c.Width-margins)
	return (periods + columns - 1) / columns
}

// peaks is the area under the values from ≤ t < to. Each step takes the greatest of a run, so
// if that is at least a column long, no column can miss the top.
func peaks(values []float64, from, to, run int) chart.Series {
	area := chart.Series{Kind: chart.Area}
	for start := from; start < to; start += run {
		end := min(to, start+run)
		top := slices.Max(values[start:end])
		area.X = append(area.X, float64(start)-0.5, float64(end)-0.5)
		area.Y = append(area.Y, top, top)
	}
	return area
}
