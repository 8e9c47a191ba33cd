package view

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// WorstDaysPlot is also the aggregate command's picture.
var WorstDaysPlot = Plot{
	Name:    "worst-days",
	About:   "which positions lost the money on the portfolio's worst days",
	Asks:    Asks{study.AskWorstDays},
	Ignores: []string{"seed"}, // of the rearrangement
	Command: command.Call{Name: command.Aggregate},
	Share:   1,
	Build:   worstDaysPanel,
}

func worstDaysPanel(c *Context) (Panel, error) {
	w, err := c.WorstDays()
	if err != nil {
		return Panel{}, err
	}
	days := c.span() + c.stretches()
	finding := fmt.Sprintf("On average %s of the portfolio's %d worst %s are shared with a position's own %d worst.",
		tabular.Tenths(w.Shared), w.Days, days, w.Days)
	title := fmt.Sprintf("Mean loss on the %d worst %s", w.Days, days)
	return Panel{Title: title, Chart: worstDaysBars(c, w), Finding: finding}, nil
}

// worstDaysBars draws each position's loss on the portfolio's worst days, and marks that on its own worst.
func worstDaysBars(c *Context, w study.WorstDays) *chart.Table {
	u := c.Units().PartsOf(floats.Sum(w.Together))
	axis := u.Axis("")
	axis.Room = 0.1
	t := tabular.Of(byFalling(w.Together))
	t.Text("asset", func(i int) string { return w.InOwnTail.Names[i] })
	t.Count("shared", func(i int) int { return w.InOwnTail.Values[i] }).Spare(1)
	t.Number("loss", u.Amount, func(i int) float64 { return w.Together[i] }).In(theme.Measure)
	t.Draw(axis, func(i int) chart.Graphic {
		g := chart.Graphic{Bar: &w.Together[i], Style: theme.Measure}
		if w.Together[i] < 0 {
			g.Style = theme.Good
		}
		g.Marks = []chart.Mark{{At: w.Alone[i], Glyph: '◇', Style: inStepStyle}}
		return g
	})
	table := t.Chart()
	table.Scroll = c.State.Scroll
	table.Key = []chart.Span{{Text: "◇ own worst", Style: inStepStyle}}
	return table
}
