package view

import (
	"slices"

	"riskscope/ui/internal/chart"
)

// Headline builds the view's head, with each figure's change from the baseline.
func (v View) Headline(c Context) (Head, error) {
	c = c.For(v.Asks)
	head, err := v.Head(&c)
	head.Notes = slices.Concat(head.Notes, c.UnitNotes(v.Asks))
	if err != nil || c.Baseline == nil {
		return head, err
	}
	c.Query = c.With(*c.Baseline)
	base, _ := v.Head(&c) // a baseline with no answer here shows no change
	before := slices.Concat(base.Lines...)
	for _, line := range head.Lines {
		for i, f := range line {
			j := slices.IndexFunc(before, func(b Figure) bool { return b.Key == f.Key && b.Format != nil })
			if j >= 0 && f.Format != nil {
				line[i].Before = &before[j].Value
			}
		}
	}
	return head, nil
}

// Panel builds the plot, with the baseline's dimmed behind it.
func (p Plot) Panel(c Context) (Panel, error) {
	c = c.For(p.Asks)
	panel, err := p.Build(&c)
	if err != nil || c.Baseline == nil {
		return panel, err
	}
	base := *c.Baseline
	if p.Timed {
		base.From, base.To = c.From, c.To // days must line up on a time axis
	}
	c.Query = c.With(base)
	if before, err := p.Build(&c); err == nil {
		ghost(panel.Chart, before.Chart)
	}
	return panel, nil
}

func ghost(now, before chart.Chart) {
	switch now := now.(type) {
	case *chart.Plot:
		if before, ok := before.(*chart.Plot); ok {
			now.Ghost(before)
		}
	case *chart.Table:
		if before, ok := before.(*chart.Table); ok {
			now.Ghost(before)
		}
	case *chart.Dendrogram:
		if before, ok := before.(*chart.Dendrogram); ok {
			now.Before = before.Cut
		}
	case chart.Stack:
		if before, ok := before.(chart.Stack); ok {
			ghost(now.Top, before.Top)
			ghost(now.Bottom, before.Bottom)
		}
	case chart.Beside:
		if before, ok := before.(chart.Beside); ok {
			ghost(now.Left, before.Left)
			ghost(now.Right, before.Right)
		}
	}
}
