package layout

import (
	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/limit"
	"riskscope/data/internal/table"
)

// turner is a kind of layout whose dates do not run down a column. It looks at the
// bare grid, since a header of years or months would pass for a row of data. Each has
// a file of its own, and a line in turners.
type turner struct {
	// name is what inspect and the Data panel call it.
	name string
	// turn returns the table as a wide one, or nil if it is not of this kind.
	turn func(grid *container.Grid, file *account.File) (*turned, error)
}

// titleRows is how far down a turner looks for its header.
const titleRows = 40

// turned is a file's cells as a wide table: a column of dates, and one for each name.
type turned struct {
	why   string
	rows  int
	names []string // empty for an asset that the file does not name
	// datesIn says where the dates are, as in "the header".
	datesIn string
	// cell is called once for each cell, row by row.
	cell func(row, column int) []byte
	// origin returns where a cell is in the grid.
	origin func(row, column int) (fromRow, fromColumn int)
}

// survey writes the table out. What its columns hold is known, so nothing is guessed.
func (t *turned) survey(from *container.Grid, options Options, file *account.File) (*survey, error) {
	if err := limit.Check(limit.Size{Series: len(t.names), Cells: len(t.names) * t.rows}); err != nil {
		return nil, err
	}
	var built container.Builder
	for row := range t.rows {
		for column := range 1 + len(t.names) {
			built.Add(t.cell(row, column))
		}
		built.EndRow()
	}
	grid, err := built.Grid()
	if err != nil {
		return nil, err
	}
	columns, _ := table.Profile(grid, []int{0})
	columns = table.Resize(columns, 1+len(t.names))
	columns[0].Name = t.datesIn
	origin := &table.Origin{Grid: from, Of: t.origin}
	s := &survey{
		Frame:   frame.Bare(table.Table{Grid: grid, Columns: columns, Origin: origin}),
		dates:   []int{0},
		time:    extract.None,
		key:     extract.None,
		caption: extract.None,
		wanted:  options.Column,
		options: options.Options,
		file:    file,
	}
	for i, name := range t.names {
		columns[i+1].Name = name
		s.numbers = append(s.numbers, i+1)
	}
	s.label()
	return s, nil
}
