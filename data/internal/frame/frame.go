// Package frame finds the first table in a grid, below any titles, and reads its
// header. It does not judge what the columns are for.
package frame

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/limit"
	"riskscope/data/internal/table"
)

// Frame is a table with the header above it. Its rows run to the end of the
// grid, so they may include a footer or further tables.
type Frame struct {
	table.Table
	Header Header
}

// Bare returns the frame of a table whose columns are already named.
func Bare(t table.Table) *Frame { return &Frame{Table: t, Header: Header{fields: -1, assets: -1}} }

// Find finds where the data starts, by what most rows with numbers look like,
// and names the columns.
func Find(grid *container.Grid, file *account.File) (*Frame, error) {
	rows, err := rowsWithNumbers(grid)
	if err != nil {
		return nil, err
	}
	p := newPattern(grid, rows)
	first, ok := firstDataRow(p)
	if !ok {
		return nil, errors.New("it has no rows of numbers; check the file, or set --separator")
	}
	headerRows, moreAbove := rowsAbove(p, first)
	if moreAbove || len(headerRows) > 1 {
		choice := fmt.Sprintf("the data starts on line %d", grid.LineNumber(first))
		file.Decide("frame", choice, "the lines above are titles or headers")
	}
	columns := profileBody(p, first)
	noteUndatedRow(p, first, file)
	header := readHeader(headerRows, columns)
	f := &Frame{
		Table:  table.Table{Grid: grid, First: first, Columns: header.name(columns, widest(p, first, headerRows))},
		Header: header,
	}
	if column, ok := splitThousands(p, first); ok && !header.exists() {
		return nil, f.CellError(first, column, "looks like the thousands of the number after it; "+
			"quote such numbers or, if these are two columns, name them in a header")
	}
	return f, nil
}

// rowsWithNumbers returns the first such rows: fewer where they are long.
func rowsWithNumbers(grid *container.Grid) ([]int, error) {
	const reach, fewest, most, enoughCells = 1000, 12, 100, 10000
	var rows []int
	seen := 0
	for row := range min(grid.Rows(), reach) {
		found := grid.Cells(row)
		if len(found) > limit.Columns {
			return nil, fmt.Errorf("line %d has more columns than the limit of 5,000 series allows; keep fewer",
				grid.LineNumber(row))
		}
		if cells.Any(found, cells.Number) {
			rows = append(rows, row)
			seen += len(found)
		}
		if len(rows) == most || len(rows) >= fewest && seen >= enoughCells {
			break
		}
	}
	return rows, nil
}

// profileBody samples rows from all over the body, which show the columns that start late.
func profileBody(p pattern, first int) []table.Column {
	const early, scattered = 8, 24
	rows := slices.Concat(p.rows[:min(len(p.rows), early)], container.Spread(first, p.Rows(), scattered))
	rows = slices.DeleteFunc(rows, func(row int) bool { return row < first || !p.shape(row).isData() })
	columns, _ := table.Profile(p.Grid, append(rows, first))
	for i := range min(len(p.columns), len(columns)) {
		// A later table may have other dates, so the first rows decide.
		if form := p.columns[i].DateForm; form != "" && columns[i].Numbers > 0 {
			columns[i].DateForm = form
		}
	}
	return columns
}

// noteUndatedRow points out a row of values between the header and the data, which
// passes for more of the header since it has no date. Whole numbers may well be codes.
func noteUndatedRow(p pattern, first int, file *account.File) {
	row := first - 1
	if row < 1 {
		return
	}
	isFraction := func(cell []byte) bool {
		return cells.Classify(cell) == cells.Number && bytes.ContainsAny(cell, ".,")
	}
	if s := p.shape(row); s.headsDates && s.Words <= 1 && slices.ContainsFunc(p.Cells(row), isFraction) {
		file.Notef("Left out line %d, which has numbers but no date; if it is data, give it one.", p.LineNumber(row))
	}
}
