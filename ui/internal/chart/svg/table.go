package svg

import (
	"fmt"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// mostRows is how many rows of a table or a tree can be read on a slide.
const mostRows = 32

const columnGap = 14

// table draws the cells, and the rows' pictures in the width that they leave. It grows wider if it must.
func table(t *chart.Table, width, height float64) *drawing {
	const narrowestPictures, tallestRow, rulerMargin = 220, 34, 20
	rows := t.Rows[:min(len(t.Rows), mostRows)]
	axis, scaled := t.Scale()
	columns, taken := columnsOf(t, rows)
	d := &drawing{width: max(width, taken)}
	below := 0.0
	if scaled {
		below = rulerHeight
	}
	if scaled || t.HasSparks() {
		d.width = max(width, taken+max(narrowestPictures, spansWidth(t.Key))+2*rulerMargin)
	}
	pitch := max(lineHeight, min(tallestRow, (height-below)/float64(len(rows)+1)))
	line := box{left: taken + rulerMargin, width: d.width - taken - 2*rulerMargin, height: pitch}
	for i, column := range t.Columns {
		d.cell(column, columns[i], pitch/2, chart.Span{Text: column.Title, Style: theme.Dim})
	}
	d.spans(point{x: line.left, y: pitch / 2}, t.Key)
	d.line(hairline, point{y: pitch}, point{x: d.width, y: pitch})
	for _, row := range rows {
		line.top += pitch
		d.row(t, row, columns, line)
		if row.Spark != nil {
			d.spark(row.Graphic, line)
		} else if scaled {
			d.graphic(row.Graphic, axis, line)
		}
	}
	if scaled {
		d.ruler(axis, line)
	}
	d.height = line.bottom() + below
	if more := len(t.Rows) - len(rows); more > 0 {
		d.text(point{y: d.height + lineHeight/2}, start, fmt.Sprintf("and %d more", more), theme.Dim.Ink())
		d.height += lineHeight
	}
	return d
}

// columnsOf places the columns, and returns the width that they take. One that is only exported takes none.
func columnsOf(t *chart.Table, rows []chart.Row) (columns []box, taken float64) {
	for i, column := range t.Columns {
		place := box{left: taken, width: textWidth(column.Title)}
		if column.Title != "" {
			for _, row := range rows {
				if i < len(row.Cells) {
					place.width = max(place.width, textWidth(row.Cells[i].Text))
				}
			}
			taken = place.right() + columnGap
		}
		columns = append(columns, place)
	}
	return columns, taken
}

func (d *drawing) row(t *chart.Table, row chart.Row, columns []box, line box) {
	y := line.top + line.height/2
	for i, cell := range row.Cells {
		d.cell(t.Columns[i], columns[i], y, chart.Span{Text: cell.Text, Style: cell.Style})
	}
	if len(row.Cells) < len(columns) {
		d.spans(point{x: columns[len(row.Cells)].left, y: y}, []chart.Span{row.Remark})
	}
}

func (d *drawing) cell(column chart.Column, place box, y float64, word chart.Span) {
	switch {
	case column.Title == "":
	case column.Left:
		d.text(point{x: place.left, y: y}, start, word.Text, word.Style.Ink())
	default:
		d.text(point{x: place.right(), y: y}, end, word.Text, word.Style.Ink())
	}
}

// spans writes texts one after another, each in its colour.
func (d *drawing) spans(at point, spans []chart.Span) {
	for _, span := range spans {
		d.text(at, start, strings.TrimSpace(span.Text), span.Style.Ink())
		at.x += textWidth(span.Text)
	}
}

func spansWidth(spans []chart.Span) (width float64) {
	for _, span := range spans {
		width += textWidth(span.Text)
	}
	return width
}
