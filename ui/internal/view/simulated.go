package view

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// simulatedSubject is Subject for made-up losses. The detail ends in what a narrow border must keep.
func simulatedSubject(c *Context, unweighted bool) (name, detail string) {
	name = c.Simulate
	detail = fmt.Sprintf("seed %d · %s simulated losses", c.Seed, tabular.Whole(c.Size))
	if all := len(c.Panel().Series); all > 1 {
		name = fmt.Sprintf("%d series", all)
		scope, err := c.Scope()
		if held := len(scope.Weights.Names); err == nil && held < all && !unweighted {
			name = fmt.Sprintf("%d of %s", held, name)
		}
		if c.Dependence != "" {
			detail = c.Dependence + " · " + detail
		}
	}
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
	span := fmt.Sprintf("span: %s, from seed %d", tabular.Counting(s.Size, "draw"), s.Seed)
	return append(lines, chart.Span{Text: span})
}

// trueTail returns the true VaR and ES.
func (c *Context) trueTail(t *study.Truth) (valueAtRisk, shortfall Figure) {
	shortfall = Figure{Label: "ES is infinite", Style: theme.Warning}
	if t.ES != nil {
		shortfall = c.amount("truth es", "ES", *t.ES, theme.Good)
	}
	return c.amount("truth var", "VaR", t.VaR, theme.Good), shortfall
}

// withTrueTail adds a line of the true VaR and ES, if they are known.
func (h Head) withTrueTail(c *Context, t *study.Truth) Head {
	if t != nil {
		valueAtRisk, shortfall := c.trueTail(t)
		h.Lines = append(h.Lines, []Figure{c.basis("true", c.Horizon), valueAtRisk, shortfall})
	}
	return h
}

// withTrueRisk puts the chosen measure's true figure under the first line, if it is known.
func (h Head) withTrueRisk(c *Context, t *study.Truth) Head {
	if t != nil && t.Risk != nil {
		line := []Figure{c.basis("true", c.Horizon), c.amount("truth risk", c.Measure.Title(), *t.Risk, theme.Good)}
		h.Lines = slices.Insert(h.Lines, 1, line)
	}
	return h
}

// TruthLines returns a line of the true figures, in the order of RiskFigures, if they are known.
func TruthLines(c *Context, r study.Risk) [][]Figure {
	t := r.Truth
	if t == nil {
		return nil
	}
	valueAtRisk, shortfall := c.trueTail(t)
	figures := []Figure{c.basis("true", r.Horizon), valueAtRisk, shortfall}
	if t.IsNext {
		figures[0] = caption("true, next " + r.Period)
	}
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

// drawTrueVaR adds each column's true VaR to the bands, if it is known.
func (t timeline) drawTrueVaR(plot *chart.Plot, stops []int) {
	if levels := column(stops, t.TrueVaR); !math.IsNaN(levels[0]) {
		plot.Add(truthLine("true VaR", t.middles(), levels))
	}
}

// drawTruth adds the bars that the true distribution expects, and flags its VaR and ES, if it is known.
func (h histogram) drawTruth(plot *chart.Plot, t *study.Truth) {
	if t == nil {
		return
	}
	plot.Add(truthLine("true", h.middles, h.curve(binned{Distribution: t.Distribution, width: h.binWidth})))
	plot.Flags = append(plot.Flags, chart.Flag{At: t.VaR, Label: "true VaR", Style: theme.Good})
	if t.ES != nil {
		plot.Flags = append(plot.Flags, chart.Flag{At: *t.ES, Label: "true ES", Style: theme.Good})
	}
}

// binned gives any distribution the density that bins of one width see, even where it has an atom.
type binned struct {
	dist.Distribution
	width float64
}

func (b binned) PDF(x float64) float64 { return (b.CDF(x+b.width/2) - b.CDF(x-b.width/2)) / b.width }
