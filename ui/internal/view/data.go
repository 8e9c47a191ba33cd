package view

import (
	"fmt"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Subject names the data in view: its name, assets, period and dates. The dates
// are the portfolio's, so an unweighted question has none.
func Subject(c *Context, unweighted bool) (name, detail string) {
	if c.typed {
		return c.Reference, "a typed reference, no data"
	}
	if c.Simulate != "" {
		return simulatedSubject(c, unweighted)
	}
	if unweighted {
		return c.Panel().Name, tabular.Counting(len(c.Names()), "asset") + ", each on its own history"
	}
	name = c.Panel().Name
	q := c.Query
	if c.unshocked {
		q.Shock = nil
	}
	scope, err := q.Scope()
	if err != nil {
		return name, tabular.Counting(len(c.Panel().Series), "asset")
	}
	detail = tabular.Counting(len(scope.Weights.Names), "asset")
	if all := len(c.Panel().Series); len(scope.Weights.Names) < all {
		detail = fmt.Sprintf("%d of %d assets", len(scope.Weights.Names), all)
	}
	detail = c.unitOf(detail)
	if c.LogReturns && !c.Money() {
		detail += " · log"
	}
	if scope.Dates == nil || scope.Period != "day" {
		detail += " · " + tabular.Counting(scope.Observations, scope.Period)
	}
	if scope.Dates != nil {
		detail += fmt.Sprintf(" · %s to %s", scope.Dates[0].Midnight(), scope.Dates[len(scope.Dates)-1].Midnight())
	}
	return name, Stance(c) + detail
}

// Stance names what changes the meaning of every figure of the portfolio: a benchmark, and a
// correlation stress. It opens the Subject's detail, so unless it is empty it ends in a separator.
func Stance(c *Context) (stance string) {
	if len(c.Benchmark) > 0 {
		benchmark, _ := study.Lookup("benchmark")
		stance = "active vs " + benchmark.Show(c.Query) + " · "
	}
	if c.Correlation > 0 {
		stance += "correl. " + tabular.Short(c.Correlation) + " · "
	}
	return stance
}

// unitOf says what the figures about some assets are counted in, if that is money and not percent.
func (c *Context) unitOf(assets string) string {
	notional, _ := study.Lookup("notional")
	switch {
	case c.Money():
		return "P&L of " + assets
	case c.Notional > 0:
		return notional.Show(c.Query) + " in " + assets
	}
	return assets
}

// Decisions returns what the reader decided about each file, and why.
func Decisions(set *data.Set, s study.Scenario, in study.Inspection, most int) (lines []chart.Span) {
	if s.Simulate != "" {
		return simulationDecisions(s)
	}
	for _, file := range set.Files[:min(most, len(set.Files))] {
		lines = append(lines, decisionsOf(file)...)
	}
	if more := len(set.Files) - most; more > 0 {
		rest := fmt.Sprintf("… and %d more files, which the inspect command lists", more)
		lines = append(lines, chart.Span{Text: rest, Style: theme.Dim})
	}
	span := tabular.Counting(in.Rows, "row")
	if dates := set.Panel.Dates; dates != nil {
		span += fmt.Sprintf(", one each %s, from %s to %s", in.Period, dates[0], dates[len(dates)-1])
	}
	return append(lines, chart.Span{Text: "span: " + span})
}

// decisionsOf returns a file's name, and a line for each decision on it.
func decisionsOf(file data.File) []chart.Span {
	lines := []chart.Span{{Text: file.Name, Style: theme.Bold}}
	for _, d := range file.Decisions {
		line := d.Aspect + ": " + d.Choice
		if d.Why != "" {
			line += " (" + d.Why + ")"
		}
		lines = append(lines, chart.Span{Text: line})
	}
	return lines
}
