package answer

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"riskscope/ui/internal/chart"
)

// WriteCSV writes the answer's sheet, which is its first table with keys, with numbers at full precision.
func (a Answer) WriteCSV(w io.Writer) error {
	for _, part := range a.parts() {
		if table, ok := part.(*chart.Table); ok && slices.ContainsFunc(table.Columns, isExported) {
			return writeSheet(w, table)
		}
	}
	return nil
}

func isExported(column chart.Column) bool { return column.Key != "" }

func writeSheet(w io.Writer, table *chart.Table) error {
	var header chart.Row
	for _, column := range table.Columns {
		header.Cells = append(header.Cells, chart.Cell{Text: column.Key})
	}
	out := csv.NewWriter(w)
	for _, row := range append([]chart.Row{header}, table.Rows...) {
		var fields []string
		for i, column := range table.Columns {
			if isExported(column) {
				fields = append(fields, field(row, i))
			}
		}
		if err := out.Write(fields); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// field writes one cell. A row with a remark has none after its first.
func field(row chart.Row, column int) string {
	const opensFormula = "=+-@"
	if column >= len(row.Cells) {
		return ""
	}
	cell := row.Cells[column]
	switch {
	case cell.Blank:
		return ""
	case cell.Value != nil:
		return strconv.FormatFloat(*cell.Value, 'g', -1, 64)
	case strings.IndexAny(cell.Text, opensFormula) == 0:
		return "'" + cell.Text // a name must not become a spreadsheet's formula
	}
	return cell.Text
}
