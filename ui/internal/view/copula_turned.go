package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var turnedPlot = Plot{
	Name:     "turned",
	About:    "a copula's VaR along any direction, from opposed to close dependence",
	Asks:     Asks{study.AskCopulaAt, study.AskCopulaCurves},
	Ignores:  sizeOfTheBook,
	Leading:  []string{"copula", "theta"},
	Command:  command.Call{Name: command.Direction},
	Share:    3,
	Aside:    true,
	Unlisted: true,
	Build:    turnedPanel,
}

func turnedPanel(c *Context) (Panel, error) {
	now, err := c.CopulaAt(c.Alpha, c.Theta)
	if err != nil {
		return Panel{}, err
	}
	curves, err := c.CopulaCurves()
	if err != nil {
		return Panel{}, err
	}
	p, err := c.Plane()
	if err != nil {
		return Panel{}, err
	}
	plot := turnedCurves(c, curves, now)
	finding := fmt.Sprintf("At θ = %s the orthant at (%s, %s) holds %s of two losses that run evenly from 0 to 1.",
		tabular.Short(now.Theta), tabular.Thousandths(now.Turned.X), tabular.Thousandths(now.Turned.Y),
		tabular.Level(1-now.Alpha))
	title := fmt.Sprintf("VaR under the %s copula, along %.0f°", now.Family, p.Angle)
	return Panel{Title: title, Chart: plot, Finding: finding}, nil
}

// turnedCurves draws the VaR's first component, or its second where the direction leaves the first standing.
func turnedCurves(c *Context, curves []study.CopulaCurve, now study.Copula) *chart.Plot {
	const leastTravel = 0.05
	plot := &chart.Plot{X: evenLevels(), Y: chart.Axis{Title: "first loss", Max: 1, Fixed: true}}
	plot.X.Title = "α"
	travel := chart.Axis{}.Cover(curves[0].X)
	standing := travel.Max-travel.Min < leastTravel
	cursor := now.Turned.X
	if standing {
		plot.Y.Title = "second loss"
		cursor = now.Turned.Y
	}
	for _, curve := range curves {
		line := chart.Series{Label: thetaName(curve), Style: thetaStyle(c, curve), X: curve.Levels, Y: curve.X}
		if standing {
			line.Y = curve.Y
		}
		plot.Add(line)
	}
	plot.Add(mark("", '◉', theme.VaR|theme.Bold, now.Alpha, cursor))
	return plot
}

func thetaName(curve study.CopulaCurve) string {
	if curve.Independent {
		return "indep."
	}
	return "θ " + tabular.Short(curve.Theta)
}

func thetaStyle(c *Context, curve study.CopulaCurve) theme.Style {
	switch {
	case curve.Theta == c.Theta:
		return theme.VaR
	case curve.Independent:
		return theme.Grey
	case curve.Theta < 0:
		return theme.Series(0)
	}
	return theme.Series(3)
}
