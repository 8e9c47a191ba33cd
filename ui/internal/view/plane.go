package view

import (
	"riskscope/model/direction"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// pairPlane returns an empty plot of the pair's losses. Its axes hold all days but the most extreme,
// and depend on nothing else, so that they stand still while α or the angle moves.
func pairPlane(c *Context, p study.Plane) *chart.Plot {
	axis := func(asset int) chart.Axis {
		a := c.Units().Axis(p.Names[asset] + " loss").Cover(p.Extent[asset][:])
		a.Fixed = true
		return a.Settle()
	}
	return &chart.Plot{X: axis(0), Y: axis(1)}
}

// offThePlot is a distance that takes a line from anywhere in a plot to beyond its edge.
func offThePlot(plot *chart.Plot) float64 {
	return max(plot.X.Max-plot.X.Min, 2*(plot.Y.Max-plot.Y.Min))
}

// through returns a series of points that does not stretch the axes.
func through(label string, kind chart.Kind, style theme.Style, points ...direction.Point) chart.Series {
	return chart.Series{
		Label: label, Kind: kind, Style: style, Loose: true,
		X: column(points, func(p direction.Point) float64 { return p.X }),
		Y: column(points, func(p direction.Point) float64 { return p.Y }),
	}
}

func ahead(from, toward direction.Point, by float64) direction.Point {
	return direction.Point{X: from.X + by*toward.X, Y: from.Y + by*toward.Y}
}

// landmark is a point with a mark and a name.
type landmark struct {
	at    direction.Point
	name  string
	glyph rune
	style theme.Style
	side  chart.Side
}

func (l landmark) series() chart.Series {
	return mark(l.name, l.glyph, l.style|theme.Bold, l.at.X, l.at.Y)
}

// callOut names the point beside its mark, and not in the legend.
func (l landmark) callOut(plot *chart.Plot) {
	marked := l.series()
	marked.Label = ""
	plot.Add(marked)
	plot.Callouts = append(plot.Callouts, chart.Callout{
		X: l.at.X, Y: l.at.Y, Text: l.name, Style: l.style | theme.Bold, Side: l.side,
	})
}

func (c *Context) coordinates(p direction.Point) string {
	return "(" + c.Units().Amount(p.X) + ", " + c.Units().Amount(p.Y) + ")"
}
