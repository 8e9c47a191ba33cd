package view

import (
	"fmt"
	"slices"

	"riskscope/model/direction"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// OrthantPlot is also the direction command's picture.
var OrthantPlot = Plot{
	Name:    "orthant",
	About:   "a scatter of two assets, with the corner that holds their worst days",
	Asks:    Asks{study.AskPlane},
	Ignores: sizeOfTheBook,
	Command: command.Call{Name: command.Direction},
	Share:   3,
	Build:   orthantPanel,
}

func orthantPanel(c *Context) (Panel, error) {
	p, err := c.Plane()
	if err != nil {
		return Panel{}, err
	}
	plot := pairPlane(c, p)
	plot.Square = true
	outside, inside := splitDays(p)
	plot.Add(
		outside,
		orthantRegion(p, offThePlot(plot)),
		through("curve", chart.Line, theme.VaR, p.Curve...),
		inside,
		landmark{at: p.Upper, name: "upper", glyph: '●', style: upperPointStyle}.series(),
		landmark{at: p.Marginal, name: "alone", glyph: '✚', style: theme.Plain}.series(),
	)
	landmark{at: p.Lower, name: "VaR", glyph: '◉', style: theme.VaR.On(theme.VaR), side: chart.Level}.callOut(plot)
	title := fmt.Sprintf("The orthant that holds %s of the %ss", tabular.Level(1-c.Alpha), c.period())
	return Panel{Title: title, Chart: plot}, nil
}

// upperPointStyle is that of the upper VaR point, whose opposite orthant holds the share α.
var upperPointStyle = theme.Series(1)

// orthantRegion is a square with its corner at the VaR, so large that only that corner shows.
func orthantRegion(p study.Plane, side float64) chart.Series {
	first, second := ahead(p.Lower, p.Edges[0], side), ahead(p.Lower, p.Edges[1], side)
	opposite := ahead(first, p.Edges[1], side)
	region := through("orthant", chart.Region, theme.Tint, first, p.Lower, second, opposite)
	region.Traced = true
	return region
}

// splitDays returns the days outside the orthant as a cloud, and those inside it one by one.
func splitDays(p study.Plane) (outside, inside chart.Series) {
	var out, in []direction.Point
	for day, x := range p.X {
		point := direction.Point{X: x, Y: p.Y[day]}
		if _, found := slices.BinarySearch(p.Inside, day); found {
			in = append(in, point)
		} else {
			out = append(out, point)
		}
	}
	return through("", chart.Cloud, theme.Dim, out...), through("", chart.Dots, theme.Exception, in...)
}
