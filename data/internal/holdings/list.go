package holdings

import (
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/heading"
	"riskscope/data/internal/table"
)

// list is a table of groups, with a name in each row.
type list struct {
	table.Table
	names int // the column
}

const (
	sampleRows  = 30 // show what the columns hold
	headerReach = 20 // the rows in which a header is looked for
	leastWidth  = 2  // a name and a value
)

// findList finds the header, as the first row with a known heading, and the rows below.
func findList(grid *container.Grid) (*list, error) {
	l := &list{Table: table.Table{Grid: grid}}
	width := usualWidth(grid)
	for l.First < l.Rows() && len(l.Cells(l.First)) < max(leastWidth, width) {
		l.First++
	}
	var header [][]byte
	for row := l.First; row < min(l.Rows(), l.First+headerReach); row++ {
		if found := l.Cells(row); len(found) >= width && headsList(found) {
			header = found
			l.First = row + 1
			break
		}
	}
	if l.First >= l.Rows() {
		return nil, unclear("it needs rows of a name and a value; check the file")
	}
	l.Columns, _ = table.Profile(grid, container.Spread(l.First, l.Rows(), sampleRows))
	for i := range min(len(l.Columns), len(header)) {
		l.Columns[i].Name = cells.Name(header[i])
	}
	l.names = max(0, table.Find(l.Columns, table.Column.Filled, heading.Symbol, heading.Name, heading.Identifier))
	return l, nil
}

// usualWidth returns how many cells most rows have, titles and small print aside.
func usualWidth(grid *container.Grid) int {
	rows := container.Spread(0, grid.Rows(), sampleRows)
	rows = slices.DeleteFunc(rows, func(row int) bool { return len(grid.Cells(row)) < leastWidth })
	_, width := table.Profile(grid, rows)
	return width
}

func headsList(row [][]byte) bool {
	isHeading := func(cell []byte) bool {
		role := heading.Of(cells.Name(cell))
		return role.NamesAsset() || role.In(heading.Weight, heading.Group)
	}
	return slices.ContainsFunc(row, isHeading) && !cells.Any(row, cells.Number)
}

// isOneOf reports whether a name, in any case or spacing, is one of the folded words.
func isOneOf(name string, words ...string) bool { return slices.Contains(words, fold(name)) }
