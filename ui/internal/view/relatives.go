package view

import (
	"fmt"

	"riskscope/model/direction"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/theme"
)

// The styles of the lower and the upper Cousin–Di Bernardino point, in every plot.
var (
	cousinStyle      = theme.Series(5)
	upperCousinStyle = theme.Series(0)
)

var relativesPlot = Plot{
	Name:    "relatives",
	About:   "other ways to define a VaR of two assets, on the same days",
	Asks:    Asks{study.AskPlane},
	Ignores: sizeOfTheBook,
	Command: command.Call{Name: command.Direction},
	Share:   3,
	Build:   relativesPanel,
}

func relativesPanel(c *Context) (Panel, error) {
	p, err := c.Plane()
	if err != nil {
		return Panel{}, err
	}
	plot := pairPlane(c, p)
	reach := offThePlot(plot)
	enlargeLosses(plot, p)
	left, down := direction.Point{X: -1}, direction.Point{Y: -1}
	across := direction.Point{X: 1, Y: -1}
	halves := direction.Point{X: p.SumVaR / 2, Y: p.SumVaR / 2}
	corner := direction.Point{X: p.MaximumVaR, Y: p.MaximumVaR}
	side := reach / 2
	plot.Add(
		chart.Series{Kind: chart.Cloud, Style: theme.Dim, X: p.X, Y: p.Y},
		through("sum", chart.Line, theme.Series(2), ahead(halves, across, -side), ahead(halves, across, side)),
		through("max", chart.Dashed, theme.Series(3), ahead(corner, left, reach), corner, ahead(corner, down, reach)),
		through("EP lower", chart.Line, theme.Series(1), p.LowerOrthant...),
		through("EP upper", chart.Line, theme.VaR, p.UpperOrthant...),
	)
	landmark{at: p.UpperCousin, name: "upper Cousin", glyph: '◆', style: upperCousinStyle}.callOut(plot)
	landmark{at: p.Cousin, name: "Cousin", glyph: '▲', style: cousinStyle, side: chart.Level}.callOut(plot)
	landmark{at: p.Lower, name: "directional", glyph: '◉', style: theme.VaR, side: chart.Below}.callOut(plot)
	return Panel{Title: "Embrechts–Puccetti (EP) and other VaRs", Chart: plot, Finding: RelativesFinding(c, p)}, nil
}

// enlargeLosses cuts the axes to the quarter in which both assets lose, where the relatives lie close together.
// An axis stays whole if a point lies among its gains.
func enlargeLosses(plot *chart.Plot, p study.Plane) {
	if min(p.Lower.X, p.Cousin.X, p.UpperCousin.X) > p.Mean.X {
		plot.X.Min = p.Mean.X
	}
	if min(p.Lower.Y, p.Cousin.Y, p.UpperCousin.Y) > p.Mean.Y {
		plot.Y.Min = p.Mean.Y
	}
}

// RelativesFinding gives the pair's other multivariate VaRs.
func RelativesFinding(c *Context, p study.Plane) string {
	u := c.Units()
	return fmt.Sprintf(
		"Cousin–Di Bernardino gives %s, its upper form %s; the VaR of the sum is %s, and of the maximum %s.",
		c.coordinates(p.Cousin), c.coordinates(p.UpperCousin), u.Amount(p.SumVaR), u.Amount(p.MaximumVaR))
}
