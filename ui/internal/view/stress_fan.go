package view

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var horizonPlot = Plot{
	Name:    "horizon",
	About:   "the fan of losses as the holding period grows",
	Asks:    Asks{study.AskFan},
	Leading: []string{"alpha", "measure"},
	Command: command.Call{Name: command.Stress, With: command.Fan},
	Share:   1,
	Build:   horizonPanel,
}

func horizonPanel(c *Context) (Panel, error) {
	ribs, err := c.Fan()
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	last := ribs[len(ribs)-1]
	plot := &chart.Plot{X: chart.Axis{Title: c.period() + "s held", Max: float64(last.Horizon), Fixed: true}}
	plot.Y = u.Axis("loss")
	plot.Y.FromZero = true
	plot.Y.Room = 0.15
	plot.Add(fanZones(c, ribs)...)
	shown := last // at a horizon of 1, the other views have the figures
	if c.Horizon > 1 {
		shown = ribs[slices.IndexFunc(ribs, func(r study.Rib) bool { return r.Horizon >= c.Horizon })]
		plot.Rules = []chart.Rule{{Vertical: true, At: float64(shown.Horizon), Label: "horizon", Style: theme.Bold}}
	}
	plot.Callouts = []chart.Callout{
		{X: float64(shown.Horizon), Y: shown.Upper, Text: u.Amount(shown.Upper), Style: theme.Worst | theme.Bold},
	}
	finding := fmt.Sprintf("%s goes from %s over 1 %s to %s over %d; shapes within %s give up to %s.",
		c.Measure.Title(), u.Amount(ribs[0].Risk), c.period(), u.Amount(shown.Risk), shown.Horizon,
		RadiusName(c.Scenario), u.Amount(shown.Upper))
	return Panel{Title: "Losses over the horizon, at " + tabular.Level(c.Alpha), Chart: plot, Finding: finding}, nil
}

// fanZones are the areas up to the worst case, the measure and VaR, and the middle half of the outcomes.
// All open from 0.
func fanZones(c *Context, ribs []study.Rib) []chart.Series {
	ribs = slices.Concat([]study.Rib{{}}, ribs)
	x := column(ribs, func(r study.Rib) float64 { return float64(r.Horizon) })
	zone := func(label string, style theme.Style, top func(study.Rib) float64) chart.Series {
		return chart.Series{Label: label, Kind: chart.Area, Style: style, X: x, Y: column(ribs, top), Traced: true}
	}
	zones := []chart.Series{
		zone("worst", theme.Worst, func(r study.Rib) float64 { return r.Upper }),
		zone(c.Measure.Title(), theme.Measure, func(r study.Rib) float64 { return r.Risk }),
	}
	if c.Measure.Name != "var" {
		zones = append(zones, zone("VaR", theme.VaR, func(r study.Rib) float64 { return r.VaR }))
	}
	middle := zone("middle half", theme.Shade, func(r study.Rib) float64 { return r.HighQuartile })
	middle.Base = column(ribs, func(r study.Rib) float64 { return r.LowQuartile })
	middle.Traced = false
	return append(zones, middle)
}

// FanTable lists the losses at each horizon, under the names that are exported.
func FanTable(c *Context, ribs []study.Rib) *chart.Table {
	amount := c.Units().Amount
	t := tabular.Of(ribs)
	t.Count(c.period()+"s", func(r study.Rib) int { return r.Horizon }).Key("horizon")
	t.Number("", amount, func(r study.Rib) float64 { return r.Gain }).Key("gain")
	t.Number("", amount, func(r study.Rib) float64 { return r.LowQuartile }).Key("low_quartile")
	t.Number("median", amount, func(r study.Rib) float64 { return r.Median }).Key("median")
	t.Number("", amount, func(r study.Rib) float64 { return r.HighQuartile }).Key("high_quartile")
	t.Number("VaR", amount, func(r study.Rib) float64 { return r.VaR }).Key("var")
	t.Number(c.Measure.Title(), amount, func(r study.Rib) float64 { return r.Risk }).Key("risk")
	t.Number("best", amount, func(r study.Rib) float64 { return r.Lower }).Key("lower")
	t.Number("worst", amount, func(r study.Rib) float64 { return r.Upper }).Key("upper")
	return t.Chart()
}
