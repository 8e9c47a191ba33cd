package layout

import (
	"fmt"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
)

// sheet is a grid seen so that the months run across.
type sheet struct {
	grid       *container.Grid
	transposed bool
}

// inGrid returns the grid's own row and column.
func (s sheet) inGrid(row, column int) (int, int) {
	if s.transposed {
		return column, row
	}
	return row, column
}

func (s sheet) at(row, column int) []byte {
	row, column = s.inGrid(row, column)
	if row >= s.grid.Rows() {
		return nil
	}
	return s.grid.At(row, column)
}

func (s sheet) rows() int {
	const mostYears = 500
	if s.transposed {
		return mostYears
	}
	return s.grid.Rows()
}

// title names a row of the sheet as the file has it.
func (s sheet) title(row int) string {
	if s.transposed {
		return fmt.Sprintf("column %d", row+1)
	}
	return fmt.Sprintf("line %d", s.grid.LineNumber(row))
}

// errorAt points at a cell.
func (s sheet) errorAt(row, column int, problem string) error {
	cell := s.at(row, column)
	row, column = s.inGrid(row, column)
	line := s.grid.LineNumber(row)
	return account.At(line, column, fmt.Errorf("line %d, column %d: %.60q %s", line, column+1, cell, problem))
}
