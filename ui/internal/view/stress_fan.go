package view

import (
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
)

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
