package view

import (
	"slices"
	"strings"

	"riskscope/ui/internal/chart"
)

// Head is a view's answer: lines of figures, and a plain sentence.
type Head struct {
	Lines   [][]Figure
	Finding string
	Notes   []string
}

// The widths in a line of figures, in cells.
const (
	shortestGauge = 3 // its ends and its knob
	longestGauge  = 21
	narrowGap     = 2
	wideGap       = 4
)

// Draw writes the lines of figures, wrapping them within the canvas, and
// returns the rows used. Each figure is a mouse zone named "figure KEY".
func (h Head) Draw(c chart.Canvas) (rows int) {
	const roomForWideGaps = 100
	gap := narrowGap
	if c.W >= roomForWideGaps {
		gap = wideGap
	}
	for _, line := range h.aligned(c) {
		if lineWidth(c, line, gap) > c.W {
			line = slices.DeleteFunc(line, func(f Figure) bool { return f.Spare || f.Gauge != nil })
		}
		rows += drawLine(c.Below(rows), line, gap)
	}
	return min(rows, c.H)
}

// aligned returns a copy of the lines in which the opening captions are equally wide, so that figures stand in columns.
func (h Head) aligned(c chart.Canvas) (lines [][]Figure) {
	widest := 0
	for _, line := range h.Lines {
		if len(line) > 0 && line[0].isCaption() {
			widest = max(widest, c.Width(line[0].Label))
		}
		lines = append(lines, slices.Clone(line))
	}
	for _, line := range lines {
		if len(line) > 0 && line[0].isCaption() {
			line[0].Label += strings.Repeat(" ", widest-c.Width(line[0].Label))
		}
	}
	return lines
}

// lineWidth is that of a line with its gauge at its shortest.
func lineWidth(c chart.Canvas, line []Figure, gap int) int {
	width := -gap
	for _, f := range line {
		width += c.SpansWidth(f.Spans(shortestGauge)...) + gap
	}
	return width
}

// drawLine gives a gauge the room that the figures leave, and returns the rows used.
func drawLine(c chart.Canvas, line []Figure, gap int) int {
	gauge := min(longestGauge, shortestGauge+2*(gap-1)+c.W-lineWidth(c, line, gap))
	x, y := 0, 0
	for _, f := range line {
		spans := f.Spans(gauge)
		if f.Gauge != nil {
			x = c.Spans(x-gap+1, y, spans...) + 1
			continue
		}
		width := c.SpansWidth(spans...)
		if x > 0 && x+width > c.W {
			x = 0
			y++
		}
		c.Sub(x, y, width, 1).Listen(chart.Zone{Name: "figure " + f.Key})
		x = c.Spans(x, y, spans...) + gap
	}
	return y + 1
}
