package table

import (
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/heading"
	"riskscope/model/spelling"
)

// Column sums up a sample of a column's cells.
type Column struct {
	Name                          string
	Numbers, Dates, Clocks, Words int
	// DateForm is the kind of date that all its numbers could be, if any; see spelling.NumericDate.
	DateForm string
	// Wide is set if some cell is longer than hhmm.
	Wide bool
}

// Role returns what the column's name says that it holds.
func (c Column) Role() heading.Role { return heading.Of(c.Name) }

// Numeric reports a column of numbers, or an empty one.
func (c Column) Numeric() bool {
	empty := c.Dates+c.Clocks+c.Words == 0
	return empty || c.Numbers > 0 && c.Dates <= c.Numbers
}

// Dated reports a column that mostly holds dates.
func (c Column) Dated() bool { return c.Dates > c.Numbers+c.Words }

// MayBeDated reports dates, or numbers that could all be dates.
func (c Column) MayBeDated() bool { return c.Dated() || c.DateForm != "" }

// Filled reports that a column holds some number or word.
func (c Column) Filled() bool { return c.Numbers+c.Words > 0 }

func (c *Column) add(cell []byte) {
	c.Wide = c.Wide || len(cell) > len("hhmm")
	switch cells.Classify(cell) {
	case cells.Number:
		c.addNumber(cell)
	case cells.Date:
		c.Dates++
	case cells.Clock:
		c.Clocks++
	case cells.Words, cells.Code:
		c.Words++
	case cells.Missing, cells.Percentage:
	}
}

// addNumber keeps the first number's form of date, until a number has none.
func (c *Column) addNumber(cell []byte) {
	c.Numbers++
	first := c.Numbers == 1
	if !first && c.DateForm == "" {
		return
	}
	if _, form := spelling.NumericDate(cell); first || form == "" {
		c.DateForm = form
	}
}

// Profile sums up the columns over the given rows, and finds how many cells most
// of those rows have.
func Profile(grid *container.Grid, rows []int) (columns []Column, usualWidth int) {
	widths := map[int]int{}
	for _, row := range rows {
		found := grid.Cells(row)
		width := len(found)
		widths[width]++
		if widths[width] >= widths[usualWidth] {
			usualWidth = width
		}
		columns = Resize(columns, max(width, len(columns)))
		for i, cell := range found {
			columns[i].add(cell)
		}
	}
	return columns, usualWidth
}

// Resize cuts columns off, or adds empty ones.
func Resize(columns []Column, width int) []Column {
	return append(columns, make([]Column, max(0, width-len(columns)))...)[:width]
}

// Find returns the first acceptable column with one of the roles, in their order, or −1.
func Find(columns []Column, accept func(Column) bool, roles ...heading.Role) int {
	for _, want := range roles {
		if i := slices.IndexFunc(columns, func(c Column) bool { return c.Role() == want && accept(c) }); i >= 0 {
			return i
		}
	}
	return -1
}
