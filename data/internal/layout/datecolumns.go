package layout

import (
	"slices"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
)

// likelihood ranks the signs that a column holds the dates, the surest first.
type likelihood int

const (
	namedDates   likelihood = iota
	namedDigits             // YYYYMMDD
	unnamedDates            // under any heading, or none
	namedNumbers            // serial numbers, Unix time and the like
	leadingNumbers
	unnamedDigits // in order, and the header has a gap for them
	notDates
)

// dateColumns returns the columns of dates, the likeliest first.
func dateColumns(f *frame.Frame) []int {
	if len(f.Columns) < 2 {
		return nil
	}
	var dates []int
	ranks := map[int]likelihood{}
	for i := range f.Columns {
		if rank := rankAsDates(f, i); rank != notDates {
			dates = append(dates, i)
			ranks[i] = rank
		}
	}
	slices.SortStableFunc(dates, func(a, b int) int { return int(ranks[a] - ranks[b]) })
	return dates
}

func rankAsDates(f *frame.Frame, i int) likelihood {
	c := f.Columns[i]
	if !c.MayBeDated() {
		return notDates
	}
	named := c.Role().SaysWhen()
	switch {
	case named && c.Dated():
		return namedDates
	case named && c.DateForm == "YYYYMMDD":
		return namedDigits
	case c.Dated():
		return unnamedDates
	case named:
		return namedNumbers
	case leadsTheRow(f, i) && looksLikeAnIndex(f, i):
		return leadingNumbers
	case strings.HasPrefix(c.DateForm, "YYYYMM") && c.Name == "" && len(f.Header.Rows) > 0 && ordered(f, i):
		return unnamedDigits
	}
	return notDates
}

// leadsTheRow reports the first column, or the second after names or row numbers.
func leadsTheRow(f *frame.Frame, i int) bool {
	return i == 0 || i == 1 && (!f.Columns[0].Numeric() || frame.Numbered(f.Grid, f.First, 0))
}

// looksLikeAnIndex reports YYYYMMDD, or whole numbers in order that are not named as an asset.
func looksLikeAnIndex(f *frame.Frame, i int) bool {
	c := f.Columns[i]
	if c.DateForm == "YYYYMMDD" {
		return true
	}
	anonymous := c.Name == "" || c.Role() == heading.RowNumber
	return anonymous && startsWhole(f, i) && ordered(f, i)
}

// startsWhole reports that a column's first cell is digits alone.
func startsWhole(f *frame.Frame, column int) bool {
	cell := f.At(f.First, column)
	return len(cell) > 0 && !slices.ContainsFunc(cell, func(c byte) bool { return !cells.IsDigit(c) })
}

// ordered reports that a column's first numbers only rise or only fall.
func ordered(f *frame.Frame, column int) bool {
	const reach = 20
	var values []float64
	for row := f.First; row < min(f.Rows(), f.First+reach); row++ {
		if v, class := cells.Parse(f.At(row, column), '.'); class == cells.Number {
			values = append(values, v)
		} else if len(values) > 1 {
			break // a second table may follow
		}
	}
	rising := slices.IsSorted(values)
	slices.Reverse(values)
	return rising || slices.IsSorted(values)
}
