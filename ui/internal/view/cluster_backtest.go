package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// pooledRow is one figure of the cluster backtest, with its value for a model that is right.
type pooledRow struct {
	name, ideal string
	format      tabular.Format
	own, worst  *float64
}

func pooledRows(c *Context, b study.ClusterBacktest) []pooledRow {
	amount := c.Units().Amount
	own := b.Own
	worst := b.Worst
	rows := []pooledRow{
		{
			name: "VaR exception rate", ideal: tabular.Rate(1 - c.Alpha), format: tabular.Rate,
			own: &own.ExceptionRate, worst: &worst.ExceptionRate,
		},
		{name: "ES residual", ideal: "0", format: tabular.Hundredths, own: own.Residual, worst: worst.Residual},
		{name: "spectral z", ideal: "0", format: tabular.Hundredths, own: &own.SpectralZ, worst: &worst.SpectralZ},
		{name: "average VaR", format: amount, own: &own.AverageVaR, worst: &worst.AverageVaR},
		{name: "average ES", format: amount, own: &own.AverageES, worst: &worst.AverageES},
	}
	if c.Measure.Name == "es" || c.Measure.Name == "var" {
		return rows
	}
	name := "average " + c.Measure.Title()
	return append(rows, pooledRow{name: name, format: amount, own: &own.AverageRisk, worst: &worst.AverageRisk})
}

// ClusterBacktest returns each asset's own figures beside its cluster's worst.
func ClusterBacktest(c *Context, b study.ClusterBacktest) Panel {
	t := tabular.Of(pooledRows(c, b))
	t.Text("figure", func(row pooledRow) string { return row.name }).Key("figure")
	t.Mixed("own", func(row pooledRow) (*float64, tabular.Format) { return row.own, row.format }).Key("own")
	t.Mixed("worst", func(row pooledRow) (*float64, tabular.Format) { return row.worst, row.format }).Key("worst")
	t.Text("if right", func(row pooledRow) string { return row.ideal }).Right().In(theme.Dim).Spare(1)
	table := t.Chart()
	table.Scroll = c.State.Scroll
	finding := fmt.Sprintf("Over %s, %s broke their own VaR %s of the time, and their cluster's worst %s.",
		tabular.Counting(b.Days, c.period()), tabular.Counting(b.Assets, "asset"),
		tabular.Rate(b.Own.ExceptionRate), tabular.Rate(b.Worst.ExceptionRate))
	title := fmt.Sprintf("%s from the first %s, tested after",
		tabular.Counting(b.Clusters, "cluster"), tabular.Counting(b.Window, c.period()))
	return Panel{Title: title, Chart: table, Finding: finding}
}

var clusterBacktestPlot = Plot{
	Name:    "backtest",
	About:   "how often an asset lost more than the worst VaR in its cluster",
	Asks:    Asks{study.AskClusterBacktest},
	Leading: []string{"window"},
	Command: command.Call{Name: command.Cluster, With: command.ClusterBacktest},
	Share:   3,
	Build:   clusterBacktestPanel,
}

func clusterBacktestPanel(c *Context) (Panel, error) {
	b, err := c.ClusterBacktest()
	if err != nil {
		return Panel{}, err
	}
	panel := ClusterBacktest(c, b)
	panel.Chart = chart.Stack{Top: pooledRates(c, b), Bottom: panel.Chart}
	return panel, nil
}

// pooledRates sets both rates of exceptions against the one that α promises.
func pooledRates(c *Context, b study.ClusterBacktest) *chart.Table {
	type record struct {
		name  string
		rate  float64
		style theme.Style
	}
	promised := chart.Mark{At: 1 - c.Alpha, Glyph: '◇', Style: theme.Bold}
	axis := percentAxis("")
	axis.Room = 0.1
	t := tabular.Of([]record{
		{name: "own VaR", rate: b.Own.ExceptionRate, style: theme.VaR},
		{name: "cluster's worst", rate: b.Worst.ExceptionRate, style: theme.Worst},
	})
	style := func(r record) theme.Style { return r.style }
	t.Text("losses beyond", func(r record) string { return r.name }).Styled(style)
	t.Number("rate", tabular.Rate, func(r record) float64 { return r.rate })
	t.Draw(axis, func(r record) chart.Graphic {
		return chart.Graphic{Bar: &r.rate, Style: r.style, Marks: []chart.Mark{promised}}
	})
	table := t.Chart()
	table.Key = []chart.Span{{Text: "◇ if right"}}
	return table
}
