package container

import (
	"slices"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"

	"riskscope/data/internal/cells"
)

// sheet is one sheet of a workbook.
type sheet struct {
	book *excelize.File
	name string
}

// A cell can be had as it is stored, or as Excel shows it.
var (
	asStored = excelize.Options{RawCellValue: true}
	asShown  = excelize.Options{}
)

// eachRow visits the rows for as long as visit returns true.
func (s sheet) eachRow(as excelize.Options, visit func(row []string) bool) error {
	rows, err := s.book.Rows(s.name)
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }() // it was only read
	for rows.Next() {
		row, err := rows.Columns(as)
		if err != nil || !visit(row) {
			return err
		}
	}
	return rows.Error()
}

// top returns the first rows.
func (s sheet) top(as excelize.Options) (rows [][]string) {
	const count = 60
	// A damaged sheet is reported when it is read in full.
	_ = s.eachRow(as, func(row []string) bool {
		rows = append(rows, row)
		return len(rows) < count
	})
	return rows
}

// hasNumbers tells a table from a cover sheet.
func (s sheet) hasNumbers() bool {
	const fewestRows = 3
	isNumber := func(cell string) bool { return cells.Classify([]byte(cell)) == cells.Number }
	count := 0
	for _, row := range s.top(asStored) {
		if slices.ContainsFunc(row, isNumber) {
			count++
		}
	}
	return count >= fewestRows
}

// sheetDates says which of a sheet's numbers are dates or times.
type sheetDates struct {
	firstRow map[int]int // by column
	from1904 bool
}

// dates finds the columns whose numbers are shown as dates or times, and the row
// from which they are. A date in a title has numbers below it that are not.
func (s sheet) dates() sheetDates {
	properties, _ := s.book.GetWorkbookProps() // without them the usual epoch holds
	dates := sheetDates{firstRow: map[int]int{}, from1904: properties.Date1904 != nil && *properties.Date1904}
	shown, stored := s.top(asShown), s.top(asStored)
	for row := range min(len(shown), len(stored)) {
		for column := range min(len(shown[row]), len(stored[row])) {
			if _, err := strconv.ParseFloat(stored[row][column], 64); err == nil {
				dates.see(row, column, shown[row][column])
			}
		}
	}
	return dates
}

// see takes account of how one number is shown.
func (d sheetDates) see(row, column int, shown string) {
	if class := cells.Classify([]byte(shown)); class != cells.Date && class != cells.Clock {
		delete(d.firstRow, column)
		return
	}
	if _, known := d.firstRow[column]; !known {
		d.firstRow[column] = row
	}
}

// spell writes a serial number as a date, or below 1 as a time of day. It leaves
// other cells as they are.
func (d sheetDates) spell(row, column int, cell string) string {
	if first, dated := d.firstRow[column]; !dated || row < first {
		return cell
	}
	serial, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		return cell
	}
	date, err := excelize.ExcelDateToTime(serial, d.from1904)
	switch {
	case err != nil:
		return cell
	case serial < 1:
		return date.Round(time.Second).Format(time.TimeOnly)
	}
	return date.Round(time.Second).Format(time.DateTime)
}
