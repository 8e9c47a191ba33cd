package view

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var distributionPlot = Plot{
	Name:    "distribution",
	About:   "a histogram of the losses, with the tail beyond VaR and the worst day",
	Asks:    Asks{study.AskHistoricalRisk},
	Command: command.Call{Name: command.Risk, Under: command.Historical},
	Share:   3,
	Build:   distributionPanel,
}

func distributionPanel(c *Context) (Panel, error) {
	r, err := c.Risk("historical")
	if err != nil {
		return Panel{}, err
	}
	h := c.histogram(r.Sample)
	plot := h.plot(theme.VaR, r.VaR)
	plot.Series[0].Traced = true
	plot.Series[1].Label = "the worst " + tabular.Level(1-c.Alpha)
	plot.Rules = []chart.Rule{c.lossRule("VaR", r.VaR, theme.VaR), c.lossRule("ES", r.ES, theme.Measure)}
	h.drawTruth(plot, r.Truth)
	c.markWorst(plot, h)
	title := fmt.Sprintf("Every %d-%s loss in the history", c.Horizon, r.Period)
	return Panel{Title: title, Chart: plot, Finding: tailFinding(c, r)}, nil
}

// markWorst puts a mark just above the last bar.
func (c *Context) markWorst(plot *chart.Plot, h histogram) {
	const clearance = 0.08 // of the plot's height
	loss, height := h.worst()
	height = min(plot.Y.Max, height+clearance*plot.Y.Max)
	plot.Add(mark("", '▼', theme.Exception, loss, height))
	text := "worst " + c.stretch() + " " + c.Units().Amount(loss)
	plot.Callouts = append(plot.Callouts, chart.Callout{X: loss, Y: height, Text: text, Style: theme.Exception})
}

func tailFinding(c *Context, r study.Risk) string {
	day := floats.MaxIdx(r.Losses)
	worst := "The worst lost " + c.Units().Amount(r.Losses[day])
	if r.Dates != nil && c.Horizon == 1 {
		worst += ", on " + r.When(day)
	}
	within := slices.IndexFunc(r.Sample, func(loss float64) bool { return loss > r.VaR })
	if within < 0 {
		return fmt.Sprintf("No %s lost more than VaR. %s.", c.stretch(), worst)
	}
	return fmt.Sprintf("%s of %s %s lost more than VaR. %s.",
		tabular.Whole(len(r.Sample)-within), tabular.Whole(len(r.Sample)), c.stretches(), worst)
}
