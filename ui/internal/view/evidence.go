package view

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var errNoEvidence = errors.New("a typed reference has no sample to go by; type experts' figures with E")

func byRadius(a, b study.Mark) int { return cmp.Compare(a.Epsilon, b.Epsilon) }

// Evidence returns the radii that the evidence supports, with the range at each drawn around the reference's figure.
func Evidence(c *Context, marks []study.Mark, reference float64) *chart.Table {
	u := c.Units()
	table := tabular.Of(marks)
	table.Text("evidence", func(m study.Mark) string { return m.Source }).Key("source")
	table.Number("δ", tabular.Short, func(m study.Mark) float64 { return m.Delta }).Key("delta")
	table.Number("ε", tabular.Short, func(m study.Mark) float64 { return m.Epsilon }).Key("epsilon").Spare(2)
	table.Number("best", u.Amount, func(m study.Mark) float64 { return m.Lower }).Key("lower").In(theme.Best).Spare(1)
	table.Number("worst", u.Amount, func(m study.Mark) float64 { return m.Upper }).Key("upper").In(theme.Worst)
	table.Draw(barAxis(u), func(m study.Mark) chart.Graphic { return rangeAround(reference, m.Range) })
	return table.Chart()
}

var evidencePlot = Plot{
	Name:    "evidence",
	About:   "which tolerance the sample, the record, the fitted models and experts call for",
	Asks:    Asks{study.AskBounds, study.AskEvidence},
	Ignores: []string{"limit"},
	Leading: []string{"coverage", "concentration"},
	Command: command.Call{Name: command.Bounds, With: command.Evidence},
	Share:   1,
	Build:   evidencePanel,
}

func evidencePanel(c *Context) (Panel, error) {
	const usualCoverage = 0.95
	marks, err := c.Evidence()
	if err != nil || marks == nil {
		return Panel{}, cmp.Or(err, errNoEvidence)
	}
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	widest := slices.MaxFunc(marks, byRadius)
	chosen := study.Mark{Source: "your δ", Delta: b.Delta, Epsilon: b.Epsilon, Range: b.Range}
	experts := "experts: what their figures need"
	if !c.Printed {
		experts += " (E types them)"
	}
	key := chart.Prose{Paragraphs: []chart.Span{
		{
			Text:  "sample: how far " + tabular.Level(cmp.Or(c.Coverage, usualCoverage)) + " of resamples lie",
			Style: theme.Dim,
		},
		{Text: "record: " + recordKey(c), Style: theme.Dim},
		{Text: "models: how far the fitted families lie", Style: theme.Dim},
		{Text: experts, Style: theme.Dim},
	}}
	return Panel{
		Title: "Which δ does the evidence support?",
		Chart: chart.Stack{Top: Evidence(c, append(marks, chosen), b.Reference), Bottom: key},
		Finding: fmt.Sprintf("The most cautious evidence gives δ = %s (%s), where the worst case is %s.",
			tabular.Short(widest.Delta), widest.Source, c.Units().Amount(widest.Upper)),
	}, nil
}

// recordKey explains the record's mark, or why there is none.
func recordKey(c *Context) string {
	delta, err := c.ShapeDelta()
	switch {
	case err != nil:
		return "too short for a mark at this window"
	case delta == nil:
		return "no δ held the shape in 95% of periods"
	}
	return "what held the shape in 95% of periods"
}

// nextMark moves the radius to the next mark above it, and from the last to the first.
func nextMark(c *Context) error {
	marks, err := c.Evidence()
	if marks == nil {
		return cmp.Or(err, errNoEvidence)
	}
	b, _ := c.Bounds() // a radius that misses the box is below every mark
	slices.SortFunc(marks, byRadius)
	isAbove := func(m study.Mark) bool { return m.Epsilon > b.Epsilon*(1+1e-6) }
	m := marks[max(0, slices.IndexFunc(marks, isAbove))]
	c.Radius = study.ByDelta
	c.Delta = min(1, m.Delta)
	if m.Delta > 1 {
		c.Radius = study.ByEpsilon
		c.Epsilon = m.Epsilon
	}
	c.Message = fmt.Sprintf("δ = %s, from the %s", tabular.Short(m.Delta), m.Source)
	return nil
}
