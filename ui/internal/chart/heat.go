package chart

import (
	"math"
	"slices"

	"riskscope/ui/internal/theme"
)

// Heat shows a matrix as shades, which are fifths of its values by rank.
type Heat struct {
	Title         string // of the columns
	Rows, Columns []string
	RowStyles     []theme.Style // may be nil
	// At returns a value, or NaN for none.
	At     func(row, column int) float64
	Format func(float64) string
	// Row and Column mark one cell, from 1.
	Row, Column int
}

// shade returns how a fifth is filled. Cells that hold their number are solid,
// where there is colour to tell them apart.
func shade(level int, solid bool) (rune, theme.Style) {
	if solid {
		return ' ', []theme.Style{theme.Blue, theme.Cyan, theme.Green, theme.Warning, theme.Red}[level] | theme.Reverse
	}
	return []rune("·░▒▓█")[level], theme.Blue
}

// Breaks returns the four values at which the shade changes.
func (h *Heat) Breaks() []float64 {
	var values []float64
	for r := 0; r < len(h.Rows); r += 1 + len(h.Rows)/50 {
		for k := 0; k < len(h.Columns); k += 1 + len(h.Columns)/50 {
			if v := h.At(r, k); !math.IsNaN(v) {
				values = append(values, v)
			}
		}
	}
	slices.Sort(values)
	breaks := make([]float64, 4)
	for i := 0; i < 4 && values != nil; i++ {
		breaks[i] = values[(i+1)*len(values)/5]
	}
	return breaks
}

// Draw implements Chart. A matrix larger than the canvas is sampled.
func (h *Heat) Draw(c Canvas) {
	gutter := 0
	for _, name := range h.Rows {
		gutter = max(gutter, min(c.W/5, c.Width(name))+1)
	}
	rows, columns := len(h.Rows), len(h.Columns)
	body := c.Sub(gutter, 2, c.W, c.H-4)
	if body.W < 4 || body.H < 1 || rows == 0 {
		return
	}
	if rows <= body.H {
		body.H = rows * min(3, body.H/rows)
	}
	if columns <= body.W {
		body.W = columns * min(12, body.W/columns)
	}
	breaks, x := h.Breaks(), gutter
	solid := c.Theme.Coloured() && body.W/columns > c.Width(h.Format(breaks[3]))+1
	for level := range 5 {
		fill, style := shade(level, solid)
		if x = c.Text(x, 0, string([]rune{fill, fill}), style); level < len(breaks) {
			x = c.Text(x, 0, " "+h.Format(breaks[level])+" ", theme.Dim)
		}
	}
	for y := range body.H {
		row, style := y*rows/body.H, theme.Dim
		if h.RowStyles != nil {
			style = h.RowStyles[row]
		}
		lead := rows > body.H || y%(body.H/rows) == (body.H/rows-1)/2
		if lead {
			c.Right(gutter-1, y+2, h.Rows[row], style)
		}
		h.drawRow(body.Sub(0, y, body.W, 1), row, breaks, lead, solid)
	}
	axis := Axis{Title: h.Title, Max: float64(columns), Ticks: func(int) (ticks []Tick) {
		for k, name := range h.Columns {
			ticks = append(ticks, Tick{float64(k), name})
		}
		return ticks
	}}
	axis.drawAcross(c.Sub(0, 2+body.H, gutter+body.W, 2), gutter, func(k float64) int { return int((k + 0.49) * float64(body.W) / float64(columns)) })
}

func (h *Heat) drawRow(c Canvas, row int, breaks []float64, lead, solid bool) {
	columns := len(h.Columns)
	for x := range c.W {
		column := x * columns / c.W
		v := h.At(row, column)
		if math.IsNaN(v) {
			continue
		}
		level, _ := slices.BinarySearch(breaks, v)
		fill, style := shade(level, solid)
		c.Under(x, 0, fill, style)
		width := c.W / columns
		if !lead || width < 2 || x%width != 0 {
			continue
		}
		text := " " + h.Format(v) + " "
		if row == h.Row-1 && column == h.Column-1 {
			if style = theme.Bold | theme.Reverse; c.Width(text) > width {
				text = "●"
			}
		}
		if c.Width(text) <= width {
			c.Text(x+(width-c.Width(text))/2, 0, text, style)
		}
	}
}
