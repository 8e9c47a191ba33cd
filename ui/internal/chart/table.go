package chart

import (
	"cmp"
	"fmt"
	"io"
	"math"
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
	// Slim pictures leave most of the room to the cells.
	Slim bool
	// Selected is the row under the cursor, from 1.
	Selected, Scroll int
	// Zone names the table to the mouse, which is told the row.
	Zone string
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
			t.Rows[i].Marks = append(row.Marks, Mark{At: end, Glyph: '┊', Style: theme.Baseline})
		}
	}
	if len(ends) > 0 {
		t.Key = append(t.Key, Span{Text: " ┊ baseline", Style: theme.Baseline})
	}
}

// needs returns the pictures' axis, grown to hold them, and whether any row has one on it.
func (t *Table) needs() (axis Axis, used bool) {
	var values []float64
	for _, row := range t.Rows {
		values = row.values(values)
	}
	return t.Axis.Cover(values), values != nil
}

// Scale returns the pictures' axis, settled, and whether any row has one on it.
func (t *Table) Scale() (axis Axis, used bool) {
	axis, used = t.needs()
	return axis.Settle(), used
}

// HasSparks reports whether any row has a picture on a scale of its own.
func (t *Table) HasSparks() bool {
	return slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Spark != nil })
}

// The rows that a table needs besides its own.
const (
	headingRows = 1
	rulerRows   = 2
)

// pitch returns the rows of cells that each row takes: bars stand apart, and grow thicker, where there is room.
func (t *Table) pitch(c Canvas, scaled bool) int {
	const fewRows = 6
	if !scaled {
		return 1
	}
	thickest := 2
	if len(t.Rows) <= fewRows {
		thickest = 3
	}
	return clamp((c.H-headingRows-rulerRows)/len(t.Rows), 1, thickest)
}

// Height implements Sized.
func (t *Table) Height(c Canvas) int {
	if _, scaled := t.needs(); scaled {
		return headingRows + t.pitch(c, true)*len(t.Rows) + rulerRows
	}
	return headingRows + len(t.Rows)
}

// Draw implements Chart.
func (t *Table) Draw(c Canvas) {
	axis, scaled := t.Scale()
	pitch := t.pitch(c, scaled)
	room := c.H - headingRows
	if scaled {
		room -= rulerRows
	}
	body := c.Sub(0, headingRows, c.W, min(room, pitch*len(t.Rows)))
	first := body.scroll(scrolling{
		zone: cmp.Or(t.Zone, "rows"), rows: len(t.Rows), pitch: pitch, wanted: t.Scroll, selected: t.Selected - 1,
	})
	if len(t.Rows) > body.H {
		c.W -= 2 // for the scroll bar
	}
	margin := 2 * min(1, t.Selected) // for the cursor
	widths, left := t.widths(c, c.W-margin-t.pictureRoom(c, scaled))
	left += margin
	t.drawRow(c.Sub(margin, 0, c.W, 1), widths, t.header())
	if key := c.Sub(left, 0, c.W, 1); key.SpansWidth(t.Key...) <= key.W {
		key.Spans(0, 0, t.Key...)
	}
	pictures := body.Sub(left, 0, c.W-left, body.H)
	axis = axis.withZeroOnAnEdge(pictures.W)
	thickness := max(1, pitch-1)
	for i := first; i < len(t.Rows) && (i-first)*pitch < body.H; i++ {
		y := (i-first+1)*pitch - thickness
		t.drawRow(body.Sub(margin, y, c.W-margin, 1), widths, t.highlighted(i, body.Row(y)))
		t.Rows[i].draw(pictures.Sub(0, y, pictures.W, thickness), axis)
	}
	if scaled && pictures.W > 4 {
		t.drawZero(body, left+int(math.Round(axis.Share(0)*float64(pictures.W))))
		ruler{Canvas: c.Sub(0, headingRows+body.H, c.W, rulerRows), axis: axis, left: left}.draw()
	}
}

// pictureRoom returns the columns that the cells must leave for the pictures.
func (t *Table) pictureRoom(c Canvas, scaled bool) int {
	const sparkWidth = 10
	switch {
	case scaled && t.Slim:
		return max(sparkWidth, c.W/6)
	case scaled:
		return c.W / 3
	case t.HasSparks():
		return sparkWidth
	}
	return 0
}

// highlighted returns a row, lit and with a cursor before it if it is the selected one.
func (t *Table) highlighted(i int, line Canvas) Row {
	row := t.Rows[i]
	if i == t.Selected-1 {
		line.Set(0, 0, '▸', theme.Accent|theme.Bold)
		row.Cells = slices.Clone(row.Cells)
		row.Cells[0].Style |= theme.Reverse
	}
	return row
}

// withZeroOnAnEdge stretches an axis that runs through zero, so that bars start between two of so many cells.
func (a Axis) withZeroOnAnEdge(cells int) Axis {
	if a.Min >= 0 || a.Max <= 0 || cells < 2 {
		return a
	}
	below := clamp(math.Round(a.Share(0)*float64(cells)), 1, float64(cells-1))
	above := float64(cells) - below
	perCell := max(-a.Min/below, a.Max/above)
	a.Min, a.Max = -below*perCell, above*perCell
	return a
}

// drawZero draws the line from which bars start, just left of a column.
func (t *Table) drawZero(c Canvas, column int) {
	if !slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Bar != nil }) {
		return
	}
	for y := range c.H {
		c.Under(column-1, y, '▕', theme.Dim)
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
