package layout

import (
	"math"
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
	furtherNumbers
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
	for i := range f.Columns {
		if len(dates) > 0 && !slices.Contains(dates, i) && datedLike(f, i, dates[0]) {
			dates = append(dates, i)
			ranks[i] = furtherNumbers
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

// datedLike reports numbers that are dates of the same form as a column on their
// left, as where each series has dates of its own.
func datedLike(f *frame.Frame, i, dates int) bool {
	c := f.Columns[i]
	if i < dates || c.DateForm == "" || c.DateForm != f.Columns[dates].DateForm || !ordered(f, i) {
		return false
	}
	numberedDate := heading.Of(strings.TrimRight(c.Name, "0123456789")).SaysWhen() // Date.1
	return numberedDate || startsWhole(f, i) && (c.Name == "" || steady(f, i))
}

// leadsTheRow reports the first column, or the second after names or row numbers.
func leadsTheRow(f *frame.Frame, i int) bool {
	return i == 0 || i == 1 && (!f.Columns[0].Numeric() || frame.Numbered(f.Grid, f.First, 0))
}

// looksLikeAnIndex reports YYYYMMDD, or numbers in order that are not named as an
// asset. Under any name, a price does not only rise, or only fall, for long.
func looksLikeAnIndex(f *frame.Frame, i int) bool {
	c := f.Columns[i]
	if c.DateForm == "YYYYMMDD" {
		return true
	}
	if !startsWhole(f, i) && c.DateForm != "YYYY.MM" {
		return false
	}
	anonymous := c.Name == "" || c.Role() == heading.RowNumber
	return ordered(f, i) && (anonymous || i == 0 && c.Role() == heading.Unknown && steady(f, i))
}

// steady reports half a dozen numbers or more, most of them the same step from the one before.
func steady(f *frame.Frame, column int) bool {
	const fewest, slack = 6, 1e-6
	values := leadingNumbersOf(f, column)
	steps := map[float64]int{}
	commonest := 0
	for k := 1; k < len(values); k++ {
		if step := math.Round((values[k] - values[k-1]) / slack); step != 0 {
			steps[step]++
			commonest = max(commonest, steps[step])
		}
	}
	return len(values) >= fewest && 2*commonest > len(values)
}

// startsWhole reports that a column's first cell is digits alone.
func startsWhole(f *frame.Frame, column int) bool {
	cell := f.At(f.First, column)
	return len(cell) > 0 && !slices.ContainsFunc(cell, func(c byte) bool { return !cells.IsDigit(c) })
}

// ordered reports that a column's first numbers only rise or only fall.
func ordered(f *frame.Frame, column int) bool {
	values := leadingNumbersOf(f, column)
	rising := slices.IsSorted(values)
	slices.Reverse(values)
	return rising || slices.IsSorted(values)
}

func leadingNumbersOf(f *frame.Frame, column int) (values []float64) {
	const reach = 20
	for row := f.First; row < min(f.Rows(), f.First+reach); row++ {
		if v, class := cells.Parse(f.At(row, column), '.'); class == cells.Number {
			values = append(values, v)
		} else if len(values) > 1 {
			break // a second table may follow
		}
	}
	return values
}
