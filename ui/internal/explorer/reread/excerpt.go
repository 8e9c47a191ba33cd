package reread

import (
	"strconv"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// The widths in an excerpt, in cells.
const (
	widestCell = 24
	cellGap    = 2
)

const marked = theme.Bad | theme.Reverse

// excerpt is some rows of a file, and the place at fault.
type excerpt struct {
	lines []int
	rows  [][]string
	// line is 0 if no place is at fault, and column is negative if the whole line is.
	line, column int
}

// fitted drops opening rows, the last first, until the rest fit. The fault and its neighbours stay longest.
func (e excerpt) fitted(height int) excerpt {
	for e.height() > height && len(e.rows) > 0 {
		drop := len(e.rows) - 1
		for drop > 1 && e.line > 0 && e.lines[drop] >= e.line-1 {
			drop--
		}
		if e.lines[drop] == e.line {
			drop = len(e.rows) - 1
		}
		e.lines = append(e.lines[:drop:drop], e.lines[drop+1:]...)
		e.rows = append(e.rows[:drop:drop], e.rows[drop+1:]...)
	}
	return e
}

// skipsBefore reports that lines are left out above a row.
func (e excerpt) skipsBefore(row int) bool { return row > 0 && e.lines[row] > e.lines[row-1]+1 }

func (e excerpt) height() (rows int) {
	for row := range e.rows {
		rows++
		if e.skipsBefore(row) {
			rows++
		}
	}
	return rows
}

func (e excerpt) widths(c chart.Canvas) (widths []int) {
	for _, row := range e.rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 1)
			}
			widths[i] = max(widths[i], c.Width(cell))
		}
	}
	for i := range widths {
		if len(widths) > 1 {
			widths[i] = min(widths[i], widestCell)
		}
	}
	return widths
}

// secondShown returns the column that follows the first, which is a later one if the fault would be out of sight.
func (e excerpt) secondShown(widths []int, room int) int {
	second := 1
	needed := 0
	for _, width := range widths[:min(len(widths), max(0, e.column+1))] {
		needed += width + cellGap
	}
	for ; needed > room && second < min(e.column, len(widths)); second++ {
		needed -= widths[second] + cellGap
	}
	return second
}

// draw writes the rows after their line numbers, with a mark on the fault that needs no colour.
func (e excerpt) draw(c chart.Canvas) {
	if len(e.rows) == 0 {
		return
	}
	margin := len(strconv.Itoa(e.lines[len(e.lines)-1])) + 2
	widths := e.widths(c)
	second := e.secondShown(widths, c.W-margin-cellGap)
	y := 0
	for row, cells := range e.rows {
		if e.skipsBefore(row) {
			c.Right(margin, y, "…", theme.Dim)
			y++
		}
		c.Right(margin, y, strconv.Itoa(e.lines[row]), theme.Dim)
		if e.lines[row] == e.line {
			c.Text(0, y, "▸", theme.Bad)
		}
		x := margin + cellGap
		for i, width := range widths {
			if i == 0 || i >= second {
				e.drawCell(c.Sub(x, y, width, 1), cells, row, i)
				x += width + cellGap
			} else if i == 1 {
				c.Text(x-cellGap, y, "…", theme.Dim)
			}
		}
		y++
	}
}

func (e excerpt) drawCell(c chart.Canvas, cells []string, row, column int) {
	style := theme.Plain
	if e.lines[row] == e.line && (e.column == column || e.column < 0) {
		style = marked
		c.Fill(' ', style)
	}
	if column < len(cells) {
		c.Text(0, 0, cells[column], style)
	}
}
