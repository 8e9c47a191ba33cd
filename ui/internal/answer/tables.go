package answer

import (
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func prose(lines ...string) chart.Prose {
	var p chart.Prose
	for _, line := range lines {
		p.Paragraphs = append(p.Paragraphs, chart.Span{Text: line})
	}
	return p
}

// record returns a table of one row that is exported but not shown.
func record(keys string, values ...*float64) *chart.Table {
	table := &chart.Table{Rows: make([]chart.Row, 1)}
	for i, key := range strings.Fields(keys) {
		table.Columns, table.Rows[0].Cells = append(table.Columns, chart.Column{Key: key}), append(table.Rows[0].Cells, view.Maybe(values[i], tabular.Short))
	}
	return table
}

// columns reads a list of TITLE=KEY.
func columns(list string) (parsed []chart.Column) {
	for item := range strings.FieldsSeq(list) {
		title, key, _ := strings.Cut(item, "=")
		parsed = append(parsed, chart.Column{Title: title, Key: key})
	}
	return parsed
}

func appendFilled(parts []chart.Chart, table *chart.Table) []chart.Chart {
	if len(table.Rows) == 0 {
		return parts
	}
	return append(parts, table)
}

func matrix(corner string, rows, headings []string, values [][]float64, format func(float64) string) *chart.Table {
	table := &chart.Table{Columns: []chart.Column{{Title: corner, Key: corner, Left: true}}}
	for _, name := range headings {
		table.Columns = append(table.Columns, chart.Column{Title: name, Key: name})
	}
	for i, name := range rows {
		row := table.Add(view.Text(name))
		for _, v := range values[i] {
			row.Cells = append(row.Cells, view.Cell(v, format))
		}
	}
	return table
}
