package view

import (
	"math"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Figure is one item of a headline: a number, or with no Format just its Label.
type Figure struct {
	// Key matches it with the baseline's, and its first word names it in the glossary.
	Key, Label string
	Value      float64
	Format     func(float64) string
	// Unit follows the number, but not its change.
	Unit   string
	Style  theme.Style
	Before *float64
	// Gauge, if set, draws where Value lies between two ends, in place of the number.
	Gauge *[2]float64
	// Spare figures are left out of a line that would otherwise wrap.
	Spare bool
	// Brief, if set, is a shorter Label for such a line.
	Brief string
	// Rough, if set, is a shorter Format for such a line.
	Rough func(float64) string

	changeBelow bool // there is no room for the change from the baseline beside it
}

func caption(text string) Figure { return Figure{Label: text, Style: theme.Dim} }

func (f Figure) isCaption() bool { return f.Key == "" && f.Format == nil && f.Gauge == nil }

func (f Figure) spare() Figure {
	f.Spare = true
	return f
}

// basis is the caption that opens a line of figures: what they are worked out from, and over how long.
// Figures that ignore the horizon have one of 1.
func (c *Context) basis(model string, horizon int) Figure {
	if horizon == 1 && c.period() == "draw" { // "1 draw" would read as the size of the sample
		return caption(model + ", per draw")
	}
	return caption(model + ", " + tabular.Counting(horizon, c.period()))
}

func (c *Context) amount(key, label string, value float64, style theme.Style) Figure {
	value, u := c.Units().Simple(value) // so that a change from the baseline is one of cost
	return figureIn(u, key, label, value, style)
}

// excess is the figure by which one loss is above another.
func (c *Context) excess(key, label string, higher, lower float64, style theme.Style) Figure {
	gap, u := c.Units().Between(higher, lower)
	return figureIn(u, key, label, gap, style)
}

func figureIn(u tabular.Units, key, label string, value float64, style theme.Style) Figure {
	return Figure{Key: key, Label: label, Value: value, Format: u.Amount, Rough: u.Rough, Style: style}
}

// between returns the best case, a gauge and the worst case.
func (c *Context) between(lower, value, upper float64) []Figure {
	return []Figure{
		c.amount("best", "best", lower, theme.Best),
		{Value: value, Gauge: &[2]float64{lower, upper}},
		c.amount("worst", "worst", upper, theme.Worst),
	}
}

// Spans returns the figure as text, with a gauge of the given width.
func (f Figure) Spans(gauge int) []chart.Span {
	switch {
	case f.Gauge != nil:
		return f.gauge(gauge)
	case f.Format == nil:
		return []chart.Span{{Text: f.Label, Style: f.Style}}
	}
	spans := []chart.Span{{Text: f.Label + " "}, {Text: f.Format(f.Value), Style: f.Style | theme.Bold}}
	if f.Unit != "" {
		spans = append(spans, chart.Span{Text: " " + f.Unit, Style: theme.Dim})
	}
	if f.isCompared() && !f.changeBelow {
		spans = append(spans, f.change())
	}
	return spans
}

func (f Figure) isCompared() bool { return f.Before != nil }

func (f Figure) change() chart.Span {
	by := f.Value - *f.Before
	size := f.Format(math.Abs(by))
	switch {
	case size == f.Format(0):
		return chart.Span{Text: " =", Style: theme.Dim}
	case by > 0:
		return chart.Span{Text: " ▲" + size, Style: theme.Warning}
	}
	return chart.Span{Text: " ▼" + size, Style: theme.Accent}
}

func (f Figure) gauge(width int) []chart.Span {
	position := 0.5
	if length := f.Gauge[1] - f.Gauge[0]; length > 0 {
		position = max(0, min(1, (f.Value-f.Gauge[0])/length))
	}
	track := width - shortestGauge
	before := int(math.Round(position * float64(track)))
	return []chart.Span{
		{Text: "├" + strings.Repeat("─", before), Style: theme.Dim},
		{Text: "●", Style: theme.Measure},
		{Text: strings.Repeat("─", track-before) + "┤", Style: theme.Dim},
	}
}
