package view

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Blend returns the risk of the three ways to combine the held assets.
func Blend(c *Context, b study.Blend) *chart.Table {
	u := c.Units()
	table := &chart.Table{Columns: []chart.Column{{Title: "held assets as", Left: true}, {Title: "VaR"}, {Title: "ES"}}}
	for i, tail := range []study.Tail{b.Mixture, b.Barycenter, b.Portfolio} {
		table.Add(styled(Text([]string{"mixture", "barycenter", "portfolio"}[i]), theme.Series(2-i)), Cell(tail.VaR, u.Amount), Cell(tail.ES, u.Amount))
	}
	return table
}

func blendPanel(c *Context) (Panel, error) {
	b, err := c.Blend()
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	plot := &chart.Plot{X: levelAxis("level", 0.001, 0.999), Y: u.Axis("loss")}
	levels, places := levelsOn(plot.X, 2*c.Width)
	// The mixture's CDF is cheap and its quantiles are not, so it is drawn from the losses.
	losses := floats.Span(make([]float64, 80), b.Mixed.Quantile(0.001), b.Mixed.Quantile(0.999))
	plot.Series = []chart.Series{
		{Label: "mixture", Style: theme.Series(2), X: column(losses, func(x float64) float64 { return dist.Score(max(0.001, min(0.999, b.Mixed.CDF(x)))) }), Y: losses},
		{Label: "barycenter", Style: theme.Series(1), X: places, Y: column(levels, b.InStep.Quantile)},
		{Label: "portfolio", Style: theme.Series(0), X: places, Y: column(levels, b.Observed.Quantile)},
	}
	return Panel{"Barycenter, mixture and portfolio", chart.Stack{Top: plot, Bottom: Blend(c, b)}, fmt.Sprintf(
		"The barycenter gives no credit for diversification: its VaR is %s, and the portfolio's %s.", u.Amount(b.Barycenter.VaR), u.Amount(b.Portfolio.VaR))}, nil
}

// Periods returns a row for each period, and one for their barycenter.
func Periods(c *Context, b study.Barycenter) *chart.Table {
	u := c.Units()
	table := &chart.Table{Columns: []chart.Column{{Title: "from", Left: true}, {Title: "to", Left: true, Spare: 2}, {Title: "trust"}, {Title: "sd", Spare: 1}, {Title: "VaR"}, {Title: "ES"}}}
	for k, p := range b.Periods {
		table.Add(styled(Text(p.From), theme.Series(k+2)), Text(p.To), Cell(p.Trust, tabular.Share), Cell(p.PortfolioSD, u.Amount), Cell(p.VaR, u.Amount), Cell(p.ES, u.Amount))
	}
	table.Add(styled(Text("barycenter"), measureStyle), Text(""), Text(""), Cell(b.PortfolioSD, u.Amount), Cell(b.VaR, u.Amount), Cell(b.ES, u.Amount))
	return table
}

// PeriodsFinding gives the portfolio's risk under the barycenter.
func PeriodsFinding(c *Context, b study.Barycenter) string {
	u := c.Units()
	return fmt.Sprintf("Under the normal barycenter of %s, the portfolio's VaR at %s is %s and its ES %s.", tabular.Counting(len(b.Periods), "period"), tabular.Level(c.Alpha), u.Amount(b.VaR), u.Amount(b.ES))
}

func periodsPanel(c *Context) (Panel, error) {
	b, err := c.Barycenter()
	if err != nil {
		return Panel{}, err
	}
	plot := &chart.Plot{X: levelAxis("level", 0.5, 0.999), Y: c.Units().Axis("loss")}
	levels, places := levelsOn(plot.X, 2)
	add := func(label string, style theme.Style, g study.Gaussian) {
		plot.Add(chart.Series{Label: label, Style: style, X: places, Y: column(levels, dist.Normal{Mean: g.PortfolioMean, SD: g.PortfolioSD}.Quantile)})
	}
	for k, p := range b.Periods {
		add("from "+p.From, theme.Series(k+2), p.Gaussian)
	}
	add("barycenter", measureStyle, b.Gaussian)
	plot.Add(mark("", '●', measureStyle|theme.Bold, dist.Score(c.Alpha), b.VaR))
	return Panel{"The barycenter of periods", chart.Stack{Top: plot, Bottom: Periods(c, b)}, PeriodsFinding(c, b)}, nil
}
