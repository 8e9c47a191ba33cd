package view

import (
	"fmt"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Brief lists the panels of a page that can be read alone, under the Risk view's headline. Some have no chart.
func Brief() []Plot {
	return []Plot{
		{Name: "The figure and its range", Asks: Asks{study.AskHistoricalRisk}, Build: briefFigure},
		{Name: "The largest risks", Asks: Asks{study.AskPositions}, Build: briefPositions},
		{Name: "Stress", Asks: Asks{study.AskCrises, study.AskSpread, study.AskReverse}, Build: briefStress},
		{Name: "The model's record", Asks: BandsPlot.Asks, Build: briefRecord},
	}
}

func briefFigure(c *Context) (Panel, error) {
	r, err := c.Risk("historical")
	if err != nil {
		return Panel{}, err
	}
	finding := RiskFinding(c, r) + " The first figure is the VaR, and the second the ES."
	if r.Range != nil {
		u := c.Units()
		finding += fmt.Sprintf(" Losses with the same mean and volatility, but a shape that differs by up to %s, "+
			"have %s from %s to %s. That range is no forecast: it allows for no change in volatility.",
			RadiusName(c.Scenario), c.title(), u.Amount(r.Lower), u.Amount(r.Upper))
	}
	return Panel{Finding: finding}, nil
}

func briefPositions(c *Context) (Panel, error) {
	const mostRows = 5
	p, err := c.Positions()
	if err != nil {
		return Panel{}, err
	}
	assets := p.Assets.Values
	order := byFalling(column(assets, func(a study.Position) float64 { return a.Contribution }))
	parts := c.Units().PartsOf(p.Risk)
	t := tabular.Of(order[:min(mostRows, len(order))])
	t.Text("asset", func(i int) string { return p.Assets.Names[i] })
	t.Number("weight", WeightFormat(c), func(i int) float64 { return assets[i].Weight })
	t.Number(c.title()+" without it", c.Units().Amount, func(i int) float64 { return assets[i].Without })
	t.Number("its part of "+c.title(), parts.Amount, func(i int) float64 { return assets[i].Contribution })
	t.Draw(barAxis(parts), func(i int) chart.Graphic { return bar(assets[i].Contribution, theme.Measure) })
	finding := PositionsFinding(c, p)
	if len(order) > mostRows {
		finding = fmt.Sprintf("These are %d of %d positions. %s", mostRows, len(order), finding)
	}
	return Panel{Chart: t.Chart(), Finding: finding}, nil
}

// briefStress has the worst replays, and a sentence on the shock and on the limit if the data allows them.
func briefStress(c *Context) (Panel, error) {
	const mostRows = 3
	crises, err := c.Crises()
	if err != nil {
		return Panel{}, err
	}
	var panel Panel
	var sentences []string
	if len(crises) > 0 {
		panel.Chart = CrisesTable(c, crises[:min(mostRows, len(crises))])
		sentences = append(sentences, "The table replays the data's worst stretches on today's weights.")
	}
	if shock, err := c.Spread(); err == nil {
		sentences = append(sentences, ShockFinding(c, shock))
	}
	if reverse, err := c.Reverse(); err == nil && !reverse.Default {
		sentences = append(sentences, ReverseFinding(c, reverse))
	}
	panel.Finding = strings.Join(sentences, " ")
	return panel, nil
}

func briefRecord(c *Context) (Panel, error) {
	b, err := c.Bands(c.BandModel())
	if err != nil {
		return Panel{}, err
	}
	panel, err := bandsPanel(c)
	method := fmt.Sprintf("The %s model forecast each %s's VaR from the past, and a larger loss is an exception. ",
		b.Model, b.Period)
	panel.Finding = method + coverageFinding(c, b)
	return panel, err
}
