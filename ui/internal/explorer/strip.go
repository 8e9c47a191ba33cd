package explorer

import (
	"slices"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

const (
	stripZone  = "strip"
	arrowWidth = 2
)

// strip is the names of a view's plots, which stand in the main panel's bottom border.
type strip struct {
	view    view.View
	current int
	// shown lists all the plots on the page.
	shown []int
	// worded puts a name in the data's own period.
	worded func(string) string
}

// draw writes as many names as fit, and returns the column after them.
func (s strip) draw(c chart.Canvas) int {
	plots := s.view.Listed()
	gap := 2
	if s.width(c, plots, gap) > c.W {
		gap = 1
	}
	from, to := s.window(c, plots, gap)
	x := 0
	if from > 0 {
		x = drawArrow(c, x, " ‹", plots[from-1])
	}
	end := x + s.width(c, plots[from:to], gap)
	c.Sub(x, 0, end-x, 1).Fill(' ', theme.Plain)
	for _, plot := range plots[from:to] {
		name := s.name(plot)
		padded := c.Sub(x, 0, c.Width(name)+2, 1)
		if plot == s.current && gap > 1 {
			padded.Fill(' ', s.style(plot))
		}
		padded.Text(1, 0, name, s.style(plot))
		padded.Sub(2-gap, 0, padded.W, 1).Listen(widget.Numbered(stripZone, plot))
		x += c.Width(name) + gap
	}
	if to < len(plots) {
		return drawArrow(c, end, "› ", plots[to])
	}
	return end
}

func (s strip) name(plot int) string { return s.worded(s.view.Plots[plot].Name) }

func (s strip) style(plot int) theme.Style {
	switch {
	case plot == s.current:
		return lit
	case slices.Contains(s.shown, plot):
		return theme.Accent
	}
	return theme.Dim
}

// width is that of some names, with a blank at each end.
func (s strip) width(c chart.Canvas, plots []int, gap int) int {
	width := 2 - gap
	for _, plot := range plots {
		width += c.Width(s.name(plot)) + gap
	}
	return width
}

// window returns the names that show, from ≤ i < to. It scrolls only to keep the current one and the next in view.
func (s strip) window(c chart.Canvas, plots []int, gap int) (from, to int) {
	fits := func(from, to int) bool {
		arrows := arrowWidth * (min(1, from) + min(1, len(plots)-to))
		return s.width(c, plots[from:to], gap)+arrows <= c.W
	}
	current := max(0, slices.Index(plots, s.current))
	for from < current && !fits(from, min(current+2, len(plots))) {
		from++
	}
	to = len(plots)
	for to > current+1 && !fits(from, to) {
		to--
	}
	return from, to
}

// drawArrow marks that there are more names, and leads to the nearest of them.
func drawArrow(c chart.Canvas, x int, arrow string, plot int) int {
	c.Sub(x, 0, arrowWidth, 1).Listen(widget.Numbered(stripZone, plot))
	return c.Text(x, 0, arrow, theme.Accent|theme.Bold)
}
