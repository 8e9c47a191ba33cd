// Package table is what prices and holdings share: a grid with a summary of each
// column, its decimal mark, and errors that point at a cell.
package table

import (
	"fmt"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
)

// Table is a grid whose rows of data start at First.
type Table struct {
	*container.Grid
	First   int
	Columns []Column
	// Origin is nil unless the grid holds the file's cells in another order.
	Origin *Origin
}

// Origin leads from a rearranged table back to the file.
type Origin struct {
	Grid *container.Grid
	// Of returns the row and column of Grid that a cell came from.
	Of func(row, column int) (fromRow, fromColumn int)
}

// Place is where a cell stands in the file: its line, from 1, and its column, from 0.
type Place struct{ Line, Column int }

// Place returns where a cell stands in the file.
func (t *Table) Place(row, column int) Place {
	if t.Origin == nil {
		return Place{Line: t.LineNumber(row), Column: column}
	}
	row, column = t.Origin.Of(row, column)
	return Place{Line: t.Origin.Grid.LineNumber(row), Column: column}
}

// asWritten returns the file's own grid.
func (t *Table) asWritten() *container.Grid {
	if t.Origin == nil {
		return t.Grid
	}
	return t.Origin.Grid
}

// Titles returns the text above the table: the cells of rows that hold only one or two.
func (t *Table) Titles() (titles []string) {
	const mostRows, mostCells = 40, 2
	grid, end := t.asWritten(), t.First
	if t.Origin != nil {
		end, _ = t.Origin.Of(t.First, 0)
	}
	for row := range min(end, mostRows) {
		var filled []string
		for _, cell := range grid.Cells(row) {
			if len(cell) > 0 {
				filled = append(filled, cells.Name(cell))
			}
		}
		if len(filled) <= mostCells {
			titles = append(titles, filled...)
		}
	}
	return titles
}

// Title names a column for a message. That of a rearranged table has no one number in the file.
func (t *Table) Title(column int) string {
	if t.Origin != nil {
		return t.Columns[column].Name
	}
	return t.titleAt(column, column)
}

func (t *Table) titleAt(column, inFile int) string {
	if column < len(t.Columns) && t.Columns[column].Name != "" {
		return fmt.Sprintf("column %d (%s)", inFile+1, t.Columns[column].Name)
	}
	return fmt.Sprintf("column %d", inFile+1)
}

// CellError names a cell's line, column and text. The problem completes the
// sentence, and ends with a remedy.
func (t *Table) CellError(row, column int, problem string) error {
	at := t.Place(row, column)
	err := fmt.Errorf("line %d, %s: %.60q %s", at.Line, t.titleAt(column, at.Column), t.At(row, column), problem)
	return account.At(at.Line, at.Column, err)
}
