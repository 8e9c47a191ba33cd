// Package widget holds what the explorer's components share: boxes, a line editor and the keys that move in a list.
package widget

import (
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// Hint is a key and what it does, for the footer.
type Hint struct{ Key, Help string }

// Clamp returns n within bounds. Where they cross, as in an empty list, the least wins.
func Clamp(n, least, most int) int { return max(least, min(most, n)) }

// Rows returns how far a key moves in a list that shows a page of rows at a time, or 0 for any other key.
func Rows(key string, page int) int {
	switch key {
	case "up", "ctrl+p":
		return -1
	case "down", "ctrl+n":
		return 1
	case "pgup":
		return -page
	case "pgdown":
		return page
	}
	return 0
}

// Numbered returns a mouse zone that stands for one number.
func Numbered(name string, number int) chart.Zone {
	return chart.Zone{Name: name, At: func(_, _ int) float64 { return float64(number) }}
}

// Panel draws a titled box over the whole canvas, and returns its padded inside.
func Panel(c chart.Canvas, title string) chart.Canvas {
	const roomForBlankRow = 30
	inner := c.Box(theme.Accent, chart.Span{Text: title, Style: theme.Bold})
	return inner.Sub(1, inner.H/roomForBlankRow, inner.W-2, inner.H)
}

// Notice draws a box of text at the bottom of the canvas, and returns its padded inside.
func Notice(c chart.Canvas, border theme.Style, title string, paragraphs ...chart.Span) chart.Canvas {
	var heading []chart.Span
	if title != "" {
		heading = []chart.Span{{Text: title, Style: theme.Bold}}
	}
	text := chart.Prose{Paragraphs: paragraphs}
	rows := text.Height(c.Sub(0, 0, c.W-4, 1))
	inner := c.Below(c.H-2-rows).Box(border, heading...)
	inner = inner.Sub(1, 0, inner.W-2, inner.H)
	text.Draw(inner)
	return inner
}
