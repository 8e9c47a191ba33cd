package explorer

import (
	"cmp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// overlay covers the view until esc is pressed.
type overlay interface {
	press(m *model, key tea.KeyMsg)
	draw(m *model, c chart.Canvas)
	hints() []hint
}

// scroller is an overlay that only scrolls.
type scroller struct {
	title   string
	offset  int
	content func(c chart.Canvas, offset int)
}

// scrolled returns an offset after a key, within what the screen has hidden.
func (m *model) scrolled(offset int, key string) int {
	hidden := 0
	for _, z := range m.zones {
		hidden = max(hidden, z.Hidden)
	}
	page := max(1, m.height-8)
	return max(0, min(hidden, offset+map[string]int{"up": -1, "k": -1, "down": 1, "j": 1, "pgup": -page, "pgdown": page, " ": page}[key]))
}

func (s *scroller) press(m *model, key tea.KeyMsg) {
	if s.offset = m.scrolled(s.offset, key.String()); strings.Contains("q?b", key.String()) {
		m.overlay = nil
	}
}

func padded(c chart.Canvas, title string) chart.Canvas {
	inner := c.Box(theme.Accent, chart.Span{Text: title, Style: theme.Bold})
	return inner.Sub(1, inner.H/30, inner.W-2, inner.H-inner.H/30)
}

func (s *scroller) draw(_ *model, c chart.Canvas) { s.content(padded(c, s.title), s.offset) }

func (*scroller) hints() []hint { return []hint{{"↑↓", "scroll"}} }

func (m *model) showDifferences() {
	if m.baseline == nil {
		m.say("Nothing is pinned; press p first")
		return
	}
	table := view.Differences(m.query(), m.query().With(*m.baseline))
	m.overlay = &scroller{title: "What differs from the baseline", content: func(c chart.Canvas, offset int) {
		table.Scroll = offset
		table.Draw(c)
	}}
}

// newHelp explains a figure, or else the selected setting, then the other
// figures on screen; and it lists the keys.
func newHelp(m *model, figure string) overlay {
	var first, rest []chart.Span
	explain := func(to *[]chart.Span, name, help, formula string) {
		if help != "" && !slices.ContainsFunc(slices.Concat(first, rest), func(s chart.Span) bool { return s.Text == help }) {
			*to = append(*to, chart.Span{Text: name, Style: theme.Accent | theme.Bold}, chart.Span{Text: help})
			if formula != "" {
				*to = append(*to, chart.Span{Text: formula, Style: theme.Measure})
			}
			*to = append(*to, chart.Span{})
		}
	}
	v, state, ok := m.shown()
	if r := m.selected(); ok && figure == "" && !state.Focus && r.id != moreRow {
		weights, _ := study.Lookup("weights")
		setting := cmp.Or(r.setting, &weights)
		explain(&first, setting.Name, setting.Help, setting.Formula)
	}
	for _, f := range slices.Concat(m.page.head.Lines...) {
		help, formula := view.Explain(f.Key, m.scenario)
		if name := strings.TrimSpace(strings.TrimPrefix(f.Key, "next ")); f.Key == figure {
			explain(&first, f.Label, help, formula)
		} else if name != f.Key {
			explain(&rest, "next "+f.Label, help, formula)
		} else {
			explain(&rest, f.Label, help, formula)
		}
	}
	own := m.lessonKeys()
	for _, a := range v.Actions {
		if a.Label != "" {
			own = append(own, binding{label: a.Label, help: a.Help + map[bool]string{true: ", once the chart has the focus"}[a.Focused]})
		}
	}
	bindings := append(own, m.keys...)
	return &scroller{title: "Help: " + v.Name, content: func(c chart.Canvas, offset int) {
		keys := []chart.Span{{Text: "Keys", Style: theme.Accent | theme.Bold}}
		for _, b := range bindings {
			keys = append(keys, chart.Span{Text: b.label + strings.Repeat(chart.Gap, max(1, 11-c.Width(b.label))) + b.help})
		}
		if c.W < 110 {
			chart.Prose{Paragraphs: slices.Concat(first, keys, []chart.Span{{}}, rest), Scroll: offset}.Draw(c)
			return
		}
		chart.Prose{Paragraphs: slices.Concat(first, rest), Scroll: offset}.Draw(c.Sub(0, 0, c.W-62, c.H))
		chart.Prose{Paragraphs: keys, Scroll: offset}.Draw(c.Sub(c.W-58, 0, 58, c.H))
	}}
}
