package chart

import "riskscope/ui/internal/theme"

const columnGap = 2

// widths returns each column's width, 0 if it is left out, and their total with gaps.
func (t *Table) widths(c Canvas, room int) (widths []int, total int) {
	widths = make([]int, len(t.Columns))
	for i, column := range t.Columns {
		if column.Title != "" {
			widths[i] = t.fullWidth(c, i, room)
			total += widths[i] + columnGap
		}
	}
	for total-columnGap > room {
		spare := t.sparest(widths)
		if spare == 0 {
			return widths, total - t.cutWidestText(widths, total-columnGap-room)
		}
		total -= widths[spare] + columnGap
		widths[spare] = 0
	}
	return widths, total
}

// fullWidth is that of a column's widest cell. The first column, of names, may take only half the room.
func (t *Table) fullWidth(c Canvas, column, room int) int {
	const shortName = 12
	width := c.Width(t.Columns[column].Title)
	for _, row := range t.Rows {
		if column < len(row.Cells) {
			width = max(width, c.Width(row.Cells[column].Text))
		}
	}
	if column == 0 {
		return min(width, max(shortName, room/2))
	}
	return width
}

// sparest returns the column to leave out next, or 0 if none can be spared.
func (t *Table) sparest(widths []int) (spare int) {
	for i, column := range t.Columns {
		if widths[i] > 0 && column.Spare > 0 && column.Spare >= t.Columns[spare].Spare {
			spare = i
		}
	}
	return spare
}

// cutWidestText narrows a column of words by up to so many cells, and returns by how many.
func (t *Table) cutWidestText(widths []int, excess int) int {
	const narrowest = 6
	widest := 0
	for i, column := range t.Columns {
		if column.Left && widths[i] > widths[widest] {
			widest = i
		}
	}
	cut := clamp(widths[widest]-narrowest, 0, excess)
	widths[widest] -= cut
	return cut
}

func (t *Table) drawRow(c Canvas, widths []int, row Row) {
	x := 0
	for i, cell := range row.Cells {
		if widths[i] == 0 {
			continue
		}
		slot := c.Sub(x, 0, widths[i], 1)
		if t.Columns[i].Left {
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
