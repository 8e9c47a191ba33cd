package container

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"riskscope/data/internal/limit"
)

var workbookFormat = format{
	extensions: []string{".xlsx", ".xlsm"},
	recognises: startsWith("PK\x03\x04"),
	read:       guarded("workbook", readWorkbook),
}

// readWorkbook reads one sheet.
func readWorkbook(ctx context.Context, in input) (*Grid, error) {
	if err := limit.Check(unzippedSize(in.raw)); err != nil {
		return nil, err
	}
	book, err := excelize.OpenReader(bytes.NewReader(in.raw), excelize.Options{UnzipSizeLimit: limit.Bytes})
	if err != nil {
		return nil, fmt.Errorf("this is not a readable .xlsx workbook (%w); unzip it, or save it again", err)
	}
	defer func() { _ = book.Close() }() // only removes temporary files
	chosen, err := chooseSheet(book, in)
	if err != nil {
		return nil, err
	}
	return sheetGrid(ctx, chosen)
}

// unzippedSize returns what an archive claims to hold. A damaged one claims nothing.
func unzippedSize(raw []byte) (total limit.Size) {
	archive, err := zip.NewReader(bytes.NewReader(raw), int64(len(raw)))
	if err != nil {
		return total
	}
	for _, file := range archive.File {
		total.Bytes += int64(min(file.UncompressedSize64, limit.Bytes+1))
	}
	return total
}

func chooseSheet(book *excelize.File, in input) (sheet, error) {
	names := book.GetSheetList()
	if len(names) == 0 {
		return sheet{}, errors.New("this zip file holds no workbook; unzip it and open the file inside")
	}
	if want := in.options.Sheet; want != "" {
		i := findSheet(names, want)
		if i < 0 {
			return sheet{}, fmt.Errorf("no sheet is named %q; set --sheet to one of %q", want, names)
		}
		in.file.Decide("container", "workbook, sheet "+names[i], "--sheet")
		return sheet{book: book, name: names[i]}, nil
	}
	i := slices.IndexFunc(names, func(name string) bool { return sheet{book: book, name: name}.hasNumbers() })
	name := names[max(0, i)]
	if len(names) > 1 {
		in.file.Notef("Read the sheet %q of %d; --sheet chooses another.", name, len(names))
	}
	in.file.Decide("container", "workbook, sheet "+name, "the first with a table of numbers")
	return sheet{book: book, name: name}, nil
}

// findSheet looks for a sheet by its name, else by its number, and returns −1 if there is none.
func findSheet(names []string, want string) int {
	i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, want) })
	number, err := strconv.Atoi(want)
	if i < 0 && err == nil && number >= 1 && number <= len(names) {
		return number - 1
	}
	return i
}

func sheetGrid(ctx context.Context, s sheet) (*Grid, error) {
	dates := s.dates()
	var built Builder
	var stopped error
	count := 0
	err := s.eachRow(asStored, func(row []string) bool {
		for column, cell := range row {
			built.Add([]byte(dates.spell(built.rows, column, cell)))
		}
		built.EndRow()
		count += len(row)
		held := built.Size()
		held.Cells = count
		stopped = cmp.Or(limit.Check(held), ctx.Err())
		return stopped == nil
	})
	if err != nil {
		return nil, fmt.Errorf("the sheet %q is damaged (%w); save the workbook again", s.name, err)
	}
	if stopped != nil {
		return nil, stopped
	}
	return built.Grid()
}
