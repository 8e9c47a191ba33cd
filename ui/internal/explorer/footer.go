package explorer

import (
	"slices"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/sidebar"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/theme"
)

// hints returns the footer's keys, and how many at its end are never dropped.
func (m *model) hints() (hints []widget.Hint, kept int) {
	switch {
	case m.prompt != nil:
		return m.prompt.Hints(), 1
	case m.finder != nil:
		return m.finder.Hints(), 1
	case m.overlay != nil:
		return append(m.overlay.hints(), widget.Hint{Key: "esc", Help: "back"}), 1
	}
	for _, b := range m.bindings() {
		repeats := func(h widget.Hint) bool { return h.Key == b.Label || h.Help == b.Footer }
		if b.Footer != "" && !slices.ContainsFunc(hints, repeats) {
			hints = append(hints, widget.Hint{Key: b.Label, Help: b.Footer})
		}
	}
	return hints, lastingHints
}

// drawFooter writes the reply to the last key if there is one, and otherwise the keys. The body is already drawn.
func (m *model) drawFooter(c chart.Canvas) {
	const gap = 2
	c.Fill(0, theme.Plain)
	if m.message.Text != "" && m.prompt == nil && c.Width(m.message.Text) < c.W {
		c.Spans(1, 0, m.message)
		return
	}
	x := 1
	if value := m.unseenValue(c.Zones()); value != nil {
		x = c.Spans(x, 0, value...) + gap
	}
	hints, kept := m.hints()
	for len(hints) > kept && x+hintsWidth(c, hints, gap) > c.W {
		hints = slices.Delete(hints, len(hints)-kept-1, len(hints)-kept)
	}
	for _, h := range hints {
		x = c.Text(x, 0, h.Key, theme.Bold)
		x = c.Text(x, 0, " "+h.Help, theme.Dim) + gap
	}
}

func hintsWidth(c chart.Canvas, hints []widget.Hint, gap int) int {
	width := -gap
	for _, h := range hints {
		width += c.Width(h.Key+" "+h.Help) + gap
	}
	return width
}

// unseenValue returns a value that has no row on the screen: that of a setting just changed, or else the selected one.
func (m *model) unseenValue(drawn []chart.Zone) []chart.Span {
	_, state, isView := m.shown()
	if s := m.announced; s != nil {
		hasRow := slices.ContainsFunc(drawn, func(z chart.Zone) bool { return z.Name == sidebar.RowZone+" "+s.Name })
		if !hasRow {
			return []chart.Span{{Text: " " + s.Label + " is now " + s.Show(m.query()) + " ", Style: lit}}
		}
	}
	covered := m.overlay != nil || m.prompt != nil || m.finder != nil
	if !isView || m.sideWidth() > 0 || state.Focus || covered {
		return nil
	}
	r := m.selected()
	return []chart.Span{
		{Text: "▸ " + r.Label + " ", Style: theme.Accent},
		{Text: r.Value(m.query()), Style: theme.Bold},
	}
}
