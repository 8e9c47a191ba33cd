package answer

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

const intervalUsage = "add the sampling error of the historical VaR, ES and measure, as 95% intervals"

// intervalParts are the intervals, and what they mean. There are none without a result.
func intervalParts(c *view.Context, e *study.SamplingError) []chart.Chart {
	if e == nil {
		return nil
	}
	type row struct {
		name string
		ends [2]float64
	}
	rows := []row{{name: "VaR", ends: e.VaR}, {name: "ES", ends: e.ES}}
	if title := c.Measure.Title(); title != "VaR" && title != "ES" {
		rows = append(rows, row{name: title, ends: e.Risk})
	}
	u := c.Units()
	t := tabular.Of(rows)
	t.Text("sampling error", func(r row) string { return r.name })
	t.Number("from", u.Amount, func(r row) float64 { return r.ends[0] })
	t.Number("to", u.Amount, func(r row) float64 { return r.ends[1] })
	meaning := fmt.Sprintf("These hold 95%% of the figures from the history redrawn in blocks of %d returns. "+
		"They show how well it pins each figure down, and are no forecast.", e.Block)
	if u.Amount(e.ES[1]) == u.Amount(e.VaR[1]) {
		meaning += " No redrawn history can lose more than the worst return, so the upper ends are too low."
	}
	return []chart.Chart{t.Chart(), prose(meaning)}
}

// exportIntervals adds their ends to every row of a sheet, if there is a result.
func exportIntervals(t *tabular.Table[int], e *study.SamplingError) {
	if e == nil {
		return
	}
	export := func(key string, ends [2]float64) {
		t.Number(exportOnly, tabular.Short, func(int) float64 { return ends[0] }).Key(key + "_low")
		t.Number(exportOnly, tabular.Short, func(int) float64 { return ends[1] }).Key(key + "_high")
	}
	export("var", e.VaR)
	export("es", e.ES)
	export("risk", e.Risk)
}
