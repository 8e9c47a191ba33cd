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

// CopulaFinding gives the VaRs under the scenario's copula.
func CopulaFinding(k study.Copula) string {
	return "The " + k.Family + " copula's VaRs. " + copulaFigures(k)
}

func copulaFigures(k study.Copula) string {
	fine := func(v float64) string { return tabular.Fixed(v, 4) }
	return fmt.Sprintf(
		"In %d dimensions: directional %s, Cousin %s; survival %s, upper Cousin %s; in two, turned, (%s, %s).",
		k.Dimensions, fine(k.VaR), fine(k.Cousin), fine(k.Survival), fine(k.UpperCousin),
		tabular.Thousandths(k.Turned.X), tabular.Thousandths(k.Turned.Y))
}

// copulaPoints is how many points a copula's curve is drawn through.
const copulaPoints = 40

// copulaCurves draws the four VaRs along an axis, leaving out the places at which the family is not defined.
func copulaCurves(x chart.Axis, places []float64, at func(float64) (study.Copula, error)) *chart.Plot {
	var xs []float64
	var results []study.Copula
	for _, place := range places {
		if k, err := at(place); err == nil {
			xs = append(xs, place)
			results = append(results, k)
		}
	}
	curve := func(label string, style theme.Style, get func(study.Copula) float64) chart.Series {
		return chart.Series{Label: label, Kind: chart.Solid, Style: style, X: xs, Y: column(results, get)}
	}
	y := chart.Axis{Title: "VaR, on margins from 0 to 1"}
	return &chart.Plot{X: x, Y: y, Named: true, Series: []chart.Series{
		curve("upper Cousin", upperCousinStyle, func(k study.Copula) float64 { return k.UpperCousin }),
		curve("survival", theme.Series(2), func(k study.Copula) float64 { return k.Survival }),
		curve("Cousin", cousinStyle, func(k study.Copula) float64 { return k.Cousin }),
		curve("directional", theme.VaR, func(k study.Copula) float64 { return k.VaR }),
	}}
}

func copulaByAlpha(c *Context) *chart.Plot {
	x := evenLevels()
	x.Title = "α"
	places := floats.Span(make([]float64, copulaPoints), 0.005, 0.995)
	plot := copulaCurves(x, places, func(alpha float64) (study.Copula, error) { return c.CopulaAt(alpha, c.Theta) })
	plot.Y.Max = 1
	plot.Y.Fixed = true
	plot.Flags = []chart.Flag{{At: c.Alpha, Style: theme.Accent}}
	return plot
}

func copulaByTheta(c *Context) *chart.Plot {
	const weakest, strongest = 0.1, 20
	x := chart.Axis{Title: "θ", Max: strongest, Fixed: true}
	places := floats.LogSpan(make([]float64, copulaPoints), weakest, strongest-0.01)
	if c.Theta < 0 {
		x.Min = -strongest
		floats.Span(places, -strongest, strongest)
	}
	plot := copulaCurves(x, places, func(theta float64) (study.Copula, error) { return c.CopulaAt(c.Alpha, theta) })
	plot.Flags = []chart.Flag{{At: c.Theta, Style: theme.Accent}}
	return plot
}

var copulaPlot = Plot{
	Name:    "copula",
	About:   "how confidence and dependence move the joint VaR, in theory",
	Asks:    Asks{study.AskCopulaAt},
	Ignores: sizeOfTheBook,
	Leading: []string{"copula", "theta"},
	Command: command.Call{Name: command.Direction},
	Share:   3,
	Aside:   true,
	Build:   copulaPanel,
}

func copulaPanel(c *Context) (Panel, error) {
	now, err := c.CopulaAt(c.Alpha, c.Theta)
	if err != nil {
		return Panel{}, err
	}
	return Panel{
		Title:   fmt.Sprintf("VaR under the %s copula", now.Family),
		Chart:   chart.Stack{Top: copulaByAlpha(c), Bottom: copulaByTheta(c), Share: aloneWhenShort},
		Finding: copulaFigures(now),
	}, nil
}

var thetaPlot = Plot{
	Name:     "theta",
	About:    "the joint VaR against the strength of dependence",
	Asks:     Asks{study.AskCopulaAt},
	Leading:  []string{"copula", "theta"},
	Command:  command.Call{Name: command.Direction},
	Share:    3,
	Aside:    true,
	Unlisted: true,
	Build:    thetaPanel,
}

func thetaPanel(c *Context) (Panel, error) {
	now, err := c.CopulaAt(c.Alpha, c.Theta)
	if err != nil {
		return Panel{}, err
	}
	title := fmt.Sprintf("VaR under the %s copula against θ", now.Family)
	return Panel{Title: title, Chart: copulaByTheta(c), Finding: copulaFigures(now)}, nil
}
