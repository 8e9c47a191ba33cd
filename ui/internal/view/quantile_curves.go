package view

import (
	"fmt"
	"math"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var curvesPlot = Plot{
	Name:     "curves",
	About:    "the quantile curves of two assets in four directions at once",
	Asks:     Asks{study.AskPlane},
	Ignores:  sizeOfTheBook,
	Command:  command.Call{Name: command.Direction},
	Share:    3,
	Unlisted: true,
	Build:    curvesPanel,
}

// quarterStyles tell the four directions apart, from the scenario's own.
var quarterStyles = []theme.Style{theme.VaR, theme.Series(1), theme.Series(2), theme.Series(3)}

// quarterTurns returns the picture at the scenario's angle, and after each quarter of a turn from it.
func quarterTurns(c *Context) ([]study.Plane, error) {
	const quarter, whole = 90, 360 // degrees
	own, err := c.Plane()
	planes := []study.Plane{own}
	for turn := quarter; turn < whole && err == nil; turn += quarter {
		turned := c.Scenario
		turned.Angle = new(math.Mod(own.Angle+whole+float64(turn), whole))
		var next study.Plane
		next, err = c.With(turned).Plane()
		planes = append(planes, next)
	}
	return planes, err
}

func curvesPanel(c *Context) (Panel, error) {
	planes, err := quarterTurns(c)
	if err != nil {
		return Panel{}, err
	}
	own, opposite := planes[0], planes[2]
	cloud := thinnedCloud(c, own)
	plot := &chart.Plot{X: curvesAxis(c, own.Names[0], cloud.X), Y: curvesAxis(c, own.Names[1], cloud.Y)}
	plot.Add(cloud)
	for i, p := range planes {
		plot.Add(through(fmt.Sprintf("%.0f°", p.Angle), chart.Line, quarterStyles[i], p.Curve...))
	}
	for i, p := range planes {
		plot.Add(landmark{at: p.Lower, glyph: '◉', style: quarterStyles[i]}.series())
	}
	share := tabular.Level(1 - c.Alpha)
	finding := fmt.Sprintf("An orthant with its corner on a curve holds %s of the %ss. "+
		"The VaR ◉ is %s at %.0f°, and %s at %.0f°.",
		share, c.period(), c.coordinates(own.Lower), own.Angle, c.coordinates(opposite.Lower), opposite.Angle)
	return Panel{Title: "Quantile curves in four directions", Chart: plot, Finding: finding}, nil
}

// curvesAxis reaches some way beyond the VaRs, so that the curves fill the plot at a low α too.
func curvesAxis(c *Context, name string, losses []float64) chart.Axis {
	const beyond = 0.1 // of the tail
	sample := dist.NewSample(losses)
	tail := beyond * min(c.Alpha, 1-c.Alpha)
	return c.Units().Axis(name + " loss").Cover([]float64{sample.Quantile(tail), sample.Quantile(1 - tail)})
}

// thinnedCloud draws evenly spaced days as dots, since the shades of a whole cloud would take the curves' colours.
func thinnedCloud(c *Context, p study.Plane) chart.Series {
	const dotsPerColumn = 6
	stride := 1 + len(p.X)/(dotsPerColumn*max(1, c.Width))
	cloud := chart.Series{Kind: chart.Dots, Style: theme.Dim, Loose: true}
	for day := 0; day < len(p.X); day += stride {
		cloud.X = append(cloud.X, p.X[day])
		cloud.Y = append(cloud.Y, p.Y[day])
	}
	return cloud
}
