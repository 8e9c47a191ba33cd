package data

import (
	"bytes"
	"fmt"
	"slices"
)

// body returns the rows of the table itself. It ends at a footer or at a second
// table; any other row that is not data stays in, so that it becomes an error.
func (r *reading) body(l *layout) []int32 {
	rows := make([]int32, 0, l.end-l.first)
	for row := l.first; row < l.end; row++ {
		if l.surelyData(row) {
			rows = append(rows, int32(row))
			continue
		}
		if l.blank(row) || row > 0 && l.repeatsHeader(row) && int(rows[len(rows)-1]) == row-1 {
			continue
		}
		next := row + 1
		for next < l.end && !l.surelyData(next) {
			next++
		}
		afterGap := len(rows) > 0 && int(rows[len(rows)-1]) < row-1
		heading := l.shape(next-1, l.columns)
		switch line := l.rows[row].line; {
		case len(rows) == 0 || l.damaged(row, afterGap):
		case next == l.end:
			r.note(fmt.Sprintf("Left out the footer from line %d: %.40q.", line, trim(l.line(row))))
			return rows
		case afterGap && heading.words > 0 || heading.values == 0 && heading.words > 1 && (l.date >= 0 || next > row+1):
			r.note(fmt.Sprintf("Read the first of several tables; the next starts on line %d.", line))
			return rows
		case bytes.HasPrefix(l.line(row), []byte{'#'}) && !bytes.HasPrefix(bytes.ToUpper(l.line(row)), []byte("#DIV")) && l.date >= 0:
			continue
		}
		rows = append(rows, int32(row))
	}
	return rows
}

// surelyData reports that a row has a date or, in undated data, a number.
func (l *layout) surelyData(row int) bool {
	if l.date < 0 {
		line := l.line(row)
		for column, at := 0, 0; at <= len(line); column++ {
			var cell []byte
			if cell, at = l.cell(line, at); column < l.values[0].column {
				if class := classify(cell); l.columns[column].numbers > 0 && class == words {
					return false // "Total" among the row numbers
				}
			} else if class := classify(cell); class != missing {
				return class == number
			}
		}
		return false
	}
	cell := l.at(row, l.date)
	if _, ok := parseStamp(cell); ok {
		return true
	}
	_, class := parseNumber(cell, '.')
	return class == number
}

// blank reports a row with nothing in the layout's own columns.
func (l *layout) blank(row int) bool {
	cells := l.cells(row)
	empty := func(column int) bool { return column < 0 || column >= len(cells) || isMissing(cells[column]) }
	return empty(l.date) && !slices.ContainsFunc(l.values, func(v label) bool { return !empty(v.column) }) &&
		(len(cells) != 1 || empty(0))
}

// repeatsHeader reports the header again, as where downloads were pasted together.
func (l *layout) repeatsHeader(row int) bool {
	return l.first > 0 && row > l.first && bytes.Equal(bytes.TrimLeft(l.line(row), "\ufeff"), l.line(l.first-1))
}

// damaged reports a row that is meant as data, though it does not read as such.
func (l *layout) damaged(row int, afterGap bool) bool {
	first := l.at(row, l.values[0].column)
	if l.date < 0 {
		labelled := l.values[0].column > 0 && classify(l.at(row, 0)) == words && l.columns[0].numbers > 0
		return !afterGap && !labelled && (l.shape(row, l.columns).values > 0 || len(first) <= 12 && !bytes.ContainsRune(first, ' '))
	}
	cell := l.at(row, l.date)
	return classify(first) == number && (len(cell) == 0 && !afterGap || len(cell) <= 25 && len(cell) > 0 && isDigit(cell[len(cell)-1]))
}
