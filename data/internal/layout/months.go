package layout

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/extract"
	"riskscope/model/spelling"
)

// monthHeader is a row of months or quarters above rows of years.
type monthHeader struct {
	row    int
	months []monthColumn // from left to right
	// year is the column of years, and name that of the assets, or extract.None.
	year, name int
}

// monthColumn is the column of a month, from 1, or of the quarter that starts with it.
type monthColumn struct{ column, month int }

// findMonths looks for a header of months with a year below it.
func findMonths(s sheet) (monthHeader, bool) {
	const widest, sideColumns = 40, 3
	reach := min(s.rows(), titleRows)
	if s.transposed {
		reach = sideColumns
	}
	for row := range reach {
		var headings [][]byte
		if s.transposed {
			for column := range widest {
				headings = append(headings, s.at(row, column))
			}
		} else {
			headings = s.grid.Cells(row)
		}
		if len(headings) > widest {
			break
		}
		header := monthHeader{row: row, months: monthsIn(headings), name: extract.None}
		if header.months != nil && header.findYears(s) && (!s.transposed || s.grid.Rows() <= 2*widest) {
			return header, true
		}
	}
	return monthHeader{}, false
}

// monthsIn returns half a year or more of months' names, else the four quarters, else
// the numbers 1 to 12 with no other number beside them. None may come twice.
func monthsIn(headings [][]byte) []monthColumn {
	const fewestNames, quarters, months = 6, 4, 12
	if initials := monthInitials(headings); initials != nil {
		return initials
	}
	var named, quarterly, numbered []monthColumn
	numbers := 0
	for column, cell := range headings {
		isNumber := cells.Classify(cell) == cells.Number
		if isNumber {
			numbers++
		}
		found := monthColumn{column: column, month: monthOf(cell)}
		switch {
		case found.month == 0:
		case isNumber:
			numbered = append(numbered, found)
		case bytes.ContainsAny(cell, "Qq"):
			quarterly = append(quarterly, found)
		default:
			named = append(named, found)
		}
	}
	named = withoutStrays(named, headings)
	switch {
	case len(named) >= fewestNames && eachOnce(named):
		return named
	case len(quarterly) == quarters && eachOnce(quarterly):
		return quarterly
	case len(numbered) == months && numbers == months && eachOnce(numbered):
		return numbered
	}
	return nil
}

// monthInitials finds J, F, M and so on.
func monthInitials(headings [][]byte) (months []monthColumn) {
	const initials = "JFMAMJJASOND"
	for column, cell := range headings {
		if len(months) < len(initials) && strings.EqualFold(string(cell), initials[len(months):][:1]) {
			months = append(months, monthColumn{column: column, month: len(months) + 1})
		}
	}
	if len(months) < len(initials) {
		return nil
	}
	return months
}

// withoutStrays drops a heading after the twelfth month that only starts as one does, such as "Market".
func withoutStrays(named []monthColumn, headings [][]byte) []monthColumn {
	const months = 12
	if len(named) > months && len(named) < 2*months && !cells.HasDigit(headings[named[months].column]) {
		return named[:months]
	}
	return named
}

func eachOnce(months []monthColumn) bool {
	seen := map[int]bool{}
	for _, m := range months {
		seen[m.month] = true
	}
	return len(seen) == len(months)
}

// monthOf reads a heading such as Jan, 01, M01, 1月 or Q1, as it would be read after a year. It is 0 if it is no month.
func monthOf(cell []byte) int {
	const longest = 24
	if len(cell) == 0 || len(cell) > longest {
		return 0
	}
	cell = bytes.ToUpper(bytes.TrimRight(norm.NFKC.Bytes(cell), " .(%)"))
	if value, class := cells.Parse(cell, '.'); class == cells.Number && value > 0 && !hasFraction(value) { // 1.0
		cell = fmt.Appendf(nil, "%g", value)
	}
	if len(cell) == len("1Q") && cell[1] == 'Q' {
		cell = []byte{'Q', cell[0]}
	}
	stamp, ok := spelling.Date(append([]byte("2001 "), cell...))
	date, isReal := stamp.In("ymd")
	if !ok || !isReal || date.Time().Day() != 1 {
		return 0
	}
	return int(date.Time().Month())
}

// yearOf reads a year, with any mark of a footnote or "YTD" after it, or its first or
// last day. It is 0 if there is none.
func yearOf(cell []byte) int {
	if cells.Classify(cell) == cells.Date {
		stamp, _ := spelling.Date(cell)
		date, _ := stamp.In("ymd")
		if day := date.Time().Format("01-02"); date == 0 || day != "01-01" && day != "12-31" {
			return 0
		}
		return date.Time().Year()
	}
	const digits = len("YYYY")
	if len(cell) < digits {
		return 0
	}
	cell = bareDate(cell)
	rest := bytes.TrimPrefix(cell[digits:], []byte(".0"))
	stamp, form := spelling.NumericDate(cell[:digits])
	date, _ := stamp.In("ymd")
	if form != "years" || cells.HasDigit(rest) {
		return 0
	}
	return date.Time().Year()
}

// findYears finds the column of years, and any of names, in the first rows of values.
func (h *monthHeader) findYears(s sheet) bool {
	const reach = 6
	for row := h.row + 1; row < min(s.rows(), h.row+reach); row++ {
		if !h.hasValue(s, row) {
			continue
		}
		h.year, h.name = h.sideColumns(s, row)
		if h.year != extract.None {
			return !h.datedWithinYears(s, row)
		}
	}
	return false
}

// sideColumns finds a row's year and name before its months. If no date stands there, the year may come last.
func (h monthHeader) sideColumns(s sheet, row int) (year, name int) {
	year, name = extract.None, extract.None
	dated := false
	for column := range h.months[0].column {
		cell := s.at(row, column)
		class := cells.Classify(cell)
		_, form := spelling.NumericDate(cell)
		dated = dated || class == cells.Date || form != ""
		if yearOf(cell) > 0 && year == extract.None {
			year = column
		} else if (class == cells.Words || class == cells.Code) && name == extract.None {
			name = column
		}
	}
	after := h.months[len(h.months)-1].column + 1
	if year == extract.None && !dated && yearOf(s.at(row, after)) > 0 {
		year = after
	}
	return year, name
}

// datedWithinYears reports rows that have dates of one year, as prices do under the months of futures contracts.
func (h monthHeader) datedWithinYears(s sheet, row int) bool {
	first, next := s.at(row, h.year), s.at(row+1, h.year)
	return cells.Classify(first) == cells.Date && (yearOf(next) == 0 || yearOf(next) == yearOf(first))
}

func (h monthHeader) hasValue(s sheet, row int) bool {
	return slices.ContainsFunc(h.months, func(m monthColumn) bool { return cells.HasDigit(s.at(row, m.column)) })
}

func (h monthHeader) nameIn(s sheet, row int) string {
	if h.name == extract.None {
		return ""
	}
	return cells.Name(s.at(row, h.name))
}

func (h monthHeader) isRepeatedIn(s sheet, row int) bool {
	return !slices.ContainsFunc(h.months, func(m monthColumn) bool {
		return !bytes.EqualFold(s.at(row, m.column), s.at(h.row, m.column))
	})
}

// startsMidYear reports months in which January follows December, as in a fiscal year.
func (h monthHeader) startsMidYear() bool {
	for k := 1; k < len(h.months); k++ {
		if h.months[k-1].month == 12 && h.months[k].month == 1 {
			return true
		}
	}
	return false
}
