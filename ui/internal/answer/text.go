package answer

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// The sizes of the text's blocks, in cells.
const (
	widestBlock     = 120 // tables alone may be wider
	tallestHead     = 40
	pictureRows     = 18
	dendrogramExtra = 3 // the rows that are not leaves
)

// WriteText writes the headline, the chart if there is one, the tables, the
// finding and the notes, within a width.
func (a Answer) WriteText(w io.Writer, look *theme.Theme, width int, title string, picture chart.Chart) error {
	p := page{out: w, look: look, width: width}
	p.headline(title, a.Head)
	if picture != nil {
		p.picture(picture)
	}
	for _, part := range a.parts() {
		switch part := part.(type) {
		case chart.Prose:
			p.prose(part)
		case *chart.Table:
			p.table(part)
		}
	}
	p.prose(a.closing())
	return p.err
}

// closing is the finding and the notes.
func (a Answer) closing() (closing chart.Prose) {
	if a.Finding != "" {
		closing = prose(a.Finding)
	}
	for _, note := range a.Notes {
		closing.Paragraphs = append(closing.Paragraphs, chart.Span{Text: "Note: " + note, Style: theme.Warning})
	}
	return closing
}

// page writes blocks with a blank line between them. After an error it writes nothing more.
type page struct {
	out     io.Writer
	look    *theme.Theme
	width   int
	started bool
	err     error
}

func (p *page) headline(title string, head view.Head) {
	c := p.canvas(tallestHead)
	c.Text(0, 0, title, theme.Bold)
	rows := 1 + head.Draw(c.Below(1))
	p.block(c.Lines()[:rows])
}

func (p *page) picture(picture chart.Chart) {
	rows := pictureRows
	if tree, ok := picture.(*chart.Dendrogram); ok {
		rows = len(tree.Leaves) + dendrogramExtra
	}
	p.draw(picture, rows)
}

func (p *page) prose(text chart.Prose) { p.draw(text, text.Height(p.canvas(0))) }

// table prints a table, unless it is only for export.
func (p *page) table(table *chart.Table) {
	isShown := func(column chart.Column) bool { return column.Title != exportOnly }
	if !slices.ContainsFunc(table.Columns, isShown) {
		return
	}
	p.gap()
	if p.err == nil {
		p.err = table.Print(p.out, p.look, p.width)
	}
}

func (p *page) canvas(rows int) chart.Canvas {
	return chart.New(min(p.width, widestBlock), rows, p.look)
}

func (p *page) draw(picture chart.Chart, rows int) {
	c := p.canvas(rows)
	picture.Draw(c)
	p.block(c.Lines())
}

func (p *page) block(lines []string) {
	if len(lines) == 0 {
		return
	}
	p.gap()
	for _, line := range lines {
		p.line(strings.TrimRight(line, " "))
	}
}

// gap parts a block from the one before it.
func (p *page) gap() {
	if p.started {
		p.line("")
	}
	p.started = true
}

func (p *page) line(text string) {
	if p.err == nil {
		_, p.err = fmt.Fprintln(p.out, text)
	}
}
