package explorer

import (
	"cmp"
	"fmt"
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
	m.drawProgress(main.Below(main.H - 1))
	m.drawTabs(screen.Sub(0, 0, screen.W, 1))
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

// drawTabs numbers the tabs in small figures where room is short, and then
// names only the one that is shown.
func (m *model) drawTabs(c chart.Canvas) {
	x := 0
	if c.W >= 110 {
		x = c.Text(1, 0, "riskscope", theme.Accent|theme.Bold) + 2
	}
	for tab := range len(m.views) + 1 {
		name, start, style, figure := "Learn", x, theme.Plain, theme.Dim
		if tab < len(m.views) {
			name = m.views[tab].Name
		}
		if tab == m.tab {
			style, figure = theme.Accent|theme.Reverse|theme.Bold, theme.Accent|theme.Reverse
		}
		switch {
		case c.W >= 80 && c.W < 98:
			c.Set(x+1, 0, []rune("¹²³⁴⁵⁶⁷⁸⁹")[tab], figure)
			x = c.Text(x+2, 0, name, style)
		case c.W >= 98 || tab == m.tab:
			x = c.Spans(x, 0, chart.Span{Text: fmt.Sprintf(" %d ", tab+1), Style: figure}, chart.Span{Text: name + " ", Style: style})
		default:
			x = c.Text(x, 0, fmt.Sprintf(" %d ", tab+1), figure)
		}
		c.Sub(start, 0, x-start, 1).Listen(chart.Zone{Name: "tab", At: func(_, _ int) float64 { return float64(tab) }})
	}
}

// drawProgress marks the page as updating, once that has taken long enough to notice.
func (m *model) drawProgress(c chart.Canvas) {
	a, text := cmp.Or(m.job, m.task), "updating"
	if !m.busy() || m.ticks < 2 && m.job == nil {
		return
	}
	if a != nil {
		text = a.title
	}
	if queued := len(m.page.tasks) - 1; m.job != nil {
		text += ", esc cancels"
	} else if queued > 0 {
		text += fmt.Sprintf(", %d more to do", queued)
	}
	const barWidth = 10
	start := c.Right(c.W-barWidth-3, 0, " "+text+"… ", theme.Warning)
	bar := c.Sub(start+c.Width(text+"…")+2, 0, barWidth, 1)
	if bar.Fill('·', theme.Dim); a != nil {
		bar.Meter(a.progress(), theme.Warning)
	}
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
