package view

import (
	"math"
	"slices"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// Figure is one item of a headline: a number, or with no Format just its Label.
type Figure struct {
	// Key matches it with the baseline's, and its first word names it in the glossary.
	Key, Label string
	Value      float64
	Format     func(float64) string
	Style      theme.Style
	Before     *float64
	// Gauge, if set, draws where Value lies between two ends, in place of the number.
	Gauge *[2]float64
}

func caption(text string) Figure { return Figure{Label: text, Style: theme.Dim} }

func (c *Context) amount(key, label string, value float64, style theme.Style) Figure {
	return Figure{Key: key, Label: label, Value: value, Format: c.Units().Amount, Style: style}
}

// between returns the best case, a gauge and the worst case.
func (c *Context) between(lower, value, upper float64) []Figure {
	return []Figure{c.amount("best", "best", lower, theme.Good), {Value: value, Gauge: &[2]float64{lower, upper}}, c.amount("worst", "worst", upper, theme.Bad)}
}

// Spans returns the figure as text, with a gauge of the given width.
func (f Figure) Spans(gauge int) []chart.Span {
	if f.Gauge != nil {
		track, position := slices.Repeat([]rune{'─'}, gauge), 0.5
		if width := f.Gauge[1] - f.Gauge[0]; width > 0 {
			position = max(0, min(1, (f.Value-f.Gauge[0])/width))
		}
		knob := 1 + int(math.Round(position*float64(gauge-3)))
		track[0], track[gauge-1] = '├', '┤'
		return []chart.Span{{Text: string(track[:knob]), Style: theme.Dim}, {Text: "●", Style: measureStyle}, {Text: string(track[knob+1:]), Style: theme.Dim}}
	}
	if f.Format == nil {
		return []chart.Span{{Text: f.Label, Style: f.Style}}
	}
	spans := []chart.Span{{Text: f.Label + " "}, {Text: f.Format(f.Value), Style: f.Style | theme.Bold}}
	switch {
	case f.Before == nil:
	case f.Format(math.Abs(f.Value-*f.Before)) == f.Format(0):
		spans = append(spans, chart.Span{Text: " =", Style: theme.Dim})
	case f.Value > *f.Before:
		spans = append(spans, chart.Span{Text: " ▲" + f.Format(f.Value-*f.Before), Style: theme.Warning})
	default:
		spans = append(spans, chart.Span{Text: " ▼" + f.Format(*f.Before-f.Value), Style: theme.Accent})
	}
	return spans
}

// Draw writes the lines of figures, wrapping them within the canvas, and
// returns the rows used. Each figure is a mouse zone named "figure KEY".
func (h Head) Draw(c chart.Canvas) (rows int) {
	for _, line := range h.Lines {
		gap, used := 2, 0
		for _, f := range line {
			used += c.SpansWidth(f.Spans(3)...) + gap
		}
		if c.W-used > 24 {
			gap, used = 4, used+2*len(line)
		}
		x := 0
		for _, f := range line {
			spans := f.Spans(max(3, min(21, c.W-used+gap+5)))
			if f.Gauge != nil && used-gap-2 > c.W {
				continue
			} else if f.Gauge != nil {
				x = c.Spans(x-gap+1, rows, spans...) + 1
				continue
			}
			if x > 0 && x+c.SpansWidth(spans...) > c.W {
				x, rows = 0, rows+1
			}
			c.Sub(x, rows, c.SpansWidth(spans...), 1).Listen(chart.Zone{Name: "figure " + f.Key})
			x = c.Spans(x, rows, spans...) + gap
		}
		rows++
	}
	return min(rows, c.H)
}
