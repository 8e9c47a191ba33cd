package finder

import (
	"cmp"
	"fmt"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/theme"
)

// The finder's measures, in cells.
const (
	widest     = 104
	mostRows   = 16
	detailRows = 3
	// otherRows is all but the list: two borders, the query, two rules and the detail.
	otherRows = 5 + detailRows
)

// Draw floats the finder at the top of the canvas. It is only as tall as its list.
func (f *Finder) Draw(c chart.Canvas) {
	width := min(c.W, widest)
	top := 0
	if c.W > widest {
		top = c.H / 10
	}
	rows := widget.Clamp(len(f.found), 1, min(mostRows, c.H-2*top-otherRows))
	box := c.Sub((c.W-width)/2, top, width, rows+otherRows)
	box.Listen(chart.Zone{Name: BoxZone})
	inner := box.Box(theme.Accent, chart.Span{Text: "Find", Style: theme.Bold})
	padded := inner.Sub(1, 0, inner.W-2, inner.H)
	f.drawQuery(padded)
	box.Rule(2, '├', '┤', theme.Accent)
	box.Rule(3+rows, '├', '┤', theme.Accent)
	if len(f.found) == 0 {
		padded.Text(2, 2, "Nothing matches. Try one word, or another for it.", theme.Dim)
		return
	}
	f.drawList(inner.Sub(0, 2, inner.W, rows))
	drawDetail(padded.Below(3+rows), f.entries[f.found[f.cursor]])
}

func (f *Finder) drawQuery(c chart.Canvas) {
	count := c.Right(c.W, 0, fmt.Sprintf(" %d found", len(f.found)), theme.Dim)
	c = c.Sub(0, 0, count, 1)
	end := f.query.Draw(c, theme.Bold)
	if f.query.Text() == "" {
		c.Text(end+1, 0, "a name, or plain words: money, ten days, crisis", theme.Dim)
	}
}

func (f *Finder) drawList(c chart.Canvas) {
	first := widget.Clamp(f.cursor-c.H/2, 0, len(f.found)-c.H)
	shown := f.found[first:min(first+c.H, len(f.found))]
	var widths columns
	for _, place := range shown {
		widths.name = min(c.W/3, max(widths.name, c.Width(f.entries[place].Name)))
		widths.keys = max(widths.keys, c.Width(f.entries[place].Keys))
	}
	for y, place := range shown {
		row := c.Row(y)
		row.Listen(widget.Numbered(EntryZone, place))
		drawEntry(row, f.entries[place], widths, first+y == f.cursor)
	}
}

// columns is the widths of those that depend on the rows in view.
type columns struct{ name, keys int }

func drawEntry(row chart.Canvas, e Entry, widths columns, selected bool) {
	const kindWidth, gap = 9, 2
	name, about := theme.Plain, theme.Dim
	if selected {
		name = theme.Accent | theme.Bold
		about = theme.Plain
		row.Set(1, 0, '▸', name)
	}
	row = row.Sub(3, 0, row.W-4, 1)
	row.Right(row.W, 0, e.Keys, theme.Accent|theme.Bold)
	row = row.Sub(0, 0, row.W-widths.keys-gap, 1)
	row.Text(0, 0, string(e.Kind), theme.Dim)
	end := row.Text(kindWidth, 0, e.Name, name)
	row.Text(max(end, kindWidth+widths.name)+gap, 0, e.About, about)
}

func drawDetail(c chart.Canvas, e Entry) {
	lines := c.Wrap(cmp.Or(e.Detail, e.Name+": "+e.About+"."))
	if len(lines) > c.H && c.H > 0 {
		lines[c.H-1] += " " + lines[c.H] // too long for its row, so it is drawn with a mark
	}
	for y, line := range lines {
		c.Text(0, y, line, theme.Plain)
	}
}
