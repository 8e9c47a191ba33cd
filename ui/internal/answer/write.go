package answer

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// WriteJSON writes one object, indented unless it is huge.
func (a Answer) WriteJSON(w io.Writer) error {
	text, err := a.json()
	if err != nil {
		return fmt.Errorf("the figures are too extreme to write (%w); check the data's scale", err)
	}
	if indented := new(bytes.Buffer); len(text) < 1<<20 && json.Indent(indented, text, "", "  ") == nil {
		text = indented.Bytes()
	}
	_, err = w.Write(append(text, '\n'))
	return err
}

// WriteCSV writes the answer's main table, with numbers at full precision.
func (a Answer) WriteCSV(w io.Writer) error {
	out := csv.NewWriter(w)
	for _, part := range a.parts() {
		table, ok := part.(*chart.Table)
		if !ok || !slices.ContainsFunc(table.Columns, func(c chart.Column) bool { return c.Key != "" }) {
			continue
		}
		header := chart.Row{}
		for _, column := range table.Columns {
			header.Cells = append(header.Cells, chart.Cell{Text: column.Key})
		}
		for _, row := range append([]chart.Row{header}, table.Rows...) {
			var fields []string
			for i, column := range table.Columns {
				if column.Key != "" {
					fields = append(fields, field(row.Cells, i))
				}
			}
			if err := out.Write(fields); err != nil {
				return err
			}
		}
		break
	}
	out.Flush()
	return out.Error()
}

func field(cells []chart.Cell, i int) string {
	switch {
	case i >= len(cells) || cells[i].Blank:
		return ""
	case cells[i].Value != nil:
		return strconv.FormatFloat(*cells[i].Value, 'g', -1, 64)
	case strings.IndexAny(cells[i].Text, "=+-@") == 0:
		return "'" + cells[i].Text // a name must not become a spreadsheet's formula
	}
	return cells[i].Text
}

// WriteText writes the headline, the chart if there is one, the tables, the
// finding and the notes, within a width.
func (a Answer) WriteText(w io.Writer, look *theme.Theme, width int, title string, picture chart.Chart) error {
	var err error
	started := false
	gap := func() {
		if started && err == nil {
			_, err = fmt.Fprintln(w)
		}
		started = true
	}
	block := func(rows int, draw func(chart.Canvas) int) {
		c := chart.New(min(width, 120), rows, look)
		lines := c.Lines()[:0]
		if used := draw(c); used > 0 {
			lines = c.Lines()[:used]
			gap()
		}
		for _, line := range lines {
			if err == nil {
				_, err = fmt.Fprintln(w, strings.TrimRight(line, " "))
			}
		}
	}
	paragraphs := func(p chart.Prose) {
		rows := p.Height(chart.New(min(width, 120), 0, look))
		block(rows, func(c chart.Canvas) int { p.Draw(c); return rows })
	}
	block(40, func(c chart.Canvas) int { c.Text(0, 0, title, theme.Bold); return 1 + a.Draw(c.Below(1)) })
	if rows := 18; picture != nil {
		if tree, ok := picture.(*chart.Dendrogram); ok {
			rows = len(tree.Leaves) + 3
		}
		block(rows, func(c chart.Canvas) int { picture.Draw(c); return rows })
	}
	for _, part := range a.parts() {
		if text, ok := part.(chart.Prose); ok {
			paragraphs(text)
		} else if table, ok := part.(*chart.Table); ok && slices.ContainsFunc(table.Columns, func(c chart.Column) bool { return c.Title != "" }) {
			if gap(); err == nil {
				err = table.Print(w, look, width)
			}
		}
	}
	var closing chart.Prose
	if a.Finding != "" {
		closing = prose(a.Finding)
	}
	for _, note := range a.Notes {
		closing.Paragraphs = append(closing.Paragraphs, chart.Span{Text: "Note: " + note, Style: theme.Warning})
	}
	paragraphs(closing)
	return err
}
