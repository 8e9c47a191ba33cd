package container

import "riskscope/data/internal/limit"

// Builder makes a Grid of cells that did not come as delimited text. Numbers are
// to be written with a decimal point, and dates as time.DateTime.
type Builder struct {
	text   []byte
	rows   int
	column int
}

// Add appends a cell to the current row. What would split it becomes a space,
// and a double quote a single one.
func (b *Builder) Add(cell []byte) {
	if b.column > 0 {
		b.text = append(b.text, '\t')
	}
	b.column++
	for _, c := range cell {
		switch c {
		case '\t', '\n', '\r':
			c = ' '
		case '"':
			c = '\''
		}
		b.text = append(b.text, c)
	}
}

// EndRow starts a new row.
func (b *Builder) EndRow() {
	b.text = append(b.text, '\n')
	b.rows++
	b.column = 0
}

// Size returns the rows and bytes so far.
func (b *Builder) Size() limit.Size { return limit.Size{Rows: b.rows, Bytes: int64(len(b.text))} }

// Grid returns the rows, whose line numbers count from 1.
func (b *Builder) Grid() (*Grid, error) {
	grid, err := newGrid(b.text)
	if err != nil {
		return nil, err
	}
	grid.separator = '\t'
	grid.typed = true
	return grid, nil
}
