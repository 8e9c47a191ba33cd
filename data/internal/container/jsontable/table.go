package jsontable

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"riskscope/data/internal/heading"
	"riskscope/data/internal/limit"
)

// table is dates, with columns of the same length.
type table struct {
	place
	dates   []value // nil if it has none
	columns []column
	// parallel says that each column was an array of its own.
	parallel bool
}

func (t table) rows() int {
	if t.dates != nil {
		return len(t.dates)
	}
	return len(t.columns[0].cells)
}

// name is what --sheet calls the table.
func (t table) name() string { return strings.Join(t.path, ".") }

// isNameless reports columns that are known by position alone.
func (t table) isNameless() bool {
	return !slices.ContainsFunc(t.columns, func(c column) bool { return len(c.path) > 0 })
}

// tableOf makes a table of columns that hold dates and numbers. It leaves out what would be
// mistaken for an asset or its dates: other stamps, and a serial for each row.
func (d document) tableOf(columns []column, at place) (table, bool) {
	date := d.dateColumn(columns)
	if date < 0 {
		return table{}, false
	}
	spellOut(columns)
	t := table{place: at, dates: columns[date].cells}
	for i, c := range columns {
		isSerial := heading.Of(c.name()) == heading.Identifier && d.neverRepeats(c) && d.neverRepeats(columns[date])
		if i != date && !isSerial && d.dating(c) <= orderedStamps {
			t.columns = append(t.columns, c)
		}
	}
	if slices.ContainsFunc(t.columns, func(c column) bool { return heading.Of(c.name()).IsValue() }) {
		t.columns = slices.DeleteFunc(t.columns, d.isAttribute)
	}
	return t, slices.ContainsFunc(t.columns, d.holdsNumbers)
}

// isAttribute reports a number or a blank that every record repeats, under a key such as "decimals".
func (d document) isAttribute(c column) bool {
	if c.name() == "" || heading.Of(c.name()) != heading.Unknown || !unicode.IsLower([]rune(c.name())[0]) {
		return false
	}
	first := d.text(c.cells[0])
	differs := func(v value) bool { return !bytes.Equal(d.text(v), first) }
	return (len(first) == 0 || isNumber(first)) && !slices.ContainsFunc(c.cells, differs)
}

func (t table) headings() []string {
	paths := make([][]string, len(t.columns))
	for i, c := range t.columns {
		paths[i] = c.path
	}
	return shortNames(paths)
}

// values returns the headings that name a price or a return, in order.
func (t table) values() []string {
	found := slices.DeleteFunc(t.headings(), func(name string) bool { return !heading.Of(name).IsValue() })
	slices.Sort(found)
	return found
}

// shape is the same for tables that hold the same of different assets.
func (t table) shape() string {
	if t.isOneSeries() {
		return ""
	}
	headings := t.values()
	if len(headings) == 0 {
		headings = slices.Sorted(slices.Values(t.headings()))
	}
	return pathMark + strings.Join(headings, pathMark)
}

// isOneSeries reports a single column that only its place can name.
func (t table) isOneSeries() bool {
	return len(t.columns) == 1 && len(t.columns[0].path) <= 1 && (t.isNameless() || isFiller(t.columns[0].name()))
}

// isAside reports dividends, splits, volumes and the like. In capitals such a word is a ticker.
func (t table) isAside() bool {
	key := last(t.path)
	isOther := heading.Of(key) == heading.Other || mentions(key, "split", "market_cap", "marketcap")
	return isOther && !looksLikeTicker(key)
}

// appendPages joins the tables that stand at one place, as the pages of a long reply do.
func appendPages(tables []table) (whole []table) {
	places := map[string]int{}
	for _, t := range tables {
		key := fmt.Sprintf("%q %q %q", t.path, t.subject, t.headings())
		i, known := places[key]
		if !known {
			places[key] = len(whole)
			whole = append(whole, t)
			continue
		}
		whole[i].dates = append(whole[i].dates, t.dates...)
		for k, c := range t.columns {
			whole[i].columns[k].cells = append(whole[i].columns[k].cells, c.cells...)
		}
	}
	return whole
}

// sideBySide makes one table of single series, each under the name of its place.
func (d document) sideBySide(tables []table) (table, error) {
	type occasion struct {
		date   string
		repeat int
	}
	rows := map[occasion]int{}
	var joined table
	for _, t := range tables {
		c := column{path: t.path}
		repeats := map[string]int{}
		for k, date := range t.dates {
			text := string(d.text(date))
			when := occasion{date: text, repeat: repeats[text]}
			repeats[text]++
			row, known := rows[when]
			if !known {
				row = len(joined.dates)
				rows[when] = row
				joined.dates = append(joined.dates, date)
			}
			c.cells = pad(c.cells, row+1)
			c.cells[row] = t.columns[0].cells[k]
		}
		joined.columns = append(joined.columns, c)
		size := limit.Size{Rows: len(joined.dates), Cells: len(joined.dates) * len(tables)}
		if err := limit.Check(size); err != nil {
			return table{}, err
		}
	}
	for i, c := range joined.columns {
		joined.columns[i].cells = pad(c.cells, len(joined.dates))
	}
	joined.subject = tables[0].subject
	return joined, nil
}
