package chart

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"riskscope/ui/internal/theme"
)

// Column is one column of a table. It is drawn if it has a Title, and exported
// if it has a Key.
type Column struct {
	Title, Key string
	Left       bool
	// Spare columns give way when room is short, the highest first.
	Spare int
}

// Cell is a text to draw and, for export, the exact number behind it.
type Cell struct {
	Text  string
	Style theme.Style
	Value *float64
	// Blank cells are exported as nothing, whatever their Text.
	Blank bool
}

// Row is one row of a table, with a small picture after its cells.
type Row struct {
	Cells []Cell
	Graphic
	// Remark follows the last cell, in a row that has fewer than the others.
	Remark Span
}

// Table is rows of cells, and of pictures on one shared axis.
type Table struct {
	Columns []Column
	Rows    []Row
	// Axis is the pictures' scale, and Key explains their marks.
	Axis Axis
	Key  []Span
	// Selected is the row under the cursor, from 1.
	Selected, Scroll int
	// Zone names the table to the mouse, which is told the row.
	Zone string
}

// Add appends a row of cells and returns it.
func (t *Table) Add(cells ...Cell) *Row {
	t.Rows = append(t.Rows, Row{Cells: cells})
	return &t.Rows[len(t.Rows)-1]
}

// Ghost marks where the bars of another table's rows of the same name end.
func (t *Table) Ghost(base *Table) {
	ends := map[string]float64{}
	for _, row := range base.Rows {
		if row.Bar != nil {
			ends[row.Cells[0].Text] = *row.Bar
		}
	}
	for i, row := range t.Rows {
		if end, ok := ends[row.Cells[0].Text]; ok && row.Bar != nil {
			t.Rows[i].Marks = append(row.Marks, Mark{end, '│', theme.Dim})
		}
	}
	if len(ends) > 0 {
		t.Key = append(t.Key, Span{"  │ baseline", theme.Dim})
	}
}

const columnGap = 2

// widths returns each column's width, 0 if it is left out, and their total with gaps.
func (t *Table) widths(c Canvas, room int) (widths []int, total int) {
	widths = make([]int, len(t.Columns))
	for i, column := range t.Columns {
		if column.Title == "" {
			continue
		}
		widths[i] = c.Width(column.Title)
		for _, row := range t.Rows {
			if i < len(row.Cells) {
				widths[i] = max(widths[i], c.Width(row.Cells[i].Text))
			}
		}
		if i == 0 {
			widths[i] = min(widths[i], max(12, room/2))
		}
		total += widths[i] + columnGap
	}
	for total-columnGap > room {
		spare := 0
		for i, column := range t.Columns {
			if widths[i] > 0 && column.Spare > 0 && column.Spare >= t.Columns[spare].Spare {
				spare = i
			}
		}
		if spare == 0 { // nothing is left to drop, so the widest text is cut
			for i, column := range t.Columns {
				if column.Left && widths[i] > widths[spare] {
					spare = i
				}
			}
			cut := max(0, min(widths[spare]-6, total-columnGap-room))
			widths[spare], total = widths[spare]-cut, total-cut
			break
		}
		widths[spare], total = 0, total-widths[spare]-columnGap
	}
	return widths, total
}

func (t *Table) drawRow(c Canvas, widths []int, row Row) {
	x := 0
	for i, cell := range row.Cells {
		if widths[i] == 0 {
			continue
		}
		if slot := c.Sub(x, 0, widths[i], 1); t.Columns[i].Left {
			slot.Text(0, 0, cell.Text, cell.Style)
		} else if slot.W == widths[i] { // half a number would mislead
			slot.Right(slot.W, 0, cell.Text, cell.Style)
		}
		x += widths[i] + columnGap
	}
	c.Spans(x, 0, row.Remark)
}

func (t *Table) header() (row Row) {
	for _, column := range t.Columns {
		row.Cells = append(row.Cells, Cell{Text: column.Title, Style: theme.Dim})
	}
	return row
}

// Scale returns the pictures' axis, settled, and whether any row has one on it.
func (t *Table) Scale() (axis Axis, used bool) {
	var values []float64
	for _, row := range t.Rows {
		values = row.values(values)
	}
	return t.Axis.Cover(values).Settle(), values != nil
}

// Draw implements Chart.
func (t *Table) Draw(c Canvas) {
	axis, scaled := t.Scale()
	reserved, margin := 0, min(1, t.Selected)*2
	if scaled || slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Spark != nil }) {
		reserved = map[bool]int{true: c.W * 2 / 5, false: 10}[scaled]
	}
	body, pitch := c.Below(1), 1
	if scaled {
		body = c.Sub(0, 1, c.W, c.H-3)
	}
	if scaled && body.H >= 2*len(t.Rows) {
		pitch = 2
	}
	body = body.Sub(0, 0, c.W, pitch*len(t.Rows))
	first := body.scroll(cmp.Or(t.Zone, "rows"), pitch*len(t.Rows), t.Scroll, pitch*t.Selected-pitch, func(first, y int) int { return first + y/pitch })
	right := c.W
	if len(t.Rows) > body.H {
		right -= 2
	}
	widths, left := t.widths(c, right-margin-reserved)
	left += margin
	t.drawRow(c.Sub(margin, 0, right-margin, 1), widths, t.header())
	if key := c.Sub(left, 0, right-left, 1); key.SpansWidth(t.Key...) <= key.W {
		key.Spans(0, 0, t.Key...)
	}
	for i := first; i < len(t.Rows) && (i-first)*pitch < body.H; i++ {
		row, y := t.Rows[i], (i-first+1)*pitch-1
		if i == t.Selected-1 {
			body.Set(0, y, '▸', theme.Accent|theme.Bold)
			row.Cells = slices.Clone(row.Cells)
			row.Cells[0].Style |= theme.Reverse
		}
		t.drawRow(body.Sub(margin, y, right-margin, 1), widths, row)
		row.draw(body.Sub(left, y, right-left, 1), axis)
	}
	if scaled && right-left > 4 {
		axis.drawAcross(c.Sub(0, 1+body.H, right, 2), left, func(v float64) int { return axis.place(v, right-left) })
	}
}

// Print writes the table's cells a line at a time, at most so wide.
func (t *Table) Print(w io.Writer, look *theme.Theme, width int) error {
	widths, total := t.widths(New(0, 0, look), width)
	for _, row := range append([]Row{t.header()}, t.Rows...) {
		line := New(total+len(row.Remark.Text), 1, look)
		t.drawRow(line, widths, row)
		if _, err := fmt.Fprintln(w, strings.TrimRight(line.Lines()[0], " ")); err != nil {
			return err
		}
	}
	return nil
}
