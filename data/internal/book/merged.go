package book

import (
	"cmp"
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/limit"
)

// label is a merged cell that says when, or of what, each row beside it is.
type label struct {
	cell
	lastRow int
}

// fillMerged repeats a merged date or name in each of its rows that holds something
// else. An amount is not repeated, or it would count twice.
func (c *Content) fillMerged() {
	spans := c.merged
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.first.row, b.first.row) })
	var open []label
	for i := range c.rows {
		r := &c.rows[i]
		open = slices.DeleteFunc(open, func(l label) bool { return l.lastRow < r.index })
		for _, l := range open {
			c.repeat(l.cell, r)
		}
		for ; len(spans) > 0 && spans[0].first.row <= r.index; spans = spans[1:] {
			s := spans[0]
			at, found := r.find(s.first.column)
			if found && s.first.row == r.index && len(open) < mostLabels && c.labelsRows(r.cells[at], s) {
				open = append(open, label{cell: r.cells[at], lastRow: s.last.row})
			}
		}
	}
}

// mostLabels is how many merged cells may stand beside one row. A wider run of them is a header.
const mostLabels = 16

func (c *Content) repeat(item cell, into *row) {
	at, taken := into.find(int(item.column))
	if taken || limit.Check(c.size) != nil { // the caller refuses what is past the limit
		return
	}
	c.size.Cells += max(0, int(item.column)+1-into.width())
	if item.kind == words {
		c.size.Bytes += int64(len(c.texts[item.text]))
	}
	into.cells = slices.Insert(into.cells, at, item)
}

// find returns where in the row a column's cell is, or would be.
func (r row) find(column int) (at int, found bool) {
	return slices.BinarySearchFunc(r.cells, column, func(item cell, want int) int { return int(item.column) - want })
}

// labelsRows reports a date, or a name in one column. Words across several are a title or small print.
func (c *Content) labelsRows(item cell, s span) bool {
	switch c.classOf(item) {
	case cells.Date, cells.Clock:
		return true
	case cells.Words, cells.Code:
		return s.first.column == s.last.column
	case cells.Number:
		return item.column == 0 && c.mayBeDate(item)
	default:
		return false
	}
}

// merge records merged cells that span rows. No more of them can matter than there are cells.
func (c *Content) merge(s span) {
	if s.last.row > s.first.row && len(c.merged) <= c.size.Cells {
		c.merged = append(c.merged, s)
	}
}
