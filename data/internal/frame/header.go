package frame

import (
	"cmp"

	"riskscope/data/internal/heading"
	"riskscope/data/internal/table"
)

// Header is the rows of names above a table. An index of −1 means none.
type Header struct {
	// Rows are the names, top row first. Some of the rows may be titles.
	Rows [][]string
	// fields is the row of Close, Volume and the like.
	fields int
	// assets is the row that otherwise best tells the columns apart.
	assets int
}

func readHeader(rows [][]string, columns []table.Column) Header {
	h := Header{Rows: rows, fields: -1, assets: -1}
	best := 0
	for row, names := range rows {
		count := countNames(names, columns)
		switch {
		case count.fields > 0 && 2*count.fields >= count.filled:
			h.fields = row
		case count.filled > 0 && count.score() >= best:
			h.assets = row
			best = count.score()
		}
	}
	return h
}

// nameCount sums up the names that one row gives to the columns of values.
type nameCount struct {
	filled, fields, distinct int
	namesDates               bool
}

// score ranks rows by their distinct names. Naming the dates breaks a tie.
func (n nameCount) score() int {
	if n.namesDates {
		return 2*n.distinct + 1
	}
	return 2 * n.distinct
}

func countNames(names []string, columns []table.Column) nameCount {
	var count nameCount
	distinct := map[string]bool{}
	for i, name := range names {
		role := heading.Of(name)
		if role.SaysWhen() {
			count.namesDates = true
			continue
		}
		if name == "" || !mayHoldValues(columns, i) {
			continue
		}
		count.filled++
		distinct[name] = true
		if role.IsField() {
			count.fields++
		}
	}
	count.distinct = len(distinct)
	return count
}

func mayHoldValues(columns []table.Column, i int) bool {
	if i >= len(columns) {
		return true
	}
	leadingDates := i == 0 && columns[0].DateForm != "" && len(columns) > 1
	return columns[i].Numeric() && !leadingDates
}

func (h Header) at(row, column int) string {
	if row < 0 || column >= len(h.Rows[row]) {
		return ""
	}
	return h.Rows[row][column]
}

// name returns the columns that belong to the table, with their names.
func (h Header) name(columns []table.Column, most int) []table.Column {
	columns = table.Resize(columns, h.width(columns, most))
	for i := range columns {
		c := &columns[i]
		c.Name = cmp.Or(h.at(h.fields, i), h.at(h.assets, i))
		if !c.MayBeDated() {
			continue
		}
		for row := range h.Rows { // the dates may be named in a row of their own
			if heading.Of(h.at(row, i)) == heading.Date {
				c.Name = h.at(row, i)
			}
		}
	}
	return columns
}

// exists reports that some row names a column of values.
func (h Header) exists() bool { return h.fields >= 0 || h.assets >= 0 }

// width returns how many columns the table has. Those past the last name count up to the given width.
func (h Header) width(columns []table.Column, most int) int {
	var width int
	switch {
	case h.fields >= 0 && h.assets >= 0:
		width = max(len(h.Rows[h.fields]), min(len(h.Rows[h.assets]), len(columns)))
	case h.fields >= 0:
		width = len(h.Rows[h.fields])
	case h.assets >= 0:
		width = len(h.Rows[h.assets])
	default:
		return len(columns)
	}
	// Columns with values and no heading are kept, but one long row makes none.
	rows := columns[0].Numbers + columns[0].Dates + columns[0].Words
	for width < min(most, len(columns)) && 2*(columns[width].Numbers+columns[width].Words) > rows {
		width++
	}
	return width
}
