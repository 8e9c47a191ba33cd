package layout

import (
	"bytes"
	"regexp"
	"slices"
	"sync"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/model/series"
	"riskscope/model/spelling"
)

// dateRow is a header of dates.
type dateRow struct {
	row     int
	columns []int
	dates   [][]byte // of those columns, as a column of dates would have them
	numeric bool
}

// under returns the cells of a row that stand under the dates.
func (h dateRow) under(row [][]byte) (values [][]byte) {
	for _, column := range h.columns {
		if column < len(row) {
			values = append(values, row[column])
		}
	}
	return values
}

// sideColumns returns those that may name the rows: before the dates or, if there are none, after them.
func (h dateRow) sideColumns() []int {
	const mostBefore, mostAfter = 30, 3
	if before := min(h.columns[0], mostBefore); before > 0 {
		return container.Spread(0, before, before)
	}
	after := h.columns[len(h.columns)-1] + 1
	return container.Spread(after, after+mostAfter, mostAfter)
}

// findDateRow looks for a header of dates, with values below it and no dates down its side.
func findDateRow(grid *container.Grid) (dateRow, bool) {
	const plainRows = 3 // of numbers, after which no header is to come
	numbers := 0
	for row := 0; row < min(grid.Rows(), titleRows) && numbers < plainRows; row++ {
		found := grid.Cells(row)
		if header, ok := datesIn(found, row); ok && headsValues(grid, header) {
			return header, true
		}
		if len(found) > 2 && cells.Classify(found[len(found)-1]) == cells.Number {
			numbers++
		}
	}
	return dateRow{}, false
}

// datesIn takes a row's dates or, failing those, its numbers that run as dates do.
// So years among months or quarters, which are their totals, are passed over.
func datesIn(found [][]byte, row int) (dateRow, bool) {
	const fewestWritten, fewestNumeric = 2, 3
	written, numeric := dateRow{row: row}, dateRow{row: row, numeric: true}
	filled := 0
	for column, cell := range found {
		if len(cell) > 0 && len(written.columns)+len(numeric.columns) > 0 {
			filled++
		}
		if !cells.HasDigit(cell) {
			continue
		}
		cell = bareDate(cell)
		if cells.Classify(cell) == cells.Date {
			written.columns = append(written.columns, column)
			written.dates = append(written.dates, cell)
		} else if _, form := spelling.NumericDate(cell); form != "" {
			numeric.columns = append(numeric.columns, column)
			numeric.dates = append(numeric.dates, cell)
		}
	}
	if len(written.columns) >= fewestWritten {
		differ := !bytes.Equal(written.dates[0], written.dates[1])
		return written, differ && 2*len(written.columns) > filled
	}
	return numeric, len(numeric.columns) >= fewestNumeric && 2*len(numeric.columns) > filled && regular(numeric.dates)
}

// wrappedDate matches X2008 as R writes it, FY2008, "2008 [YR2008]" and "2008 (e)".
var wrappedDate = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?i:[XFY_]|[FC]Y ?|YR)?(\d{4}[-.\w]*?)(?:年|년|\*| ?\[.*\]| ?\(.*\))?$`)
})

// bareDate strips a heading of what programs put around a year.
func bareDate(cell []byte) []byte {
	const longest = 30
	plain := cells.IsDigit(cell[0]) && cells.IsDigit(cell[len(cell)-1])
	if plain || len(cell) > longest {
		return cell
	}
	if match := wrappedDate().FindSubmatch(cell); match != nil {
		return match[1]
	}
	return cell
}

// regular reports numbers that as dates only rise or only fall, most of them by about the same step.
func regular(numbers [][]byte) bool {
	dates := make([]series.Date, len(numbers))
	for k, number := range numbers {
		stamp, _ := spelling.NumericDate(number)
		dates[k], _ = stamp.In("ymd")
	}
	if dates[0] > dates[1] {
		slices.Reverse(dates)
	}
	usual := series.Spacing(dates)
	var even votes
	for k := 1; k < len(dates); k++ {
		step := dates[k] - dates[k-1]
		if step <= 0 {
			return false
		}
		even.add(8*max(step-usual, usual-step) <= usual)
	}
	return even.share() > 0.5
}

// headsValues reports that numbers come next below the dates, and that the rows are not themselves dated.
func headsValues(grid *container.Grid, header dateRow) bool {
	const reach = 300 // the first assets may have no value
	for row := header.row + 1; row < min(grid.Rows(), header.row+reach); row++ {
		found := grid.Cells(row)
		numbers, words := 0, 0
		for _, cell := range header.under(found) {
			switch cells.Classify(cell) {
			case cells.Number:
				numbers++
			case cells.Words, cells.Date:
				words++
			case cells.Missing, cells.Percentage, cells.Code, cells.Clock:
			}
		}
		if numbers+words > 0 {
			return numbers >= words && isNamedRow(found, header)
		}
	}
	return false
}

// isNamedRow reports a row that does not start with a date. Under numbers, which
// could as well be tickers or values, it must have a name, unless they are many years.
func isNamedRow(row [][]byte, header dateRow) bool {
	mayBeDated := false
	for _, cell := range row[:min(len(row), header.columns[0])] {
		switch cells.Classify(cell) {
		case cells.Date:
			return false
		case cells.Words, cells.Code:
			return true
		case cells.Number:
			_, form := spelling.NumericDate(cell)
			if form == "YYYYMMDD" {
				return false
			}
			mayBeDated = mayBeDated || form != ""
		case cells.Missing, cells.Percentage, cells.Clock:
		}
	}
	const many = 6
	_, form := spelling.NumericDate(header.dates[0])
	manyYears := len(header.dates) >= many && slices.Contains([]string{"years", "YYYYMM", "YYYYMMDD"}, form)
	return !mayBeDated && (!header.numeric || manyYears)
}
