package view

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// bar returns a bar of a loss. A gain has the colour of good news.
func bar(v float64, positive theme.Style) chart.Graphic {
	if v < 0 {
		positive = theme.Good
	}
	return chart.Graphic{Bar: &v, Style: positive}
}

// barAxis is the scale of a table's bars, with room for the next few steps of a setting.
func barAxis(u tabular.Units) chart.Axis {
	axis := u.Axis("")
	axis.Room = 0.15
	return axis
}

// Contributions returns each asset's part of the risk, as held.
func Contributions(c *Context, r study.Risk) *chart.Table {
	return contributionsTable(c, r, tabular.Places(len(r.Contributions.Names)))
}

func contributionsTable(c *Context, r study.Risk, table *tabular.Table[int]) *chart.Table {
	u := c.Units().PartsOf(r.Risk)
	parts := r.Contributions
	table.Text("asset", func(i int) string { return parts.Names[i] }).Key("asset")
	table.Number("weight", tabular.Share, func(i int) float64 { return r.Weights.Values[i] }).Key("weight").Spare(2)
	table.Number("part", u.Amount, func(i int) float64 { return parts.Values[i] }).Key("contribution")
	table.Maybe("share", tabular.Share, func(i int) *float64 {
		if r.Risk == 0 {
			return nil
		}
		return new(parts.Values[i] / r.Risk)
	}).Key("share").Spare(1)
	table.Draw(barAxis(u), func(i int) chart.Graphic { return bar(parts.Values[i], theme.Measure) })
	return c.scrolled(table.Chart())
}

func (c *Context) scrolled(table *chart.Table) *chart.Table {
	table.Scroll = c.State.Scroll
	return table
}

var contributionsPlot = Plot{
	Name:     "contributions",
	About:    "which assets the risk comes from",
	Asks:     Asks{study.AskHistoricalRisk},
	Command:  command.Call{Name: command.Risk, Under: command.Historical},
	Share:    3,
	Unlisted: true, // the table of positions has all of it
	Build:    contributionsPanel,
}

func contributionsPanel(c *Context) (Panel, error) {
	if c.showsDay() {
		return dayPanel(c)
	}
	r, err := c.Risk("historical")
	if err != nil {
		return Panel{}, err
	}
	order := byFalling(r.Contributions.Values)
	panel := Panel{
		Title: "Contributions to historical " + c.titleAt(),
		Chart: contributionsTable(c, r, tabular.Of(order)),
	}
	if r.Risk > 0 {
		top := order[0]
		panel.Finding = fmt.Sprintf("%s adds most: %s of the %s from %s of %s.",
			r.Contributions.Names[top], tabular.Share(r.Contributions.Values[top]/r.Risk), c.title(),
			tabular.Share(r.Weights.Values[top]/floats.Norm(r.Weights.Values, 1)), wholeOf(r.Weights.Values))
	}
	return panel, nil
}

// shareOfBook writes a weight as a share of all the positions' sizes.
func shareOfBook(p study.Positions, weight float64) string {
	weights := column(p.Assets.Values, func(a study.Position) float64 { return a.Weight })
	return tabular.Share(weight/floats.Norm(weights, 1)) + " of " + wholeOf(weights)
}

// wholeOf names the sum of the weights' sizes, which is not 1 beside cash, shorts or leverage.
func wholeOf(weights []float64) string {
	const rounding = 1e-6
	if math.Abs(floats.Norm(weights, 1)-1) < rounding {
		return "the weight"
	}
	return "the gross positions"
}

// showsDay reports that the day under the cursor has been opened.
func (c *Context) showsDay() bool { return c.State.Detail && c.State.Day > 0 }

// dayPanel traces the loss of the day under the cursor to each asset.
func dayPanel(c *Context) (Panel, error) {
	scope, err := c.Scope()
	if err != nil {
		return Panel{}, err
	}
	day := min(c.State.Day, len(scope.Losses)) - 1
	returns, parts, err := c.Day(day)
	if err != nil {
		return Panel{}, err
	}
	u := c.Units().PartsOf(scope.Losses[day])
	order := byFalling(parts.Values)
	table := tabular.Of(order)
	table.Text("asset", func(i int) string { return parts.Names[i] })
	table.Number("return", c.dataUnits().Amount, func(i int) float64 { return returns[i] }).Spare(1)
	table.Number("loss", u.Amount, func(i int) float64 { return parts.Values[i] })
	table.Draw(u.Axis(""), func(i int) chart.Graphic { return bar(parts.Values[i], theme.Bad) })
	return Panel{
		Title: scope.When(day) + " by asset",
		Chart: c.scrolled(table.Chart()),
		Finding: fmt.Sprintf("On %s the portfolio's loss was %s, of which %s made %s.",
			scope.When(day), u.Amount(scope.Losses[day]), parts.Names[order[0]], u.Amount(parts.Values[order[0]])),
	}, nil
}
