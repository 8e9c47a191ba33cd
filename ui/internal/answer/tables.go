package answer

import (
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
)

// prose makes a paragraph of each line.
func prose(lines ...string) chart.Prose {
	var p chart.Prose
	for _, line := range lines {
		p.Paragraphs = append(p.Paragraphs, chart.Span{Text: line})
	}
	return p
}

// filled returns those of the tables that have rows.
func filled(tables ...*chart.Table) (parts []chart.Chart) {
	for _, table := range tables {
		if len(table.Rows) > 0 {
			parts = append(parts, table)
		}
	}
	return parts
}

// exportOnly is the heading of a column that is in the CSV but not in the text.
const exportOnly = ""

// byAsset starts a table whose rows are the places of some assets, with their names as its first column.
func byAsset(heading string, names []string) *tabular.Table[int] {
	t := tabular.Places(len(names))
	t.Text(heading, func(i int) string { return names[i] }).Key("asset")
	return t
}
