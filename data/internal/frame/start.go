package frame

import (
	"bytes"
	"slices"
	"strconv"

	"riskscope/data/internal/container"
	"riskscope/data/internal/table"
)

// pattern is what a grid's first rows with numbers look like.
type pattern struct {
	*container.Grid
	rows    []int
	columns []table.Column
	width   int // of most rows
}

func newPattern(grid *container.Grid, rows []int) pattern {
	columns, width := table.Profile(grid, rows)
	return pattern{Grid: grid, rows: rows, columns: columns, width: width}
}

func (p pattern) shape(row int) Shape { return ShapeOf(p.Cells(row), p.columns) }

// isPlain reports a row with no words that fills more than half the usual width.
func (p pattern) isPlain(s Shape) bool { return s.Words == 0 && 2*s.width > p.width }

func firstDataRow(p pattern) (row int, ok bool) {
	if len(p.rows) == 0 {
		return 0, false
	}
	for row := range slices.Max(p.rows) + 1 {
		if p.shape(row).isData() && !isCountingHeader(p, row) && !isPreamble(p, row) {
			return row, true
		}
	}
	return 0, false
}

// isCountingHeader reports the header 0, 1, 2, … that pandas gives to unnamed columns.
func isCountingHeader(p pattern, row int) bool {
	if row > 0 {
		return false
	}
	names := p.Cells(row)
	if len(names) < 2 {
		return false
	}
	if len(names[0]) == 0 { // above the index
		names = names[1:]
	}
	for i, name := range names {
		if string(name) != strconv.Itoa(i) {
			return false
		}
	}
	return true
}

// isPreamble reports a line such as "Paths,10000" that stands above the header.
func isPreamble(p pattern, row int) bool {
	const reach = 8
	if p.isPlain(p.shape(row)) {
		return false
	}
	for next := row + 1; next < min(p.Rows(), row+reach); next++ {
		below := p.shape(next)
		if !below.isData() && below.Words > 0 && below.width >= p.width {
			return !repeatsAbove(p, next, row)
		}
		if below.isData() && p.isPlain(below) {
			break
		}
	}
	return false
}

// repeatsAbove reports that a header has already stood just above the given row, which is then data.
func repeatsAbove(p pattern, header, row int) bool {
	return row > 0 && bytes.Equal(p.Line(header), p.Line(row-1))
}
