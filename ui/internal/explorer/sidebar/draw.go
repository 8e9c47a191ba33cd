package sidebar

import (
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/theme"
)

// The mouse zones are named by one of these, a blank and the row's ID.
// A slider tells a weight, or a setting's position from 0 to 1.
const (
	RowZone    = "row"
	SliderZone = "slider"
)

// Draw fills the canvas with the sidebar. Changes, unless nil, are the differences from a pinned baseline.
// The selection is marked only while the sidebar has the focus.
func (s *Sidebar) Draw(c chart.Canvas, content Content, changes *chart.Table, focused bool) {
	settings := s.settingRows(content)
	weights := s.weightRows(content)
	selected := s.place(slices.Concat(settings, weights))
	inner := c.Box(theme.Dim, chart.Span{Text: "Settings", Style: theme.Bold})
	pinned := 0
	if changes != nil {
		pinned = 1 + widget.Clamp(len(changes.Rows), 1, inner.H/7)
	}
	top := min(len(settings), inner.H-pinned-1-min(len(weights), inner.H/4))
	upper := list{query: content.Query, rows: settings, selected: selected, focused: focused}
	upper.draw(inner.Sub(0, 0, inner.W, top))
	if changes != nil {
		heading := chart.Span{Text: "Since the pin", Style: theme.Baseline | theme.Bold}
		c.Rule(1+top, '├', '┤', theme.Dim, heading, chart.Span{Text: " (b)", Style: theme.Dim})
		drawChanges(inner.Sub(1, top+1, inner.W-2, pinned-1), changes)
	}
	if len(weights) == 0 {
		return
	}
	c.Rule(1+top+pinned, '├', '┤', theme.Dim, chart.Span{Text: "Weights", Style: theme.Bold})
	lower := list{query: content.Query, rows: weights, selected: selected - len(settings), focused: focused}
	lower.draw(inner.Below(top + pinned + 1))
}

// DrawRows draws the rows alone, with no box or headings.
func (s *Sidebar) DrawRows(c chart.Canvas, content Content, focused bool) {
	rows := s.Rows(content)
	list{query: content.Query, rows: rows, selected: s.place(rows), focused: focused}.draw(c)
}

func drawChanges(c chart.Canvas, changes *chart.Table) {
	if len(changes.Rows) == 0 {
		c.Text(0, 0, "no change yet", theme.Dim)
	}
	for y, r := range changes.Rows[:min(c.H, len(changes.Rows))] {
		end := c.Sub(0, y, c.W/3, 1).Text(0, 0, r.Cells[0].Text, theme.Plain)
		values := c.Sub(end+1, y, c.W, 1)
		room := values.Right(values.W, 0, r.Cells[2].Text, theme.Plain)
		before := r.Cells[1].Text + " → "
		if c.Width(before) > room {
			before = "→ " // b shows both
		}
		values.Right(room, 0, before, theme.Dim)
	}
}

// list is a run of rows that scrolls as one. Its selected place may lie outside it.
type list struct {
	query    study.Query
	rows     []Row
	selected int
	focused  bool
}

func (l list) draw(c chart.Canvas) {
	first := 0
	if l.selected < len(l.rows) {
		first = widget.Clamp(l.selected-c.H/2, 0, len(l.rows)-c.H)
	}
	last := min(first+c.H, len(l.rows))
	scale := weightScale(l.rows)
	for y, r := range l.rows[first:last] {
		line := c.Row(y)
		line.Listen(chart.Zone{Name: RowZone + " " + r.ID})
		style := theme.Plain
		switch {
		case first+y == l.selected && l.focused:
			style = theme.Accent | theme.Bold
			line.Set(0, 0, '▸', style)
		case r.Kind == Fold || r.Kind == Asset && r.Weight == 0:
			style = theme.Dim
		}
		l.drawRow(line.Sub(1, 0, line.W-2, 1), r, style, scale)
	}
	if first > 0 {
		c.Under(0, 0, '↑', theme.Dim)
	}
	if last < len(l.rows) {
		c.Under(0, c.H-1, '↓', theme.Dim)
	}
}

func (l list) drawRow(c chart.Canvas, r Row, style theme.Style, scale float64) {
	const valueWidth, shortestBar = 7, 3
	if r.isTrust() {
		l.drawTrust(c, r, style)
		return
	}
	value := r.Value(l.query)
	labelWidth := min(c.Width(r.Label), max(c.W*2/5, c.W-c.Width(value)-1))
	if r.Kind == Asset {
		labelWidth = min(labelWidth, c.W-valueWidth-shortestBar)
	}
	c.Sub(0, 0, labelWidth, 1).Text(0, 0, r.Label, style)
	rest := c.Sub(labelWidth+1, 0, c.W, 1)
	rest.Right(rest.W, 0, value, style)
	start := max(labelWidth+1, c.W*3/10)
	track := c.Sub(start, 0, c.W-start-max(valueWidth, c.Width(value)+1), 1)
	switch r.Kind {
	case Asset:
		l.drawBar(track, r, scale)
	case Setting:
		l.drawSlider(track, r)
	case None, Fold:
	}
}

// drawTrust gives every model of a blend the same track, however long its name, so that their shares compare.
func (l list) drawTrust(c chart.Canvas, r Row, style theme.Style) {
	const (
		labelWidth = len(" historical")
		valueWidth = len("100%")
	)
	c.Sub(0, 0, labelWidth, 1).Text(0, 0, r.Label, style)
	c.Right(c.W, 0, r.Value(l.query), style)
	l.drawSlider(c.Sub(labelWidth+1, 0, c.W-labelWidth-1-valueWidth, 1), r)
}

func (l list) drawBar(track chart.Canvas, r Row, scale float64) {
	if slices.Contains(l.query.Locked, r.Label) {
		track.Set(track.W-1, 0, '■', theme.Warning)
		track = track.Sub(0, 0, track.W-2, 1)
	}
	style := theme.Grey
	if r.Weight < 0 {
		style = theme.Bad
	}
	track.Meter(r.Weight/scale, style)
	listen(track, r, scale)
}

func (l list) drawSlider(track chart.Canvas, r Row) {
	const shortestSlider = 4
	position, ok := r.Setting.Position(l.query)
	if ok && track.W >= shortestSlider {
		track.Slider(position, theme.Accent)
		listen(track, r, 1)
	}
}

// listen makes a track a slider that runs from 0 to a value.
func listen(track chart.Canvas, r Row, end float64) {
	at := func(x, _ int) float64 { return end * float64(x) / float64(max(1, track.W-1)) }
	track.Listen(chart.Zone{Name: SliderZone + " " + r.ID, At: at})
}
