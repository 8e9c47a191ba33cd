package chart

import (
	"math"
	"slices"

	"riskscope/ui/internal/theme"
)

// Heat shows a matrix on one ramp of shades, each of which holds an equal share of its values.
type Heat struct {
	Title         string // of the columns
	RowTitle      string
	Rows, Columns []string      // a column with no name gets no tick
	RowStyles     []theme.Style // may be nil
	// At returns a value, or NaN for none.
	At     func(row, column int) float64
	Format func(float64) string
	// Row and Column mark one cell, from 1.
	Row, Column int
}

// Breaks returns the values at which the shade changes.
func (h *Heat) Breaks() []float64 {
	const sampled = 50 // rows and columns
	var values []float64
	for r := 0; r < len(h.Rows); r += 1 + len(h.Rows)/sampled {
		for k := 0; k < len(h.Columns); k += 1 + len(h.Columns)/sampled {
			if v := h.At(r, k); !math.IsNaN(v) {
				values = append(values, v)
			}
		}
	}
	slices.Sort(values)
	breaks := make([]float64, theme.HeatLevels-1)
	for i := 0; i < len(breaks) && values != nil; i++ {
		breaks[i] = values[(i+1)*len(values)/theme.HeatLevels]
	}
	return breaks
}

// UsedLevels returns the steps of the ramp that a value can have. None lies between two equal breaks.
func UsedLevels(breaks []float64) (levels []int) {
	for level := range theme.HeatLevels {
		if level == 0 || level == len(breaks) || breaks[level] > breaks[level-1] {
			levels = append(levels, level)
		}
	}
	return levels
}

// Shade returns the colour of a value among the breaks, or Plain for NaN.
func Shade(breaks []float64, v float64) theme.Style {
	if math.IsNaN(v) {
		return theme.Plain
	}
	level, _ := slices.BinarySearch(breaks, v)
	return theme.Heat(level)
}

// Draw implements Chart. A matrix larger than the canvas is sampled.
func (h *Heat) Draw(c Canvas) {
	const scaleRows, widestCell, tallestCell = 2, 14, 3
	gutter := 0
	for _, name := range h.Rows {
		gutter = max(gutter, min(c.W/5, c.Width(name))+1)
	}
	rows, columns := len(h.Rows), len(h.Columns)
	body := c.Sub(gutter, scaleRows, c.W, c.H-scaleRows-rulerRows)
	if body.W < 4 || body.H < 1 || rows == 0 {
		return
	}
	breaks := h.Breaks()
	numbered := rows <= body.H && body.W/columns > c.Width(h.Format(breaks[len(breaks)-1]))+1
	if numbered {
		body.H = rows * min(tallestCell, body.H/rows)
		body.W = columns * min(widestCell, body.W/columns)
	}
	h.drawScale(c.Sub(gutter, 0, c.W, 1), breaks)
	c.Text(0, 1, h.RowTitle, theme.Plain)
	h.fill(body, breaks)
	h.nameRows(c.Sub(0, scaleRows, gutter-1, body.H))
	if numbered {
		h.number(body)
	}
	ruler{Canvas: c.Sub(0, scaleRows+body.H, gutter+body.W, rulerRows), axis: h.columnAxis(), left: gutter}.draw()
}

func (h *Heat) columnAxis() Axis {
	return Axis{Title: h.Title, Max: float64(len(h.Columns)), Ticks: func(int) (ticks []Tick) {
		for k, name := range h.Columns {
			if name != "" {
				ticks = append(ticks, Tick{At: float64(k) + 0.49, Label: name})
			}
		}
		return ticks
	}}
}

// drawScale writes the shades with the breaks between them, or only the outer breaks if room is short.
func (h *Heat) drawScale(c Canvas, breaks []float64) {
	const swatch = 2
	whole := theme.HeatLevels*swatch+len(breaks)*(c.Width(h.Format(breaks[len(breaks)-1]))+2) <= c.W
	x := 0
	for _, level := range UsedLevels(breaks) {
		c.Sub(x, 0, swatch, 1).Swatch(theme.Heat(level))
		x += swatch
		if level < len(breaks) && (whole || level%2 == 0) {
			x = c.Text(x, 0, " "+h.Format(breaks[level])+" ", theme.Dim)
		}
	}
}

// fill shades the cells, in halves where the matrix has more rows than the canvas.
func (h *Heat) fill(c Canvas, breaks []float64) {
	const half = eighths / 2
	r := newRaster(c)
	for x := range c.W {
		column := x * len(h.Columns) / c.W
		for y := range 2 * c.H {
			shade := Shade(breaks, h.At(y*len(h.Rows)/(2*c.H), column))
			top := float64(c.H*eighths - y*half)
			r.column(x).paint(top-half, top, shade)
		}
	}
	r.show(c)
}

// nameRows names each row of the matrix beside its middle, or the first that each row of cells shows.
func (h *Heat) nameRows(c Canvas) {
	for y := range c.H {
		row := y * len(h.Rows) / c.H
		if len(h.Rows) <= c.H && y != h.middleOf(row, c.H) {
			continue
		}
		c.Right(c.W, y, h.Rows[row], h.RowStyle(row))
	}
}

// RowStyle returns the style of a row's name.
func (h *Heat) RowStyle(row int) theme.Style {
	if h.RowStyles == nil {
		return theme.Dim
	}
	return h.RowStyles[row]
}

// middleOf returns the middle one among the rows of cells that start in a row of the matrix.
func (h *Heat) middleOf(row, height int) int {
	n := len(h.Rows)
	first, end := (row*height+n-1)/n, ((row+1)*height+n-1)/n
	return (first + end - 1) / 2
}

// number writes each value in its cell, and brackets the marked one.
func (h *Heat) number(c Canvas) {
	width := c.W / len(h.Columns)
	for row := range h.Rows {
		for column := range h.Columns {
			v := h.At(row, column)
			if math.IsNaN(v) {
				continue
			}
			text := h.Format(v)
			style := theme.Plain
			if row == h.Row-1 && column == h.Column-1 {
				text = "[" + text + "]"
				style = theme.Bold
			}
			c.Text(column*width+max(0, width-c.Width(text)+1)/2, h.middleOf(row, c.H), text, style)
		}
	}
}
