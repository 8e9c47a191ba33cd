package layout

import (
	"bytes"
	"slices"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/heading"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

// datesAcross has a column for each date or year, and a row for each asset.
var datesAcross = turner{
	name: "dates across the top",
	turn: func(grid *container.Grid, file *account.File) (*turned, error) {
		header, ok := findDateRow(grid)
		if !ok {
			return nil, nil
		}
		rows, err := rowsBelow(grid, header, file)
		if err != nil || len(rows) == 0 {
			return nil, err
		}
		cursors := make([]cursor, len(rows))
		return &turned{
			why:     "the headings are dates",
			rows:    len(header.columns),
			names:   rowNames(grid, rows, header),
			datesIn: "the header",
			cell: func(row, column int) []byte {
				if column == 0 {
					return header.dates[row]
				}
				return cursors[column-1].seek(grid, rows[column-1], header.columns[row])
			},
			origin: func(row, column int) (int, int) {
				if column == 0 {
					return header.row, header.columns[row]
				}
				return rows[column-1], header.columns[row]
			},
		}, nil
	},
}

// cursor walks along a row, so that reading all its cells takes one pass.
type cursor struct{ column, offset int }

// seek returns the cell in a column to the right of the last that was sought.
func (c *cursor) seek(grid *container.Grid, row, column int) (cell []byte) {
	line := grid.Line(row)
	for ; c.column <= column; c.column++ {
		if c.offset > len(line) {
			return nil
		}
		cell, c.offset = grid.Next(line, c.offset)
	}
	return cell
}

// rowsBelow returns the rows that hold some value, up to any second table.
func rowsBelow(grid *container.Grid, header dateRow, file *account.File) (rows []int, err error) {
	var empty []string
	headings := header.under(grid.Cells(header.row))
	for row := header.row + 1; row < grid.Rows(); row++ {
		found := grid.Cells(row)
		values := header.under(found)
		hasDates := len(values) > 0 && cells.Classify(values[0]) == cells.Date
		switch {
		case rows != nil && (hasDates || slices.EqualFunc(values, headings, bytes.Equal)):
			file.Notef("Read the first of several tables; the next starts on line %d.", grid.LineNumber(row))
			return rows, nil
		case slices.EqualFunc(values, headings, bytes.Equal):
		case slices.ContainsFunc(values, cells.HasDigit):
			rows = append(rows, row)
		case len(found) > 0 && len(found[0]) > 0:
			empty = append(empty, cells.Name(found[0]))
		}
		if err := limit.Check(limit.Size{Series: len(rows)}); err != nil {
			return nil, err
		}
	}
	if empty != nil {
		file.Notef("Dropped, since they hold no value: %s.", series.List(empty, 4))
	}
	return rows, nil
}

// rowNames names each row by the cells beside its values: by a column of symbols that
// tells all rows apart, else by their words.
func rowNames(grid *container.Grid, rows []int, header dateRow) []string {
	for _, column := range header.sideColumns() {
		if heading.Of(cells.Name(grid.At(header.row, column))) != heading.Symbol {
			continue
		}
		if names, distinct := namesDown(grid, rows, column); distinct == len(rows) && !slices.Contains(names, "") {
			return names
		}
	}
	return namesByWords(grid, rows, header.sideColumns())
}

func namesDown(grid *container.Grid, rows []int, column int) (names []string, distinct int) {
	names = make([]string, len(rows))
	for i, row := range rows {
		names[i] = cells.Name(grid.At(row, column))
	}
	return names, len(slices.Compact(slices.Sorted(slices.Values(names))))
}

// namesByWords takes the first column of words that tells all rows apart, else any
// other that does, else all that vary.
func namesByWords(grid *container.Grid, rows []int, columns []int) []string {
	var coded []string
	joined := make([]string, len(rows))
	for _, column := range columns {
		names, distinct := namesDown(grid, rows, column)
		class := cells.Classify([]byte(names[0]))
		inWords := class == cells.Words || class == cells.Code
		switch {
		case distinct == len(rows) && inWords:
			return names
		case distinct == len(rows) && coded == nil && !strings.Contains(names[0], "."):
			coded = names
		case distinct > 1 && inWords:
			for i, name := range names {
				joined[i] = strings.TrimSpace(joined[i] + " " + name)
			}
		}
	}
	if joined[0] == "" && coded != nil {
		return coded
	}
	return joined
}
