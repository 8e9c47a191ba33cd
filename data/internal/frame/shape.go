package frame

import (
	"bytes"
	"math"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/heading"
	"riskscope/data/internal/table"
)

// Shape counts a row's values and words, in the columns that usually hold values.
type Shape struct {
	Values, Words int
	width         int
	headsDates    bool // a column of dates holds its name
}

// ShapeOf compares a row with what the columns usually hold.
func ShapeOf(row [][]byte, columns []table.Column) Shape {
	s := Shape{width: len(row)}
	for i := range min(len(row), len(columns)) {
		if c := columns[i]; c.Numbers+c.Dates > c.Words {
			s.add(row[i], columns, i)
		}
	}
	return s
}

func (s *Shape) add(cell []byte, columns []table.Column, i int) {
	c := columns[i]
	class := cells.Classify(cell)
	switch {
	case outOfPlace(class, c, columns[0]):
		s.Words++
	case class == cells.Number, class == cells.Date, class == cells.Words && mistyped(cell):
		s.Values++
	case class == cells.Words, class == cells.Code:
		s.Words++
		s.headsDates = s.headsDates || headsDates(cell, c, i)
	case class == cells.Missing && c.Dated() && i == 0:
		s.headsDates = true
	}
}

func (s Shape) isData() bool { return s.Values > 0 && s.Values >= s.Words && !s.headsDates }

// outOfPlace reports a number among dates, or a date that runs across the top of
// numbers whose rows are named.
func outOfPlace(class cells.Class, c, first table.Column) bool {
	if class == cells.Number {
		return c.Dated()
	}
	return class == cells.Date && c.Dates == 0 && c.DateForm == "" && first.Words > 0
}

// headsDates reports that the words in column i are the name of the dates.
func headsDates(cell []byte, c table.Column, i int) bool {
	holdsDates := c.Dated() || c.DateForm != "" && i == 0
	return heading.Of(string(cell)).SaysWhen() || holdsDates && !cells.HasDigit(cell)
}

// mistyped reports a number with one wrong character inside it.
func mistyped(cell []byte) bool {
	if len(cell) < 3 {
		return false
	}
	startsAsNumber := cells.IsDigit(cell[0]) || cell[0] == '-'
	return startsAsNumber && cells.IsDigit(cell[len(cell)-1]) && len(bytes.Map(dropNumeral, cell)) <= 1
}

func dropNumeral(c rune) rune {
	if c == '.' || c == ',' || c == '-' || c >= '0' && c <= '9' {
		return -1
	}
	return c
}

// Numbered reports that a column counts up or down by one from the given row on.
func Numbered(grid *container.Grid, first, column int) bool {
	const enough = 50
	var before, step float64
	seen := 0
	for row := first; row < grid.Rows() && seen < enough; row++ {
		v, class := cells.Parse(grid.At(row, column), '.')
		if class != cells.Number {
			continue
		}
		seen++
		if seen == 2 {
			step = v - before
		}
		if seen >= 2 && (v-before != step || math.Abs(step) != 1) {
			return false
		}
		before = v
	}
	return seen >= 2
}
