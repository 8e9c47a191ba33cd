package book

import (
	"math"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/heading"
)

// run is the numbers that stand one below another in a column, with no words between.
type run struct {
	cells   []*cell
	heading string
	// besideDates is set if a column on its left has dates.
	besideDates bool
}

// evenOutFormats mends the number formats that were applied to too few cells or too
// many, as when rows are pasted below a table. No stored value changes.
func (c *Content) evenOutFormats() {
	runs := c.runsToCheck()
	besideFractions := slices.ContainsFunc(runs, func(r *run) bool { return len(r.ofKind(fraction)) >= leastHistory })
	for _, r := range runs {
		if besideFractions {
			r.matchFractions()
		}
		r.spreadPercent()
		r.spreadDates(c.from1904)
		r.dropStrayDates()
		r.dropFalseDates()
	}
}

// runsToCheck leaves out the columns that can need no mending, which is most.
func (c *Content) runsToCheck() []*run {
	uneven, firstDated := c.unevenColumns()
	var runs []*run
	open := map[uint16]*run{}
	headings := map[uint16]string{}
	for _, r := range c.rows {
		for i, item := range r.cells {
			switch {
			case !uneven[item.column], item.kind == unstored:
			case item.kind == words && c.classOf(item) == cells.Missing:
			case item.kind == words:
				delete(open, item.column)
				headings[item.column] = c.texts[item.text]
			case open[item.column] == nil:
				started := &run{
					cells:       []*cell{&r.cells[i]},
					heading:     headings[item.column],
					besideDates: firstDated < int(item.column),
				}
				open[item.column] = started
				runs = append(runs, started)
			default:
				open[item.column].cells = append(open[item.column].cells, &r.cells[i])
			}
		}
	}
	return runs
}

// unevenColumns marks the columns that may need mending, and finds the first with a date.
func (c *Content) unevenColumns() (uneven []bool, firstDated int) {
	width := 0
	for _, r := range c.rows {
		width = max(width, r.width())
	}
	kinds := make([][unstored + 1]bool, width)
	anyFraction := false
	for _, r := range c.rows {
		for _, item := range r.cells {
			kinds[item.column][item.kind] = true
			anyFraction = anyFraction || item.kind == fraction
		}
	}
	uneven = make([]bool, width)
	firstDated = width
	for column, has := range kinds {
		dated := has[day] || has[moment]
		if dated {
			firstDated = min(firstDated, column)
		}
		mayHideDates := c.from1904 && column < firstDated
		uneven[column] = dated || anyFraction || has[number] && (has[percent] || mayHideDates)
	}
	return uneven, firstDated
}

// fewestAlike is how many cells must share a format for it to be the column's.
const fewestAlike = 3

func (r *run) ofKind(kinds ...kind) []*cell {
	return slices.DeleteFunc(slices.Clone(r.cells), func(c *cell) bool { return !slices.Contains(kinds, c.kind) })
}

func largest(items []*cell) (size float64) {
	for _, item := range items {
		size = max(size, math.Abs(item.value))
	}
	return size
}

// spreadPercent gives the % format to the plain numbers among those that have it, if they are of a like size.
func (r *run) spreadPercent() {
	const likeSize = 10
	for _, format := range []kind{fraction, percent} {
		signed := r.ofKind(format)
		plain := r.ofKind(number)
		if len(signed) < fewestAlike || largest(plain) > likeSize*largest(signed) {
			continue
		}
		for _, item := range plain {
			item.kind = format
		}
	}
}

// matchFractions gives the % format to a column of returns that lacks it, since the sheet
// stores them just as it does those beside them that have it. Bare, they would be taken for percent.
func (r *run) matchFractions() {
	const highestBill = 0.02 // a return that is never negative
	plain := r.ofKind(number)
	role := heading.Of(r.heading)
	namedOtherwise := role != heading.Unknown && role != heading.Return || strings.Contains(r.heading, "%")
	size := largest(plain)
	signed := slices.ContainsFunc(plain, func(c *cell) bool { return c.value < 0 })
	if len(plain) < leastHistory || namedOtherwise || size >= 1 || !signed && size > highestBill {
		return
	}
	for _, item := range plain {
		item.kind = fraction
	}
}

// spreadDates makes dates of the plain numbers that go on from one. In a workbook
// that counts from 1904 it also does so under a heading such as Date, since they
// would otherwise be counted from 1900.
func (r *run) spreadDates(from1904 bool) {
	const (
		longestStep      = 370            // days
		earliest, latest = 10_000, 80_000 // the serial numbers that are no year and no YYYYMM
	)
	named := from1904 && heading.Of(r.heading) == heading.Date
	if !named && len(r.ofKind(day, moment)) < fewestAlike {
		return
	}
	follow := func(item, neighbour *cell) {
		goesOn := neighbour.kind.isDate() && math.Abs(item.value-neighbour.value) <= longestStep
		if item.kind == number && (goesOn || named && item.value >= earliest && item.value < latest) {
			item.kind = moment
		}
	}
	for i := 1; i < len(r.cells); i++ {
		follow(r.cells[i], r.cells[i-1])
	}
	for i := len(r.cells) - 1; i > 0; i-- {
		follow(r.cells[i-1], r.cells[i])
	}
}

// dropStrayDates makes a number of a date that is of a size with the numbers above and below it.
func (r *run) dropStrayDates() {
	near := func(item, neighbour *cell) bool {
		return neighbour.kind == number && math.Abs(item.value-neighbour.value) <= math.Abs(neighbour.value)/10
	}
	for i := 1; i+1 < len(r.cells); i++ {
		item := r.cells[i]
		if r.besideDates && item.kind.isDate() && near(item, r.cells[i-1]) && near(item, r.cells[i+1]) {
			item.kind = number
		}
	}
}

// dropFalseDates makes numbers of prices to which the format of the dates beside them
// has spread. They are seldom whole, and go both up and down.
func (r *run) dropFalseDates() {
	days := r.ofKind(day)
	var broken, ups, downs int
	for i, item := range days {
		if item.value != math.Trunc(item.value) {
			broken++
		}
		switch {
		case i == 0:
		case item.value > days[i-1].value:
			ups++
		case item.value < days[i-1].value:
			downs++
		}
	}
	wanders := 5*min(ups, downs) > len(days)
	if !r.besideDates || 2*broken <= len(days) || !wanders || heading.Of(r.heading).SaysWhen() {
		return
	}
	for _, item := range days {
		item.kind = number
	}
}
