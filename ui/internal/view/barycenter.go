package view

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// combination is one way to combine the held assets.
type combination struct {
	study.Tail
	name, meaning string
	style         theme.Style
}

func combinations(b study.Blend) (mixture, barycenter, portfolio combination) {
	mixture = combination{Tail: b.Mixture, name: "mixture", meaning: "one at random", style: theme.Series(3)}
	barycenter = combination{Tail: b.Barycenter, name: "barycenter", meaning: "all in step", style: theme.Grey}
	portfolio = combination{Tail: b.Portfolio, name: "portfolio", meaning: "as they moved", style: theme.Series(0)}
	return mixture, barycenter, portfolio
}

func (k combination) series(kind chart.Kind, places, losses []float64) chart.Series {
	return chart.Series{Label: k.name, Kind: kind, Style: k.style, X: places, Y: losses, Traced: true}
}

// Blend returns the risk of the three ways to combine the held assets.
func Blend(c *Context, b study.Blend) *chart.Table {
	mixture, barycenter, portfolio := combinations(b)
	t := tabular.Of([]combination{mixture, barycenter, portfolio})
	t.Text("held assets as", func(k combination) string { return k.name }).
		Styled(func(k combination) theme.Style { return k.style })
	t.Number("VaR", c.Units().Amount, func(k combination) float64 { return k.VaR })
	t.Number("ES", c.Units().Amount, func(k combination) float64 { return k.ES })
	t.Text("that is", func(k combination) string { return k.meaning }).In(theme.Dim).Spare(1)
	return t.Chart()
}

// The levels that the blend is drawn over: the half in which the portfolio loses.
const (
	lowestBlendLevel  = 0.5
	highestBlendLevel = 0.999
)

// mixtureCurve is drawn from the losses, since a mixture's CDF is cheap and its quantiles are not.
func mixtureCurve(m dist.Mixture) (places, losses []float64) {
	const points = 40
	losses = floats.Span(make([]float64, points), m.Quantile(lowestBlendLevel), m.Quantile(highestBlendLevel))
	places = column(losses, func(loss float64) float64 {
		return dist.Score(max(lowestBlendLevel, min(highestBlendLevel, m.CDF(loss))))
	})
	return places, losses
}

// BarycenterPlot is also the barycenter command's picture.
var BarycenterPlot = Plot{
	Name:    "barycenter",
	About:   "what diversification saves: the assets in step, mixed, and as held",
	Asks:    Asks{study.AskBlend},
	Ignores: bootstrapOnly,
	Command: command.Call{Name: command.Barycenter},
	Share:   1,
	Build:   blendPanel,
}

func blendPanel(c *Context) (Panel, error) {
	b, err := c.Blend()
	if err != nil {
		return Panel{}, err
	}
	x := levelAxis("level", lowestBlendLevel, highestBlendLevel)
	plot := &chart.Plot{X: x, Y: c.Units().Axis("loss"), Named: true}
	plot.Y.FromZero = true
	plot.Y.Room = 0.05
	levels, places := levelsOn(plot.X, c.Width)
	mixture, barycenter, portfolio := combinations(b)
	mixedPlaces, mixedLosses := mixtureCurve(b.Mixed)
	plot.Add(
		mixture.series(chart.Line, mixedPlaces, mixedLosses),
		barycenter.series(chart.Area, places, column(levels, b.InStep.Quantile)),
		portfolio.series(chart.Area, places, column(levels, b.Observed.Quantile)),
	)
	plot.Rules = []chart.Rule{c.confidenceRule()}
	return Panel{
		Title:   "Barycenter, mixture and portfolio",
		Chart:   chart.Stack{Top: plot, Bottom: Blend(c, b)},
		Finding: blendFinding(c, b),
	}, nil
}

func blendFinding(c *Context, b study.Blend) string {
	u := c.Units()
	if len(b.Mixed.Parts) == 1 {
		return "With one asset held the three are the same; hold more to see what diversification saves."
	}
	return fmt.Sprintf("The barycenter gives no credit for diversification: its %sVaR is %s, and the portfolio's %s.",
		c.span(), u.Amount(b.Barycenter.VaR), u.Amount(b.Portfolio.VaR))
}
