package report

import (
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/chart/svg"
)

// grid is a table for the layout.
type grid struct {
	Head []gridCell
	Key  []word
	Rows [][]gridCell
}

// gridCell is a word or a drawing, across Span columns if that is set.
type gridCell struct {
	word
	Left    bool
	Span    int
	Drawing drawing
}

// word is a text in a colour.
type word struct{ Text, Colour string }

func wordOf(span chart.Span) word { return word{Text: span.Text, Colour: span.Style.Ink()} }

func newGrid(t *chart.Table) *grid {
	g := new(grid)
	for _, column := range t.Columns {
		if column.Title != "" {
			g.Head = append(g.Head, gridCell{word: word{Text: column.Title}, Left: column.Left})
		}
	}
	for _, span := range t.Key {
		g.Key = append(g.Key, wordOf(span))
	}
	axis, scaled := t.Scale()
	pictured := scaled || t.HasSparks()
	for _, row := range t.Rows {
		cells := shownCells(t, row)
		if missing := len(g.Head) - len(cells); missing > 0 {
			cells = append(cells, gridCell{word: wordOf(row.Remark), Left: true, Span: missing + 1})
		} else if pictured {
			cells = append(cells, gridCell{Drawing: drawing(svg.Graphic(row.Graphic, axis))})
		}
		g.Rows = append(g.Rows, cells)
	}
	if scaled {
		underFigures := gridCell{Span: len(g.Head)}
		underPictures := gridCell{Drawing: drawing(svg.Ruler(axis))}
		g.Rows = append(g.Rows, []gridCell{underFigures, underPictures})
	}
	return g
}

// shownCells leaves out the columns that are only exported.
func shownCells(t *chart.Table, row chart.Row) (cells []gridCell) {
	for i, cell := range row.Cells {
		if column := t.Columns[i]; column.Title != "" {
			cells = append(cells, gridCell{word: word{Text: cell.Text, Colour: cell.Style.Ink()}, Left: column.Left})
		}
	}
	return cells
}
