package view

import (
	"cmp"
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

// FigureZone, with a space and a figure's key, names that figure to the mouse.
const FigureZone = "figure"

// Draw writes the lines of figures, wrapping them within the canvas, and
// returns the rows used.
func (h Head) Draw(c chart.Canvas) (rows int) {
	const roomForWideGaps = 100
	gap := narrowGap
	if c.W >= roomForWideGaps {
		gap = wideGap
	}
	lines, fit := fitted(c, h.Lines, gap)
	if !fit && slices.ContainsFunc(slices.Concat(h.Lines...), Figure.isCompared) {
		lines, _ = fitted(c, each(h.Lines, withChangesBelow), gap)
	}
	for _, line := range lines {
		if fitsBelowCaption(c, line, gap) {
			rows += drawLine(c.Below(rows), line[:1], gap)
			line = line[1:]
		}
		rows += drawLine(c.Below(rows), line, gap)
	}
	return min(rows, c.H)
}

// fitsBelowCaption reports a line that must wrap, and whose figures can stay together on the second row.
func fitsBelowCaption(c chart.Canvas, line []Figure, gap int) bool {
	return opensWithCaption(line) && lineWidth(c, line, gap) > c.W && lineWidth(c, line[1:], gap) <= c.W
}

// fitted returns the fullest form of the lines in which none wraps. They are cut down together, so that they match.
func fitted(c chart.Canvas, lines [][]Figure, gap int) (_ [][]Figure, fit bool) {
	wraps := func(line []Figure) bool { return lineWidth(c, line, gap) > c.W }
	cuts := []func([]Figure) []Figure{slices.Clone[[]Figure], withoutGauge, withoutSpares, roughly, briefly}
	for _, cut := range cuts {
		lines = each(lines, cut)
		if columns := aligned(c, lines); !slices.ContainsFunc(columns, wraps) {
			return columns, true
		}
	}
	return lines, !slices.ContainsFunc(lines, wraps)
}

// each changes a copy of every line.
func each(lines [][]Figure, change func([]Figure) []Figure) (changed [][]Figure) {
	for _, line := range lines {
		changed = append(changed, change(slices.Clone(line)))
	}
	return changed
}

func withChangesBelow(line []Figure) []Figure {
	for i := range line {
		line[i].changeBelow = true
	}
	return line
}

func withoutGauge(line []Figure) []Figure {
	return slices.DeleteFunc(line, func(f Figure) bool { return f.Gauge != nil })
}

func withoutSpares(line []Figure) []Figure {
	return slices.DeleteFunc(line, func(f Figure) bool { return f.Spare })
}

func roughly(line []Figure) []Figure {
	for i, f := range line {
		if f.Rough != nil {
			line[i].Format = f.Rough
		}
	}
	return line
}

func briefly(line []Figure) []Figure {
	for i, f := range line {
		line[i].Label = cmp.Or(f.Brief, f.Label)
	}
	return line
}

// aligned returns a copy of the lines in which the opening captions are equally wide, so that figures stand in columns.
func aligned(c chart.Canvas, lines [][]Figure) (padded [][]Figure) {
	widest := 0
	for _, line := range lines {
		if opensWithCaption(line) {
			widest = max(widest, c.Width(line[0].Label))
		}
		padded = append(padded, slices.Clone(line))
	}
	for _, line := range padded {
		if opensWithCaption(line) {
			line[0].Label += strings.Repeat(" ", widest-c.Width(line[0].Label))
		}
	}
	return padded
}

func opensWithCaption(line []Figure) bool { return len(line) > 0 && line[0].isCaption() }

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
	pitch := 1
	if slices.ContainsFunc(line, func(f Figure) bool { return f.changeBelow && f.isCompared() }) {
		pitch = 2
	}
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
			y += pitch
		}
		c.Sub(x, y, width, 1).Listen(chart.Zone{Name: FigureZone + " " + f.Key})
		x = c.Spans(x, y, spans...)
		if f.changeBelow && f.isCompared() {
			change := f.change()
			c.Right(x, y+1, change.Text, change.Style)
		}
		x += gap
	}
	return y + pitch
}
