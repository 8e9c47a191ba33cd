package view

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/direction"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// CopulaFinding gives the VaRs under the scenario's copula.
func CopulaFinding(k study.Copula) string {
	return fmt.Sprintf("In %d dimensions %s gives a VaR of %s, survival %s and Cousin–Di Bernardino %s; in two, at this angle, (%s, %s).",
		k.Dimensions, k.Family, tabular.Fixed(k.VaR, 4), tabular.Fixed(k.Survival, 4), tabular.Fixed(k.Cousin, 4), tabular.Fixed(k.Turned.X, 3), tabular.Fixed(k.Turned.Y, 3))
}

func copulaPanel(c *Context, byTheta bool) (Panel, error) {
	now, err := c.CopulaAt(c.Alpha, c.Theta)
	if err != nil {
		return Panel{}, err
	}
	plot := &chart.Plot{X: chart.Axis{Title: "α", Max: 1, Fixed: true, Unit: 100, Suffix: "%"}, Y: chart.Axis{Title: "component", Max: 1, Fixed: true}}
	places, at := floats.Span(make([]float64, 40), 0.005, 0.995), c.Alpha
	if byTheta {
		plot.X, plot.Y = chart.Axis{Title: "θ", Max: 20, Fixed: true}, chart.Axis{Title: "component"}
		places, at = floats.LogSpan(places, 0.1, 19.99), c.Theta
	}
	plot.Series = []chart.Series{{Label: "survival", Style: theme.Blue}, {Label: "Cousin", Style: theme.Bad}, {Label: "directional", Style: theme.Warning}}
	for _, x := range places {
		alpha, theta := x, c.Theta
		if byTheta {
			alpha, theta = c.Alpha, x
		}
		k, err := c.CopulaAt(alpha, theta)
		for i, y := range []float64{k.Survival, k.Cousin, k.VaR} {
			if s := &plot.Series[i]; err == nil {
				s.X, s.Y = append(s.X, x), append(s.Y, y)
			}
		}
	}
	plot.Rules = []chart.Rule{{Vertical: true, At: at, Style: theme.Bold}}
	return Panel{fmt.Sprintf("VaR under the %s copula against %s", now.Family, plot.X.Title), plot, CopulaFinding(now)}, nil
}

func outliersPanel(c *Context, own bool) (Panel, error) {
	r, err := c.Contamination()
	if err != nil {
		return Panel{}, err
	}
	moves, title := r.Published, "the published set-up"
	if own {
		moves, title = r.Data, "your pair"
	}
	shares := column(moves, func(m direction.Move) float64 { return m.Share })
	plot := &chart.Plot{X: percentAxis("outliers"), Y: percentAxis("move"), Series: []chart.Series{
		{Label: "Cousin–Di Bernardino", Style: theme.Bad, X: shares, Y: column(moves, func(m direction.Move) float64 { return m.Cousin })},
		{Label: "directional", Style: theme.Warning, X: shares, Y: column(moves, func(m direction.Move) float64 { return m.Directional })},
	}}
	plot.Y.Max = 1e-6
	last := moves[len(moves)-1]
	return Panel{fmt.Sprintf("Outliers in %s, at %s", title, tabular.Level(r.Level)), plot, fmt.Sprintf(
		"With %s outliers the directional VaR moves by %s, and Cousin–Di Bernardino by %s.", tabular.Level(last.Share), tabular.Share(last.Directional), tabular.Share(last.Cousin))}, nil
}
