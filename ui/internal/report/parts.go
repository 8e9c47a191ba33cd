package report

import (
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/chart/svg"
)

// pageWidth is that of the report's text, in pixels.
const pageWidth = 860

// part is drawings side by side, a table or some text.
type part struct {
	Drawings []drawing
	Table    *grid
	Text     []chart.Span
}

// parts turns a chart into what a page can hold, within a width.
func parts(picture chart.Chart, width float64) []part {
	drawn := func(picture string) []part { return []part{{Drawings: []drawing{drawing(picture)}}} }
	switch c := picture.(type) {
	case chart.Stack:
		return append(parts(c.Top, width), parts(c.Bottom, width)...)
	case chart.Beside:
		var both part
		for _, half := range append(parts(c.Left, width/2), parts(c.Right, width/2)...) {
			both.Drawings = append(both.Drawings, half.Drawings...)
		}
		return []part{both}
	case chart.Prose:
		return []part{{Text: c.Paragraphs}}
	case *chart.Table:
		return []part{{Table: newGrid(c)}}
	case *chart.Plot:
		return drawn(svg.Plot(c, width))
	case *chart.Dendrogram:
		return drawn(svg.Dendrogram(c, width))
	case *chart.Heat:
		return drawn(svg.Heat(c, width))
	}
	return nil
}
