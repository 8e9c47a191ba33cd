package view

import (
	"slices"
	"strings"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
)

// CrisesTable lists the crises in full, under the names that are exported.
func CrisesTable(c *Context, crises []study.Crisis) *chart.Table {
	const mostNamed = 3
	t := tabular.Of(crises)
	t.Text("crisis", func(k study.Crisis) string { return k.Name }).Key("crisis")
	t.Text("from", func(k study.Crisis) string { return k.From }).Key("from")
	t.Text("to", func(k study.Crisis) string { return k.To }).Key("to")
	t.Number("loss", c.CostUnits().Amount, func(k study.Crisis) float64 { return k.Loss }).Key("loss")
	t.Maybe(c.period()+"s back", tabular.Count, recoveryOf).Key("recovery")
	t.Text("", func(k study.Crisis) string { return strings.Join(k.Missing, "; ") }).Key("missing")
	if anyLacksData(crises) {
		t.Text("flat, with no data", func(k study.Crisis) string { return series.List(k.Missing, mostNamed) })
	}
	return t.Chart()
}

func recoveryOf(k study.Crisis) *float64 {
	if k.Recovery == nil {
		return nil
	}
	return new(float64(*k.Recovery))
}

func anyLacksData(crises []study.Crisis) bool {
	return slices.ContainsFunc(crises, func(k study.Crisis) bool { return len(k.Missing) > 0 })
}
