// Package table is what prices and holdings share: a grid with a summary of each
// column, its decimal mark, and errors that point at a cell.
package table

import (
	"fmt"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
)

// Table is a grid whose rows of data start at First.
type Table struct {
	*container.Grid
	First   int
	Columns []Column
}

// Title names a column for a message.
func (t *Table) Title(column int) string {
	if column < len(t.Columns) && t.Columns[column].Name != "" {
		return fmt.Sprintf("column %d (%s)", column+1, t.Columns[column].Name)
	}
	return fmt.Sprintf("column %d", column+1)
}

// CellError names a cell's line, column and text. The problem completes the
// sentence, and ends with a remedy.
func (t *Table) CellError(row, column int, problem string) error {
	line := t.LineNumber(row)
	err := fmt.Errorf("line %d, %s: %.60q %s", line, t.Title(column), t.At(row, column), problem)
	return account.At(line, column, err)
}
