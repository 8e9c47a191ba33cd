package chart

import (
	"math"
	"slices"

	"riskscope/ui/internal/theme"
)

// Overview is a whole series in one row, with the part that a plot shows lit.
type Overview struct {
	Values []float64
	// From and To are the places of the values in view, From ≤ i < To.
	From, To int
	// Label stands at its start.
	Label string
}

// draw shows the largest value in each column. Its mouse zone, "overview", is told a place among the values.
func (o *Overview) draw(c Canvas, gutter int) {
	c.Right(gutter-1, 0, o.Label, theme.Dim)
	c = c.Sub(gutter, 0, c.W, 1)
	n := len(o.Values)
	top := slices.Max(o.Values)
	for x := range c.W {
		first := x * n / c.W
		end := max(first+1, (x+1)*n/c.W)
		height := 1
		if top > 0 {
			height = clamp(int(math.Ceil(slices.Max(o.Values[first:end])/top*(eighths-1))), 1, eighths-1)
		}
		char, style := overviewCell(c.Theme, height, end > o.From && first < o.To)
		c.Set(x, 0, char, style)
	}
	placeAt := func(x, _ int) float64 { return (float64(x) + 0.5) * float64(n) / float64(c.W) }
	c.Listen(Zone{Name: OverviewZone, At: placeAt})
}

func overviewCell(look *theme.Theme, height int, lit bool) (rune, theme.Style) {
	switch {
	case look.Filled() && lit:
		return upward.first[height], (theme.Accent | theme.Solid).On(theme.Shadow)
	case look.Filled():
		return upward.first[height], theme.Shade | theme.Solid
	case lit:
		return '█', theme.Accent
	}
	return '┄', theme.Dim
}
