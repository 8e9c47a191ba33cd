package view

import (
	"fmt"
	"math"

	"riskscope/data"
	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Subject names the data in view: its name, assets, period and dates. The dates
// are the portfolio's, so an unweighted question has none.
func Subject(c *Context, unweighted bool) (name, detail string) {
	if unweighted {
		return c.Panel().Name, tabular.Counting(len(c.Names()), "asset") + ", each on its own history"
	}
	scope, err := c.Scope()
	if name = c.Panel().Name; err != nil {
		return name, tabular.Counting(len(c.Panel().Series), "asset")
	}
	detail = tabular.Counting(len(scope.Weights.Names), "asset")
	if all := len(c.Panel().Series); len(scope.Weights.Names) < all {
		detail = fmt.Sprintf("%d of %d assets", len(scope.Weights.Names), all)
	}
	detail = c.unitOf(detail)
	if scope.Dates == nil || scope.Period != "day" {
		detail += " · " + tabular.Counting(scope.Observations, scope.Period)
	}
	if scope.Dates != nil {
		detail += fmt.Sprintf(" · %s to %s", scope.Dates[0].Midnight(), scope.Dates[len(scope.Dates)-1].Midnight())
	}
	return name, detail
}

// unitOf says what the figures about some assets are counted in, if that is money and not percent.
func (c *Context) unitOf(assets string) string {
	switch notional, _ := study.Lookup("notional"); {
	case c.Money():
		return "P&L of " + assets
	case c.Notional > 0:
		return notional.Show(c.Query) + " in " + assets
	}
	return assets
}

// Decisions returns what the reader decided about each file, and why.
func Decisions(set *data.Set, in study.Inspection, most int) (lines []chart.Span) {
	for _, file := range set.Files[:min(most, len(set.Files))] {
		lines = append(lines, chart.Span{Text: file.Name, Style: theme.Bold})
		for _, d := range file.Decisions {
			line := d.Aspect + ": " + d.Choice
			if d.Why != "" {
				line += " (" + d.Why + ")"
			}
			lines = append(lines, chart.Span{Text: line})
		}
	}
	if more := len(set.Files) - most; more > 0 {
		lines = append(lines, chart.Span{Text: fmt.Sprintf("… and %d more files, which the inspect command lists", more), Style: theme.Dim})
	}
	span := tabular.Counting(in.Rows, "row")
	if dates := set.Panel.Dates; dates != nil {
		span += fmt.Sprintf(", one each %s, from %s to %s", in.Period, dates[0], dates[len(dates)-1])
	}
	return append(lines, chart.Span{Text: "span: " + span})
}

// Summaries returns a row for each series, with the statistics of its returns.
func Summaries(c *Context, in study.Inspection) *chart.Table {
	u := c.dataUnits()
	table := &chart.Table{Scroll: c.State.Scroll, Columns: []chart.Column{
		{Title: "series", Key: "name", Left: true}, {Title: "kind", Key: "kind", Left: true, Spare: 3}, {Title: "values", Key: "observations", Spare: 1},
		{Title: "first", Key: "first_date", Spare: 4}, {Key: "first_value"}, {Title: "last", Key: "last_date", Spare: 4}, {Key: "last_value"},
		{Title: "mean", Key: "mean"}, {Title: "sd", Key: "sd"}, {Title: "min", Key: "min"}, {Title: "median", Key: "median"}, {Title: "max", Key: "max"},
		{Title: "skew", Key: "skew"}, {Title: "kurt.", Key: "excess_kurtosis"},
	}}
	when := func(d *series.Date) chart.Cell {
		if d == nil {
			return Maybe(nil, nil)
		}
		return Text(d.String())
	}
	for _, s := range in.Series {
		row := table.Add(Text(s.Name), Text(string(s.Kind)), Cell(float64(s.Observations), tabular.Count), when(s.FirstDate), Cell(s.FirstValue, tabular.Short), when(s.LastDate), Cell(s.LastValue, tabular.Short))
		if row.Spark, row.Style = s.Values, theme.Accent; s.Statistics != nil {
			row.Cells = append(row.Cells, Cell(s.Mean, u.Amount), Cell(s.SD, u.Amount), Cell(s.Min, u.Amount), Cell(s.Median, u.Amount), Cell(s.Max, u.Amount), Cell(s.Skew, tabular.Hundredths), Cell(s.Kurtosis, tabular.Tenths))
		}
	}
	return table
}

// Differences returns the settings in which the scenario differs from the baseline.
func Differences(now, base study.Query) *chart.Table {
	table := &chart.Table{Columns: []chart.Column{{Title: "setting", Left: true}, {Title: "pinned"}, {Title: "now"}}}
	for _, s := range study.Settings() {
		if s.Name != "weights" && s.Text(now.Scenario) != s.Text(base.Scenario) {
			before, after := s.Show(base), s.Show(now)
			if before == after {
				before, after = s.Text(base.Scenario), s.Text(now.Scenario)
			}
			table.Add(Text(s.Label), styled(Text(before), theme.Dim), Text(after))
		}
	}
	after, _ := now.Allocation() // weights that do not fit the data are reported elsewhere
	before, _ := base.Allocation()
	pinned := map[string]float64{}
	for i, name := range before.Names {
		pinned[name] = before.Values[i]
	}
	changes := make([]float64, len(after.Names))
	for i, name := range after.Names {
		changes[i] = math.Abs(after.Values[i] - pinned[name])
	}
	for _, i := range byFalling(changes) {
		if changes[i] > 1e-9 {
			table.Add(Text(after.Names[i]), styled(Cell(pinned[after.Names[i]], tabular.Share), theme.Dim), Cell(after.Values[i], tabular.Share))
		}
	}
	return table
}
