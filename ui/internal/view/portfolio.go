package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// inStepStyle is the colour of assets that all have their worst days together.
const inStepStyle = theme.Warning

func portfolioView() View {
	return View{
		Name:    "Portfolio",
		About:   "what diversification saves, and which weights are safest",
		Asks:    Asks{study.AskAggregate},
		Leading: []string{"alpha", "delta", "joint", "measure", "max-weight", "correlation"},
		Head:    headOf(study.Query.Aggregate, AggregateHead),
		Plots: []Plot{
			dependencePlot,
			robustPlot,
			pathPlot,
			walkPlot,
			WorstDaysPlot,
		},
		Actions: []Action{{Label: "r", Help: "adopt weights", Keys: []Key{on(adoptRobustWeights, "r")}}},
	}
}

// AggregateHead returns the headline of a result.
func AggregateHead(c *Context, a study.Aggregate) Head {
	line := []Figure{
		c.basis("historical", c.Horizon),
		c.amount("risk", c.Measure.Title(), a.Observed, theme.Measure),
		c.amount("comonotonic", "in step", a.Comonotonic, inStepStyle),
		c.excess("benefit", "benefit", a.Comonotonic, a.Observed, theme.Good).spare(),
	}
	return Head{Lines: [][]Figure{line}, Finding: dependenceFinding(c, a), Notes: a.Notes}
}

func dependenceFinding(c *Context, a study.Aggregate) string {
	const rounding = 1e-9
	if len(a.Weights.Names) == 1 {
		return "Only one asset is held, so dependence plays no part."
	}
	u := c.Units()
	finding := fmt.Sprintf("Dependence alone can put %s anywhere from %s to %s",
		c.Measure.Title(), u.Amount(a.Best), u.Amount(a.Worst))
	if a.Comonotonic > 0 && a.Benefit > rounding*a.Comonotonic {
		finding += "; diversification saves " + tabular.Percent(u.Ratio(a.Comonotonic, a.Observed, a.Comonotonic))
	}
	return finding + "."
}

// Dependence returns the risk under four kinds of dependence, under the names that are exported.
func Dependence(c *Context, a study.Aggregate) *chart.Table {
	return dependenceBars(c, a, "comonotonic")
}

func dependenceBars(c *Context, a study.Aggregate, inStep string) *chart.Table {
	type kind struct {
		name  string
		risk  float64
		style theme.Style
	}
	u := c.Units()
	axis := u.Axis("")
	axis.Room = 0.2
	t := tabular.Of([]kind{
		{name: "best", risk: a.Best, style: theme.Best},
		{name: "observed", risk: a.Observed, style: theme.Measure},
		{name: inStep, risk: a.Comonotonic, style: inStepStyle},
		{name: "worst", risk: a.Worst, style: theme.Worst},
	})
	style := func(k kind) theme.Style { return k.style }
	t.Text("dependence", func(k kind) string { return k.name }).Key("dependence").Styled(style)
	t.Number(c.Measure.Title(), u.Amount, func(k kind) float64 { return k.risk }).Key("risk")
	t.Draw(axis, func(k kind) chart.Graphic { return chart.Graphic{Bar: &k.risk, Style: k.style} })
	return t.Chart()
}

var dependencePlot = Plot{
	Name:    "dependence",
	About:   "the risk if the assets offset each other, or all fall together",
	Asks:    Asks{study.AskAggregate},
	Command: command.Call{Name: command.Aggregate},
	Share:   1,
	Build:   dependencePanel,
}

func dependencePanel(c *Context) (Panel, error) {
	a, err := c.Aggregate()
	if err != nil {
		return Panel{}, err
	}
	panel := Panel{Title: c.titleAt() + ", best to worst dependence", Chart: dependenceBars(c, a, "in step")}
	if !c.isTall() {
		return panel, nil
	}
	b, err := c.Blend()
	if err != nil {
		return Panel{}, err
	}
	panel.Chart = chart.Stack{Top: panel.Chart, Bottom: diversificationPlot(c, b)}
	return panel, nil
}

// diversificationPlot shows at each level what the portfolio lost, and what more it would have in step.
func diversificationPlot(c *Context, b study.Blend) *chart.Plot {
	plot := upperLevelsPlot(c)
	levels, places := levelsOn(plot.X, max(c.Width, memberLevels))
	observed := column(levels, b.Observed.Quantile)
	inStep := column(levels, b.InStep.Quantile)
	plot.Add(
		chart.Series{Label: "in step", Kind: chart.Area, Style: inStepStyle, X: places, Y: inStep, Base: observed},
		chart.Series{Label: "observed", Kind: chart.Area, Style: theme.Measure, X: places, Y: observed, Traced: true},
	)
	return plot
}
