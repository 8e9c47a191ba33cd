package report

import (
	"fmt"
	"html"
	"html/template"
	"math"
	"slices"
	"strings"

	"riskscope/ui/internal/chart"
)

// grid is a table for the template.
type grid struct {
	Head []gridCell
	Rows [][]gridCell
}

type gridCell struct {
	Text, Colour, Fill string
	Left               bool
	Span               int
	Drawing            template.HTML
}

const stripWidth, stripHeight = 300.0, 14.0

// strip is a drawing as high as a row.
type strip struct {
	strings.Builder
	axis chart.Axis
}

func (s *strip) x(v float64) float64 {
	return 14 + (stripWidth-28)*max(0, min(1, (v-s.axis.Min)/(s.axis.Max-s.axis.Min)))
}

func (s *strip) rectangle(from, to, height float64, colour string, opacity float64) {
	left, right := min(s.x(from), s.x(to)), max(s.x(from), s.x(to))
	fmt.Fprintf(&s.Builder, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s" opacity="%g"/>`, left, (stripHeight-height)/2, max(1.5, right-left), height, colour, opacity)
}

func (s *strip) text(at float64, text, colour string) {
	fmt.Fprintf(&s.Builder, `<text x="%.1f" y="11" fill="%s">%s</text>`, s.x(at), colour, html.EscapeString(text))
}

func (s *strip) cell(width float64) gridCell {
	// Everything from a file has been escaped by text.
	return gridCell{Drawing: template.HTML(fmt.Sprintf(`<svg class="strip" width="%g" viewBox="0 0 %g %g">%s</svg>`, width, width, stripHeight, s.String()))}
}

func drawGraphic(g chart.Graphic, axis chart.Axis) gridCell {
	s, colour := strip{axis: axis}, hex(g.Style)
	if g.Spark != nil {
		scale, points := chart.Axis{}.Cover(g.Spark).Settle(), ""
		for k := range 60 {
			if v := g.Spark[k*(len(g.Spark)-1)/59]; !math.IsNaN(v) {
				points += fmt.Sprintf("%d,%.1f ", k, stripHeight*(scale.Max-v)/(scale.Max-scale.Min))
			}
		}
		fmt.Fprintf(&s.Builder, `<polyline points="%s" fill="none" stroke="%s"/>`, points, colour)
		return s.cell(60)
	}
	if g.Bar != nil {
		s.rectangle(0, *g.Bar, 9, colour, 0.8)
	}
	if b := g.Box; b != nil {
		s.rectangle(b[0], b[4], 1, colour, 1)
		s.rectangle(b[1], b[3], 10, colour, 0.4)
		s.rectangle(b[2], b[2], 12, colour, 1)
	}
	for _, m := range g.Marks {
		s.text(m.At, string(m.Glyph), hex(m.Style))
	}
	return s.cell(stripWidth)
}

func newGrid(t *chart.Table) *grid {
	g := new(grid)
	axis, scaled := t.Scale()
	for _, column := range t.Columns {
		if column.Title != "" {
			g.Head = append(g.Head, gridCell{Text: column.Title, Left: column.Left})
		}
	}
	columns, pictured := len(g.Head), scaled || slices.ContainsFunc(t.Rows, func(r chart.Row) bool { return r.Spark != nil })
	if key := (gridCell{Left: true}); pictured {
		for _, span := range t.Key {
			key.Text += span.Text
		}
		g.Head = append(g.Head, key)
	}
	for _, row := range t.Rows {
		var cells []gridCell
		for i, cell := range row.Cells {
			if t.Columns[i].Title != "" {
				cells = append(cells, gridCell{Text: cell.Text, Colour: hex(cell.Style), Left: t.Columns[i].Left})
			}
		}
		if len(cells) < columns {
			cells = append(cells, gridCell{Text: row.Remark.Text, Colour: hex(row.Remark.Style), Left: true, Span: len(g.Head) - len(cells)})
		} else if pictured {
			cells = append(cells, drawGraphic(row.Graphic, axis))
		}
		g.Rows = append(g.Rows, cells)
	}
	if ticks := (strip{axis: axis}); scaled {
		for _, tick := range axis.Marks(6) {
			ticks.text(tick.At, tick.Label, "#667")
		}
		g.Rows = append(g.Rows, []gridCell{{Span: columns}, ticks.cell(stripWidth)})
	}
	return g
}

var fills = []string{"#eef4fb", "#cfe3f3", "#fdf0c9", "#f9c78f", "#ee8f7a"}

// heatPart is a table of figures if they fit, and otherwise a picture.
func heatPart(h *chart.Heat) part {
	breaks := h.Breaks()
	fill := func(v float64) string { level, _ := slices.BinarySearch(breaks, v); return fills[level] }
	if len(h.Columns) > 12 {
		return part{Drawing: drawHeat(h, fill), Text: []chart.Span{{Text: fmt.Sprintf("From blue, below %s, to red, above %s.", h.Format(breaks[0]), h.Format(breaks[3]))}}}
	}
	g := &grid{Head: []gridCell{{Text: h.Title}}}
	for _, name := range h.Columns {
		g.Head = append(g.Head, gridCell{Text: name})
	}
	for r, name := range h.Rows {
		cells := []gridCell{{Text: name}}
		for k := range h.Columns {
			if cells = append(cells, gridCell{}); !math.IsNaN(h.At(r, k)) {
				cells[k+1] = gridCell{Text: h.Format(h.At(r, k)), Fill: fill(h.At(r, k))}
			}
		}
		g.Rows = append(g.Rows, cells)
	}
	return part{Table: g}
}
