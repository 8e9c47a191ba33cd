package view

import (
	"errors"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// compared returns the chosen models, the user's own forecast, and the one under the cursor.
func compared(c *Context, b study.Backtest) []string {
	models := c.chosen()
	ranked := b.Models.Names
	if i := ownRow(b); i >= 0 {
		models = append(models, ranked[i])
	}
	if i := c.selected(ranked) - 1; i >= 0 && !slices.Contains(models, ranked[i]) {
		models = append(models, ranked[i])
	}
	return models
}

// ModelsPlot is also the backtest command's picture.
var ModelsPlot = Plot{
	Name:    "models",
	About:   "the VaR of the chosen models together, over time",
	Asks:    Asks{study.AskBands},
	Ignores: testsOnly,
	Command: command.Call{Name: command.Backtest, With: command.Series, Under: command.DrawnModels},
	Share:   4,
	Timed:   true,
	Build:   modelsPanel,
}

// modelsPanel draws each model's VaR over the worst loss in each column. The first model picks the columns' days.
func modelsPanel(c *Context) (Panel, error) {
	b, err := everyModel(c)
	if err != nil {
		return Panel{}, err
	}
	var timelines []timeline
	var colours []theme.Style
	for k, name := range compared(c, b) {
		t, failure := c.timeline(name)
		if errors.Is(failure, study.ErrPending) && k == 0 {
			return Panel{}, failure
		}
		if failure != nil {
			err = failure // the ranking says why, so it matters only if no model is left
			continue
		}
		timelines = append(timelines, t)
		colours = append(colours, theme.Series(k))
	}
	if timelines == nil {
		return Panel{}, err
	}
	first := timelines[0]
	stops := first.stops()
	places := first.middles()
	plot := first.plot(c.Units().Axis("loss"))
	plot.Y.Room = 0.1
	losses := column(stops, func(day int) float64 { return max(0, first.Losses[day]) })
	plot.Add(chart.Series{Label: "worst " + first.Period, Kind: chart.Steps, Style: theme.Shadow, X: places, Y: losses})
	for k, t := range slices.Backward(timelines) {
		plot.Add(chart.Series{Label: t.Model, Kind: chart.Solid, Style: colours[k], X: places, Y: t.on(stops, t.VaR)})
	}
	return Panel{Title: "VaR at " + tabular.Level(c.Alpha) + " of the chosen models", Chart: plot}, nil
}

var exceptionsPlot = Plot{
	Name:    "exceptions",
	About:   "when each model was breached, to see if breaches bunch",
	Asks:    Asks{study.AskBacktest},
	Ignores: testsOnly,
	Command: command.Call{Name: command.Backtest, Under: command.EveryModel},
	Share:   6,
	Build:   scored("Exceptions over time", exceptionsTable),
}

// exceptionsTable marks each model's exceptions on the days that the user has zoomed to, or else on all.
func exceptionsTable(c *Context, b study.Backtest) *chart.Table {
	from, to := max(b.Window, c.State.From), min(c.State.To, len(b.Losses))
	if to-from < 2 {
		from, to = b.Window, len(b.Losses)
	}
	table := modelTable(b)
	table.Count("exc.", func(m scoredModel) int { return m.Exceptions }).Spare(1)
	table.Draw(timeAxis(b.Scope, from, to), func(m scoredModel) chart.Graphic {
		marks := []chart.Mark{{At: float64(from), Glyph: ' '}} // a model with no exception still has the axis
		if m.Pending {
			return chart.Graphic{Marks: marks}
		}
		t, err := c.timeline(m.name)
		for day := from; day < to && err == nil; day++ {
			if t.isException(day) {
				marks = append(marks, chart.Mark{At: float64(day), Glyph: '×', Style: verdicts[t.Verdict].style})
			}
		}
		return chart.Graphic{Marks: marks}
	})
	return dimPending(table.Chart(), b)
}
