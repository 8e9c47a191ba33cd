package data

import (
	"slices"
	"strings"
)

// label is what the header says of a column of numbers.
type label struct {
	column       int
	asset, field string
	role         role
}

func (f *frame) header(row, column int) string {
	if row < 0 || column >= len(f.headers[row]) {
		return ""
	}
	return f.headers[row][column]
}

// nameColumns finds the header row of fields (Close, Volume), if there is one,
// and the row that best tells the columns apart, and names each column by them.
func (f *frame) nameColumns() (fields, assets int) {
	fields, assets = -1, -1
	mostDistinct := 0
	for row, cells := range f.headers {
		known, distinct, dated := 0, map[string]bool{}, 0
		filled := 0
		for i, cell := range cells {
			r := roleOf(cell)
			switch {
			case r == dateRole || r == timeRole:
				dated = 1
			case cell == "" || i < len(f.columns) && (!f.columns[i].numeric() || i == 0 && f.columns[0].form != "" && len(f.columns) > 1):
			case r.field():
				known++
				fallthrough
			default:
				distinct[cell], filled = true, filled+1
			}
		}
		if score := 2*len(distinct) + dated; known > 0 && 2*known >= filled {
			fields = row
		} else if filled > 0 && score >= mostDistinct {
			assets, mostDistinct = row, score
		}
	}
	width := len(f.columns)
	if main := max(fields, assets); main >= 0 {
		width = len(f.headers[main])
		if other := min(fields, assets); other >= 0 {
			width = max(len(f.headers[fields]), min(len(f.headers[assets]), len(f.columns)))
		}
		// Columns with values and no heading are kept, but one long row makes none.
		for width < len(f.columns) && 2*(f.columns[width].numbers+f.columns[width].words) > f.columns[0].numbers+f.columns[0].dates+f.columns[0].words {
			width++
		}
	}
	f.columns = append(f.columns, make([]column, max(0, width-len(f.columns)))...)[:width]
	for i := range f.columns {
		if f.columns[i].name = f.header(fields, i); f.columns[i].name == "" {
			f.columns[i].name = f.header(assets, i)
		}
		for row := range f.headers {
			if roleOf(f.header(row, i)) == dateRole && (f.columns[i].dated() || f.columns[i].form != "") {
				f.columns[i].name = f.header(row, i)
			}
		}
	}
	return fields, assets
}

// labels splits the headings of the given columns into asset and field.
func (f *frame) labels(columns []int, fields, assets int) []label {
	labels := make([]label, len(columns))
	split := 0
	for k, i := range columns {
		heading := f.columns[i].name
		labels[k] = label{i, "", heading, roleOf(heading)}
		if asset, field := splitHeading(heading); asset != "" && !labels[k].role.value() {
			split++
			labels[k] = label{i, asset, field, roleOf(field)}
		}
	}
	if 2*split <= len(labels) { // a few names that happen to end in a field's
		for k, l := range labels {
			labels[k] = label{l.column, "", f.columns[l.column].name, roleOf(f.columns[l.column].name)}
		}
	}
	if fields < 0 || assets < 0 {
		return labels
	}
	// A merged cell names the columns to its right as well.
	spanning := func(row, column int) string {
		for column > 0 && f.header(row, column) == "" {
			column--
		}
		return f.header(row, column)
	}
	var seenFields, seenAssets []string
	stacked := slices.Clone(labels)
	for k, i := range columns {
		field := spanning(fields, i)
		stacked[k] = label{i, spanning(assets, i), field, roleOf(field)}
		seenFields, seenAssets = append(seenFields, field), append(seenAssets, f.header(assets, i))
	}
	slices.Sort(seenFields)
	if len(slices.Compact(seenFields)) < len(columns) || len(slices.Compact(seenAssets)) == 1 && stacked[0].asset == seenAssets[0] {
		return stacked
	}
	return labels // the other row is a title
}

// splitHeading reads "AAPL.Close", "Close_AAPL" or "AAPL Adj Close", taking the
// longest field that fits.
func splitHeading(heading string) (asset, field string) {
	const marks = " ._-:/,'()"
	for i := range heading {
		if !strings.ContainsRune(marks, rune(heading[i])) {
			continue
		}
		left, right := strings.Trim(heading[:i], marks), strings.Trim(heading[i:], marks)
		for _, pair := range [][2]string{{left, right}, {right, left}} {
			r, exact := roles()[fold(pair[1])]
			if !exact && strings.HasPrefix(fold(pair[1]), "volum") && !strings.ContainsAny(pair[1], marks) {
				r = other
			}
			if r.field() && pair[0] != "" && len(pair[1]) > len(field) {
				asset, field = pair[0], pair[1]
			}
		}
	}
	return asset, field
}
