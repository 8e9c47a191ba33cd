package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Components returns each held asset's part of the VaR points, against its own VaR.
func Components(c *Context, d study.Directional) *chart.Table {
	const roomForAllColumns = 64
	// On a narrow panel the bars need the room more, and a column with no heading is only exported.
	ifRoomy := func(heading string) string {
		if c.Width < roomForAllColumns {
			return ""
		}
		return heading
	}
	u := c.Units()
	lower, own, upper := d.Lower.Values, d.Marginal.Values, d.Upper.Values
	t := tabular.Places(len(lower))
	t.Text("asset", func(i int) string { return d.Lower.Names[i] }).Key("asset")
	t.Number(ifRoomy("u"), tabular.Hundredths, func(i int) float64 { return d.Direction.Values[i] }).
		Key("direction").Spare(3)
	t.Number("lower", u.Amount, func(i int) float64 { return lower[i] }).Key("lower").In(theme.VaR)
	t.Number("alone", u.Amount, func(i int) float64 { return own[i] }).Key("marginal").Spare(1)
	t.Number(ifRoomy("upper"), u.Amount, func(i int) float64 { return upper[i] }).Key("upper").Spare(2)
	t.Draw(u.Axis(""), func(i int) chart.Graphic { return componentBar(lower[i], own[i], upper[i]) })
	table := t.Chart()
	table.Scroll = c.State.Scroll
	table.Key = []chart.Span{
		{Text: "█", Style: theme.VaR | theme.Solid}, {Text: " lower "},
		{Text: "✚ alone "},
		{Text: "●", Style: upperPointStyle}, {Text: " upper"},
	}
	return table
}

// componentBar draws the lower point's bar again on top, since it is mostly the shorter.
func componentBar(lower, alone, upper float64) chart.Graphic {
	g := chart.Graphic{
		Bar: &lower, Style: theme.VaR,
		Stretches: []chart.Stretch{{End: alone, Style: theme.Shadow}},
		Marks:     []chart.Mark{{At: upper, Glyph: '●', Style: upperPointStyle}, {At: alone, Glyph: '✚'}},
	}
	if lower < alone {
		g.Stretches = append(g.Stretches, chart.Stretch{End: lower, Style: theme.VaR})
	}
	return g
}

var componentsPlot = Plot{
	Name:    "components",
	About:   "each asset's part of the joint VaR, against its VaR alone",
	Asks:    Asks{study.AskDirectional},
	Ignores: sizeOfTheBook,
	Leading: []string{"slack"},
	Command: command.Call{Name: command.Direction},
	Share:   2,
	Build:   componentsPanel,
}

func componentsPanel(c *Context) (Panel, error) {
	d, err := c.Directional()
	if err != nil {
		return Panel{}, err
	}
	title := "The joint VaR, asset by asset"
	if c.Slack != nil {
		title = fmt.Sprintf("The joint VaR as sample points, slack %g", *c.Slack)
	}
	return Panel{Title: title, Chart: Components(c, d), Finding: componentsFinding(c, d)}, nil
}

func componentsFinding(c *Context, d study.Directional) string {
	assets := len(d.Lower.Names)
	u := c.Units()
	if d.ShareAtMean < 1-c.Alpha {
		return fmt.Sprintf("In %d dimensions only %s of %ss lie beyond the mean, so the lower point falls behind it.",
			assets, tabular.Rate(d.ShareAtMean), d.Period)
	}
	return fmt.Sprintf("The VaR of the sum of all %d losses is %s, and that of their maximum %s.",
		assets, u.Amount(d.SumVaR), u.Amount(d.MaximumVaR))
}
