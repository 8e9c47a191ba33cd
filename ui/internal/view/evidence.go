package view

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var errNoEvidence = errors.New("a typed reference has no sample to go by; type experts' figures with E")

// Evidence returns the radii that the evidence supports, with the range at each.
func Evidence(c *Context, marks []study.Mark) *chart.Table {
	u := c.Units()
	table := &chart.Table{Axis: u.Axis(""), Columns: []chart.Column{
		{Title: "evidence", Key: "source", Left: true}, {Title: "δ", Key: "delta"}, {Title: "ε", Key: "epsilon", Spare: 2},
		{Title: "best", Key: "lower", Spare: 1}, {Title: "worst", Key: "upper"},
	}}
	for _, m := range marks {
		table.Add(Text(m.Source), Cell(m.Delta, tabular.Short), Cell(m.Epsilon, tabular.Short), Cell(m.Lower, u.Amount), Cell(m.Upper, u.Amount)).Graphic = bar(m.Upper, theme.Bad)
	}
	return table
}

func evidencePanel(c *Context) (Panel, error) {
	marks, err := c.Evidence()
	if err != nil || marks == nil {
		return Panel{}, cmp.Or(err, errNoEvidence)
	}
	widest := slices.MaxFunc(marks, func(a, b study.Mark) int { return cmp.Compare(a.Epsilon, b.Epsilon) })
	key := chart.Prose{Paragraphs: []chart.Span{
		{Text: "sample: how far " + tabular.Level(cmp.Or(c.Coverage, 0.95)) + " of resamples lie. models: how far the fitted families lie. experts: what makes each figure typed with E possible.", Style: theme.Dim},
	}}
	return Panel{"Which δ does the evidence support?", chart.Stack{Top: Evidence(c, marks), Bottom: key},
		fmt.Sprintf("To cover all the evidence, δ must be %s (%s), where the worst case is %s.", tabular.Short(widest.Delta), widest.Source, c.Units().Amount(widest.Upper))}, nil
}

// nextMark moves the radius to the next mark above it, and from the last to the first.
func nextMark(c *Context, _ int) error {
	marks, err := c.Evidence()
	if marks == nil {
		return cmp.Or(err, errNoEvidence)
	}
	b, _ := c.Bounds() // a radius that misses the box is below every mark
	slices.SortFunc(marks, func(a, b study.Mark) int { return cmp.Compare(a.Epsilon, b.Epsilon) })
	m := marks[max(0, slices.IndexFunc(marks, func(m study.Mark) bool { return m.Epsilon > b.Epsilon*(1+1e-6) }))]
	if c.Radius, c.Delta = study.ByDelta, min(1, m.Delta); m.Delta > 1 {
		c.Radius, c.Epsilon = study.ByEpsilon, m.Epsilon
	}
	c.Message = fmt.Sprintf("δ = %s, from the %s", tabular.Short(m.Delta), m.Source)
	return nil
}
