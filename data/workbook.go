package data

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// workbook writes one sheet as tab-separated text, a line to a row.
func (r *reading) workbook(raw []byte) ([]byte, error) {
	if archive, err := zip.NewReader(bytes.NewReader(raw), int64(len(raw))); err == nil {
		var total size
		for _, file := range archive.File {
			total.bytes += int64(min(file.UncompressedSize64, maxBytes+1))
		}
		if err := total.check(); err != nil {
			return nil, err
		}
	}
	book, err := excelize.OpenReader(bytes.NewReader(raw), excelize.Options{UnzipSizeLimit: maxBytes})
	if err != nil {
		return nil, fmt.Errorf("this is not a readable .xlsx workbook (%w); unzip it, or save it again", err)
	}
	defer func() { _ = book.Close() }() // only removes temporary files
	sheets := book.GetSheetList()
	if len(sheets) == 0 {
		return nil, fmt.Errorf("this zip file holds no workbook; unzip it and open the file inside")
	}
	sheet, err := r.chooseSheet(book, sheets)
	if err != nil {
		return nil, err
	}
	properties, _ := book.GetWorkbookProps() // without them the usual epoch holds
	from1904 := properties.Date1904 != nil && *properties.Date1904
	dated := dateCells(book, sheet)
	var text []byte
	var held size
	var limit error
	err = eachRow(book, sheet, true, func(cells []string) bool {
		for column, cell := range cells {
			if first, ok := dated[column]; ok && held.rows >= first {
				if serial, err := strconv.ParseFloat(cell, 64); err == nil {
					cell = serialText(serial, from1904, cell)
				}
			}
			text = appendCell(text, column, cell)
		}
		text = append(text, '\n')
		held = size{rows: held.rows + 1, cells: held.cells + len(cells), bytes: int64(len(text))}
		if limit = held.check(); limit == nil {
			limit = r.ctx.Err()
		}
		return limit == nil
	})
	if err != nil {
		return nil, fmt.Errorf("the sheet %q is damaged (%w); save the workbook again", sheet, err)
	}
	return text, limit
}

// serialText writes a serial number as a date, or below 1 as a time of day.
func serialText(serial float64, from1904 bool, otherwise string) string {
	date, err := excelize.ExcelDateToTime(serial, from1904)
	switch {
	case err != nil:
		return otherwise
	case serial < 1:
		return date.Round(time.Second).Format(time.TimeOnly)
	}
	return date.Round(time.Second).Format(time.DateTime)
}

func (r *reading) chooseSheet(book *excelize.File, sheets []string) (string, error) {
	want, why := r.options.Sheet, "--sheet"
	i := slices.IndexFunc(sheets, func(name string) bool { return strings.EqualFold(name, want) })
	if number, err := strconv.Atoi(want); i < 0 && err == nil && number >= 1 && number <= len(sheets) {
		i = number - 1
	}
	if want == "" {
		why, i = "the first with a table of numbers", max(0, slices.IndexFunc(sheets, func(sheet string) bool {
			numeric := slices.DeleteFunc(top(book, sheet, true), func(cells []string) bool {
				return !slices.ContainsFunc(cells, func(cell string) bool { return classify([]byte(cell)) == number })
			})
			return len(numeric) >= 3
		}))
		if len(sheets) > 1 {
			r.note(fmt.Sprintf("Read the sheet %q of %d; --sheet chooses another.", sheets[i], len(sheets)))
		}
	}
	if i < 0 {
		return "", fmt.Errorf("no sheet is named %q; set --sheet to one of %q", want, sheets)
	}
	r.decide("container", "workbook, sheet "+sheets[i], why)
	return sheets[i], nil
}

func eachRow(book *excelize.File, sheet string, raw bool, visit func(cells []string) bool) error {
	rows, err := book.Rows(sheet)
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }() // it was only read
	for rows.Next() {
		cells, err := rows.Columns(excelize.Options{RawCellValue: raw})
		if err != nil || !visit(cells) {
			return err
		}
	}
	return rows.Error()
}

// top returns a sheet's first rows, as stored or as Excel shows them.
func top(book *excelize.File, sheet string, raw bool) (rows [][]string) {
	// A damaged sheet is reported when it is read in full.
	_ = eachRow(book, sheet, raw, func(cells []string) bool {
		rows = append(rows, cells)
		return len(rows) < 60
	})
	return rows
}

// dateCells finds the columns whose numbers are shown as dates or times, and
// the row from which they are. A date in a title has numbers below it that are not.
func dateCells(book *excelize.File, sheet string) map[int]int {
	first, shown := map[int]int{}, top(book, sheet, false)
	for row, cells := range top(book, sheet, true) {
		for column, cell := range cells {
			if _, err := strconv.ParseFloat(cell, 64); err != nil || row >= len(shown) || column >= len(shown[row]) {
				continue
			}
			if class := classify([]byte(shown[row][column])); class != date && class != clock {
				delete(first, column)
			} else if _, known := first[column]; !known {
				first[column] = row
			}
		}
	}
	return first
}
