package extract

import (
	"bytes"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/frame"
	"riskscope/model/spelling"
)

// bodyRows returns the rows of the table itself. It ends at a footer or at a
// second table; any other row that is not data stays in, so that it becomes an error.
func bodyRows(p Plan, file *account.File) []int32 {
	rows := make([]int32, 0, p.Rows()-p.First)
	for row := p.First; row < p.Rows(); row++ {
		if surelyData(p, row) {
			rows = append(rows, int32(row))
			continue
		}
		if isBlank(p, row) {
			continue
		}
		next := nextData(p, row)
		afterGap := len(rows) > 0 && int(rows[len(rows)-1]) < row-1
		if repeatsHeader(p, row, next) && (!afterGap || continuesTable(p, next)) {
			row = next - 1
			continue
		}
		switch {
		case len(rows) == 0, isDamaged(p, row, afterGap):
		case next == p.Rows():
			file.Notef("Left out the footer from line %d: %.40q.", p.LineNumber(row), bytes.TrimSpace(p.Line(row)))
			return rows
		case startsTable(p, row, next, afterGap):
			file.Notef("Read the first of several tables; the next starts on line %d.", p.LineNumber(row))
			return rows
		case isComment(p, row):
			continue
		}
		rows = append(rows, int32(row))
	}
	return rows
}

// nextData returns the first row of data below the given one, or the end.
func nextData(p Plan, row int) int {
	next := row + 1
	for next < p.Rows() && !surelyData(p, next) {
		next++
	}
	return next
}

// surelyData reports that a row has a date or, in undated data, a number.
func surelyData(p Plan, row int) bool {
	if p.Date == None {
		return leadsWithNumber(p, row)
	}
	cell := p.At(row, p.Date)
	if _, ok := spelling.Date(cell); ok {
		return true
	}
	_, class := cells.Parse(cell, '.')
	return class == cells.Number
}

// leadsWithNumber reports that the first of a row's values that is not missing is a number.
func leadsWithNumber(p Plan, row int) bool {
	line := p.Line(row)
	at := 0
	for column := 0; at <= len(line); column++ {
		var cell []byte
		cell, at = p.Next(line, at)
		class := cells.Classify(cell)
		amongValues := column >= p.Values[0].Column
		if amongValues && class != cells.Missing {
			return class == cells.Number
		}
		if !amongValues && class == cells.Words && p.Columns[column].Numbers > 0 {
			return false // "Total" among the row numbers
		}
	}
	return false
}

// isBlank reports a row with nothing in the plan's own columns. A line of one
// cell is not blank, whichever those are.
func isBlank(p Plan, row int) bool {
	found := p.Cells(row)
	filled := func(column int) bool { return column != None && column < len(found) && !cells.IsMissing(found[column]) }
	hasValue := slices.ContainsFunc(p.Values, func(v frame.Label) bool { return filled(v.Column) })
	oneCell := len(found) == 1 && filled(0)
	return !filled(p.Date) && !hasValue && !oneCell
}

// isDamaged reports a row that is meant as data, though it does not read as such.
func isDamaged(p Plan, row int, afterGap bool) bool {
	const longestDate = 25
	if p.Date == None {
		return !afterGap && isDamagedScenario(p, row)
	}
	if cells.Classify(p.At(row, p.Values[0].Column)) != cells.Number {
		return false
	}
	date := p.At(row, p.Date)
	if len(date) == 0 {
		return !afterGap
	}
	return len(date) <= longestDate && cells.IsDigit(date[len(date)-1])
}

// isDamagedScenario reports an undated row that has some value, or a short word in
// place of its first. One with words for its row number is a total.
func isDamagedScenario(p Plan, row int) bool {
	const longestWord = 12
	hasRowNumbers := p.Values[0].Column > 0 && p.Columns[0].Numbers > 0
	if hasRowNumbers && cells.Classify(p.At(row, 0)) == cells.Words {
		return false
	}
	first := p.At(row, p.Values[0].Column)
	oneWord := len(first) <= longestWord && !slices.Contains(first, ' ')
	return oneWord || frame.ShapeOf(p.Cells(row), p.Columns).Values > 0
}

// startsTable reports that the rows up to the next data end in another table's header.
func startsTable(p Plan, row, next int, afterGap bool) bool {
	header := frame.ShapeOf(p.Cells(next-1), p.Columns)
	if afterGap && header.Words > 0 {
		return true
	}
	allWords := header.Values == 0 && header.Words > 1
	return allWords && (p.Date != None || next > row+1)
}

// isComment reports a line that starts with #, which among dates is no spreadsheet's error.
func isComment(p Plan, row int) bool {
	line := p.Line(row)
	return p.Date != None && bytes.HasPrefix(line, []byte("#")) && !bytes.HasPrefix(bytes.ToUpper(line), []byte("#DIV"))
}
