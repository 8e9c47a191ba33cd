package view

import (
	"fmt"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// simulatedSubject is Subject for made-up losses. The detail ends in what a narrow border must keep.
func simulatedSubject(c *Context, unweighted bool) (name, detail string) {
	name = c.Simulate
	if all := len(c.Panel().Series); all > 1 {
		name = fmt.Sprintf("%d series", all)
		scope, err := c.Scope()
		if held := len(scope.Weights.Names); err == nil && held < all && !unweighted {
			name = fmt.Sprintf("%d of %s", held, name)
		}
		if c.Dependence != "" {
			name += ", " + c.Dependence
		}
	}
	detail = fmt.Sprintf("seed %d · %s simulated losses", c.Seed, tabular.Whole(c.Size))
	if unweighted {
		return name, detail
	}
	return name, Stance(c) + detail
}

// simulationDecisions says how the losses were made, as Decisions does for files.
func simulationDecisions(s study.Scenario) []chart.Span {
	lines := []chart.Span{{Text: "simulated losses, in no unit", Style: theme.Bold}}
	laws := strings.Split(s.Simulate, ";")
	for _, law := range laws {
		lines = append(lines, chart.Span{Text: strings.Replace(law, "=", ": ", 1)})
	}
	if len(laws) > 1 && s.Dependence != "" {
		lines = append(lines, chart.Span{Text: "dependence: " + s.Dependence})
	}
	return append(lines, chart.Span{Text: fmt.Sprintf("span: %s, from seed %d", tabular.Counting(s.Size, "draw"), s.Seed)})
}

// TruthLines returns a line of the true figures, in the order of RiskFigures, if they are known.
func TruthLines(c *Context, r study.Risk) [][]Figure {
	t := r.Truth
	if t == nil {
		return nil
	}
	valueAtRisk := c.amount("truth var", "VaR", t.VaR, theme.Good)
	shortfall := Figure{Label: "ES is infinite", Style: theme.Warning}
	if t.ES != nil {
		shortfall = c.amount("truth es", "ES", *t.ES, theme.Good)
	}
	figures := []Figure{c.basis("true", r.Horizon), valueAtRisk, shortfall}
	switch {
	case c.Measure.Name == "var":
		figures = []Figure{figures[0], shortfall, valueAtRisk}
	case c.Measure.Name != "es" && t.Risk != nil:
		chosen := c.amount("truth risk", c.Measure.Title(), *t.Risk, theme.Good)
		figures = []Figure{figures[0], valueAtRisk.spare(), shortfall.spare(), chosen}
	}
	return [][]Figure{figures}
}

// truthLine is how every plot draws a true figure.
func truthLine(label string, x, y []float64) chart.Series {
	return chart.Series{Label: label, Kind: chart.Line, Style: theme.Bold, X: x, Y: y, Loose: true}
}

// pinnedOtherData reports that of the scenario and its baseline, one simulates and the other does not.
func (c *Context) pinnedOtherData() bool { return (c.Baseline.Simulate == "") != (c.Simulate == "") }
