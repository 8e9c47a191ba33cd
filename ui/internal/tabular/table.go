// Package tabular holds the tables and number formats that the views, the
// commands and the report share. A column is declared once, with its heading
// and the accessor that fills it, so the two cannot drift apart.
package tabular

import (
	"riskscope/model/series"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// Table is the columns over some rows.
type Table[Row any] struct {
	rows    []Row
	columns []*Column[Row]
	axis    chart.Axis
	graphic func(Row) chart.Graphic
	remark  func(Row) chart.Span
}

// Column is a heading with its accessor. With no heading it is only exported.
type Column[Row any] struct {
	layout chart.Column
	cell   func(Row) chart.Cell
	style  func(Row) theme.Style
}

// Of starts a table with no columns.
func Of[Row any](rows []Row) *Table[Row] { return &Table[Row]{rows: rows} }

// Places starts a table whose rows are 0 to n − 1, for results that are parallel lists.
func Places(n int) *Table[int] {
	rows := make([]int, n)
	for i := range rows {
		rows[i] = i
	}
	return Of(rows)
}

func (t *Table[Row]) add(heading string, cell func(Row) chart.Cell) *Column[Row] {
	column := &Column[Row]{layout: chart.Column{Title: heading}, cell: cell}
	t.columns = append(t.columns, column)
	return column
}

// Text adds a column of words, set to the left.
func (t *Table[Row]) Text(heading string, get func(Row) string) *Column[Row] {
	column := t.add(heading, func(row Row) chart.Cell { return chart.Cell{Text: get(row)} })
	column.layout.Left = true
	return column
}

// Number adds a column of numbers, which are exported in full.
func (t *Table[Row]) Number(heading string, format Format, get func(Row) float64) *Column[Row] {
	return t.Maybe(heading, format, func(row Row) *float64 { return new(get(row)) })
}

// Count adds a column of whole numbers.
func (t *Table[Row]) Count(heading string, get func(Row) int) *Column[Row] {
	return t.Number(heading, Count, func(row Row) float64 { return float64(get(row)) })
}

// Date adds a column of dates that may not exist.
func (t *Table[Row]) Date(heading string, get func(Row) *series.Date) *Column[Row] {
	return t.add(heading, func(row Row) chart.Cell {
		date := get(row)
		if date == nil {
			return cellOf(nil, nil)
		}
		return chart.Cell{Text: date.String()}
	})
}

// Maybe adds a column of numbers that may not exist.
func (t *Table[Row]) Maybe(heading string, format Format, get func(Row) *float64) *Column[Row] {
	return t.add(heading, func(row Row) chart.Cell { return cellOf(get(row), format) })
}

// Mixed adds a column of numbers whose format differs from row to row.
func (t *Table[Row]) Mixed(heading string, get func(Row) (*float64, Format)) *Column[Row] {
	return t.add(heading, func(row Row) chart.Cell { return cellOf(get(row)) })
}

func cellOf(value *float64, format Format) chart.Cell {
	if value == nil {
		return chart.Cell{Text: "–", Style: theme.Dim, Blank: true}
	}
	return chart.Cell{Text: format(*value), Value: value}
}

// Draw gives each row a picture on a shared axis.
func (t *Table[Row]) Draw(axis chart.Axis, graphic func(Row) chart.Graphic) {
	t.axis = axis
	t.graphic = graphic
}

// Remark lets a row say something in place of its figures. Where the text is
// not empty, only the first column's accessor is called.
func (t *Table[Row]) Remark(remark func(Row) chart.Span) { t.remark = remark }

// Key exports the column under a name.
func (c *Column[Row]) Key(key string) *Column[Row] {
	c.layout.Key = key
	return c
}

// Spare lets the column give way when room is short, the highest rank first.
func (c *Column[Row]) Spare(rank int) *Column[Row] {
	c.layout.Spare = rank
	return c
}

// Right sets a column of words to the right, as numbers are.
func (c *Column[Row]) Right() *Column[Row] {
	c.layout.Left = false
	return c
}

// In gives every cell one style.
func (c *Column[Row]) In(style theme.Style) *Column[Row] {
	return c.Styled(func(Row) theme.Style { return style })
}

// Styled gives each cell a style of its own.
func (c *Column[Row]) Styled(style func(Row) theme.Style) *Column[Row] {
	c.style = style
	return c
}

// Chart fills the table.
func (t *Table[Row]) Chart() *chart.Table {
	table := &chart.Table{Axis: t.axis}
	for _, column := range t.columns {
		table.Columns = append(table.Columns, column.layout)
	}
	for _, row := range t.rows {
		table.Rows = append(table.Rows, t.fill(row))
	}
	return table
}

func (t *Table[Row]) fill(row Row) (filled chart.Row) {
	columns := t.columns
	if t.remark != nil {
		filled.Remark = t.remark(row)
	}
	if filled.Remark.Text != "" {
		columns = columns[:1]
	} else if t.graphic != nil {
		filled.Graphic = t.graphic(row)
	}
	for _, column := range columns {
		cell := column.cell(row)
		if column.style != nil && !cell.Blank {
			cell.Style = column.style(row)
		}
		filled.Cells = append(filled.Cells, cell)
	}
	return filled
}
