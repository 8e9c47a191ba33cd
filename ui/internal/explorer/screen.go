package explorer

import (
	"slices"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// sideWidth returns the width of the sidebar, which gives way on a small terminal.
func (m *model) sideWidth() int {
	switch {
	case m.teaching() && !m.full:
		return min(max(min(m.width, 32), m.width*2/5), 48)
	case m.full || m.width < 72 || m.height < 14 || m.tab == len(m.views):
		return 0
	case m.width < 120:
		return 24
	}
	return 32
}

func (m *model) mainSize() size { return size{m.width - m.sideWidth(), m.height - 2} }

// View implements tea.Model.
func (m *model) View() string { return strings.Join(m.frame().Lines(), "\n") }

// frame draws the whole screen.
func (m *model) frame() chart.Canvas {
	screen := chart.New(m.width, m.height, m.look)
	body := screen.Sub(0, 1, screen.W, screen.H-2)
	side, main := body.Sub(0, 0, m.sideWidth(), body.H), body.Sub(m.sideWidth(), 0, body.W, body.H)
	switch _, _, ok := m.shown(); {
	case m.overlay != nil:
		m.overlay.draw(m, body)
	case !ok:
		m.drawLessons(body)
	case m.teaching():
		main.Paste(m.page.canvas)
		m.drawStep(side)
	default:
		main.Paste(m.page.canvas)
		m.drawSidebar(side)
	}
	m.drawBottomBorder(body.Row(body.H - 1))
	drawTabs(screen.Row(0), m.tabNames(), m.tab)
	m.drawFooter(screen.Sub(0, screen.H-1, screen.W-1, 1)) // the painter needs the last cell blank
	if m.prompt != nil {
		m.prompt.draw(body)
	} else if screen.Width(m.message.Text) > screen.W-2 {
		drawNotice(body, m.message.Style, "", m.message)
	}
	m.zones = screen.Zones()
	return screen
}

// drawNotice draws a box of text at the bottom, and returns its inside.
func drawNotice(c chart.Canvas, border theme.Style, title string, paragraphs ...chart.Span) chart.Canvas {
	text := chart.Prose{Paragraphs: paragraphs}
	var heading []chart.Span
	if title != "" {
		heading = []chart.Span{{Text: title, Style: theme.Bold}}
	}
	inner := c.Below(c.H-2-text.Height(c.Sub(0, 0, c.W-4, 1))).Box(border, heading...)
	inner = inner.Sub(1, 0, inner.W-2, inner.H)
	text.Draw(inner)
	return inner
}

// hint is a key and what it does.
type hint struct{ key, help string }

func (m *model) drawFooter(c chart.Canvas) {
	if c.Fill(0, theme.Plain); m.message.Text != "" && m.prompt == nil && c.Width(m.message.Text) < c.W {
		c.Spans(1, 0, m.message)
		return
	}
	hints, kept := m.hints()
	x := 1
	if _, state, ok := m.shown(); ok && m.sideWidth() == 0 && !state.Focus && m.overlay == nil && m.prompt == nil {
		r := m.selected() // with no sidebar, its selected row stands here
		x = c.Spans(x, 0, chart.Span{Text: "▸ " + r.label + " ", Style: theme.Accent}, chart.Span{Text: r.value(m.query()), Style: theme.Bold}) + 2
	}
	width := func() (total int) {
		for _, h := range hints {
			total += c.Width(h.key+h.help) + 3
		}
		return total - 2
	}
	for len(hints) > kept && x+width() > c.W {
		hints = slices.Delete(hints, len(hints)-kept-1, len(hints)-kept)
	}
	for _, h := range hints {
		x = c.Spans(x, 0, chart.Span{Text: h.key, Style: theme.Bold}, chart.Span{Text: " " + h.help, Style: theme.Dim}) + 2
	}
}
