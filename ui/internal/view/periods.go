package view

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// periodRow is a period, or their barycenter, which has no end and no trust.
type periodRow struct {
	study.Gaussian
	from, to string
	trust    *float64
	style    theme.Style
}

// periodStyle leaves out the colours that are like those of VaR and ES.
func periodStyle(period int) theme.Style {
	colours := []theme.Style{theme.Series(2), theme.Series(3), theme.Series(5), theme.Series(0)}
	return colours[period%len(colours)]
}

// Periods returns a row for each period, and one for their barycenter.
func Periods(c *Context, b study.Barycenter) *chart.Table {
	var rows []periodRow
	for k, p := range b.Periods {
		row := periodRow{Gaussian: p.Gaussian, from: p.From, to: p.To, trust: &p.Trust, style: periodStyle(k)}
		rows = append(rows, row)
	}
	amount := c.Units().Amount
	t := tabular.Of(append(rows, periodRow{Gaussian: b.Gaussian, from: "barycenter", style: theme.VaR}))
	t.Text("from", func(r periodRow) string { return r.from }).Styled(func(r periodRow) theme.Style { return r.style })
	t.Text("to", func(r periodRow) string { return r.to }).Spare(2)
	t.Maybe("trust", tabular.Share, func(r periodRow) *float64 { return r.trust })
	t.Number("sd", c.spread, func(r periodRow) float64 { return r.PortfolioSD }).Spare(1)
	t.Number("VaR", amount, func(r periodRow) float64 { return r.VaR })
	t.Number("ES", amount, func(r periodRow) float64 { return r.ES })
	return t.Chart()
}

// PeriodsHead returns the headline of a result.
func PeriodsHead(c *Context, b study.Barycenter) Head {
	line := []Figure{
		c.basis("normal barycenter", c.Horizon),
		c.amount("var", "VaR", b.VaR, theme.VaR),
		c.amount("es", "ES", b.ES, theme.Measure),
	}
	return Head{Lines: [][]Figure{line}, Finding: periodsFinding(c, b), Notes: b.Notes}
}

// periodsFinding gives the portfolio's risk under the barycenter.
func periodsFinding(c *Context, b study.Barycenter) string {
	u := c.Units()
	return fmt.Sprintf("Under the normal barycenter of %s, the portfolio's %sVaR at %s is %s and its ES %s.",
		tabular.Counting(len(b.Periods), "period"), c.span(), tabular.Level(c.Alpha), u.Amount(b.VaR), u.Amount(b.ES))
}

// bell returns the root of the density of a period's losses, so that its tail shows. Losses that never vary have none.
func bell(g study.Gaussian, losses []float64) []float64 {
	if g.PortfolioSD == 0 {
		return slices.Repeat([]float64{math.NaN()}, len(losses))
	}
	normal := dist.Normal{Mean: g.PortfolioMean, SD: g.PortfolioSD}
	return column(losses, func(loss float64) float64 { return math.Sqrt(normal.PDF(loss)) })
}

// bellsAxis depends on the periods alone, so that it holds still while α or the trust moves.
func bellsAxis(c *Context, b study.Barycenter) chart.Axis {
	const reach = 3.4 // standard deviations
	var ends []float64
	for _, p := range b.Periods {
		ends = append(ends, p.PortfolioMean-reach*p.PortfolioSD, p.PortfolioMean+reach*p.PortfolioSD)
	}
	return onWholeSteps(c.Units().Axis("loss").Cover(ends))
}

var periodsPlot = Plot{
	Name:    "periods",
	About:   "blend calm and wild years by how much you trust each",
	Asks:    Asks{study.AskBarycenter},
	Ignores: bootstrapOnly,
	Leading: []string{"split", "trust"},
	Command: command.Call{Name: command.Barycenter},
	Share:   1,
	Build:   periodsPanel,
}

func periodsPanel(c *Context) (Panel, error) {
	const fewestPoints = 16
	b, err := c.Barycenter()
	if err != nil {
		return Panel{}, err
	}
	unlabelled := func(int) []chart.Tick { return nil }
	plot := &chart.Plot{X: bellsAxis(c, b), Y: chart.Axis{Title: "√ density", FromZero: true, Ticks: unlabelled}}
	losses := floats.Span(make([]float64, max(fewestPoints, 2*c.Width)), plot.X.Min, plot.X.Max)
	tail := floats.Span(make([]float64, fewestPoints), b.VaR, max(b.VaR, plot.X.Max))
	plot.Add(
		chart.Series{
			Label: "barycenter", Kind: chart.Area, Style: theme.VaR,
			X: losses, Y: bell(b.Gaussian, losses), Traced: true,
		},
		chart.Series{Kind: chart.Area, Style: theme.Measure, X: tail, Y: bell(b.Gaussian, tail), Loose: true},
	)
	for k, p := range b.Periods {
		label := fmt.Sprint("period ", k+1)
		plot.Add(chart.Series{Label: label, Style: periodStyle(k), X: losses, Y: bell(p.Gaussian, losses)})
	}
	plot.Rules = []chart.Rule{c.lossRule("VaR", b.VaR, theme.VaR)}
	return Panel{
		Title:   fmt.Sprintf("Each period's normal %d-%s loss, blended", c.Horizon, b.Period),
		Chart:   chart.Stack{Top: plot, Bottom: Periods(c, b)},
		Finding: periodsFinding(c, b),
	}, nil
}
