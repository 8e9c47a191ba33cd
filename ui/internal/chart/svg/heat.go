package svg

import (
	"math"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// Heat draws a matrix with its scale, and with its numbers if they fit. A large one is sampled.
func Heat(h *chart.Heat, width float64) string { return heat(h, width).String() }

func heat(h *chart.Heat, width float64) *drawing {
	const most, left, numberedColumns = 60, 80, 12
	rows, columns := min(len(h.Rows), most), min(len(h.Columns), most)
	numbered := columns <= numberedColumns
	cell := box{width: math.Floor(min(90, (width-left)/float64(columns))), height: 26}
	if !numbered {
		cell.width = min(cell.width, lineHeight)
		cell.height = cell.width
	}
	b := box{left: left, top: 2 * lineHeight, width: cell.width * float64(columns), height: cell.height * float64(rows)}
	d := &drawing{width: width, height: b.bottom() + rulerHeight}
	breaks := h.Breaks()
	d.scale(h, breaks, left)
	for r := range rows {
		row := r * len(h.Rows) / rows
		cell.top = b.top + float64(r)*cell.height
		centre := point{x: left - 6, y: cell.top + cell.height/2}
		d.text(centre, end, h.Rows[row], h.RowStyle(row).Ink())
		for k := range columns {
			v := h.At(row, k*len(h.Columns)/columns)
			if math.IsNaN(v) {
				continue
			}
			cell.left = left + float64(k)*cell.width
			centre.x = cell.left + cell.width/2
			d.rectangle(cell, chart.Shade(breaks, v).Area())
			if numbered {
				d.text(centre, middle, h.Format(v), chart.Shade(breaks, v).InkOver())
			}
		}
	}
	d.ruler(columnAxis(h, numbered), b)
	return d
}

// columnAxis names every column, or as many as there is room for.
func columnAxis(h *chart.Heat, every bool) chart.Axis {
	n := len(h.Columns)
	return chart.Axis{Title: h.Title, Max: float64(n), Ticks: func(most int) (ticks []chart.Tick) {
		if every {
			most = n
		}
		free := 0
		for k, name := range h.Columns {
			if name != "" && k >= free {
				ticks = append(ticks, chart.Tick{At: float64(k) + 0.5, Label: name})
				free = k + (n+most-1)/most
			}
		}
		return ticks
	}}
}

// scale draws the shades in a row, with the breaks between them.
func (d *drawing) scale(h *chart.Heat, breaks []float64, left float64) {
	swatch := box{left: left, top: 2, width: 24, height: 12}
	d.text(point{x: left - 6, y: lineHeight * 1.5}, end, h.RowTitle, theme.Plain.Ink())
	for _, level := range chart.UsedLevels(breaks) {
		d.rectangle(swatch, theme.Heat(level).Area())
		if level < len(breaks) {
			text := h.Format(breaks[level])
			d.text(point{x: swatch.right() + 4, y: lineHeight / 2}, start, text, theme.Dim.Ink())
			swatch.left = swatch.right() + textWidth(text) + 8
		}
	}
}
