package explorer

import (
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/view"
)

// sideWidth returns the width of the sidebar, which gives way on a small terminal.
func (m *model) sideWidth() int {
	const (
		narrow, wide, widestLesson = 24, 32, 48
		roomForNarrow, roomForWide = 72, 120
		fewestRows                 = 14
	)
	switch {
	case m.teaching() && !m.full:
		return widget.Clamp(m.width*2/5, min(m.width, wide), widestLesson)
	case m.full || m.width < roomForNarrow || m.height < fewestRows || m.tab == m.learnTab():
		return 0
	case m.width < roomForWide:
		return narrow
	}
	return wide
}

func (m *model) mainSize() size { return size{width: m.width - m.sideWidth(), height: m.height - 2} }

// View implements tea.Model.
func (m *model) View() string { return strings.Join(m.frame().Lines(), "\n") }

// frame draws the whole screen.
func (m *model) frame() chart.Canvas {
	screen := chart.New(m.width, m.height, m.look)
	body := screen.Sub(0, 1, screen.W, screen.H-2)
	m.drawBody(body)
	m.drawBottomBorder(body.Row(body.H - 1))
	drawTabs(screen.Row(0), m.tabNames(), m.tab)
	m.drawFooter(screen.Sub(0, screen.H-1, screen.W-1, 1)) // the painter needs the last cell blank
	switch {
	case m.prompt != nil:
		m.prompt.Draw(body)
	case m.finder != nil:
		m.finder.Draw(body)
	case screen.Width(m.message.Text) > screen.W-2:
		widget.Notice(body, m.message.Style, "", m.message)
	}
	m.zones = screen.Zones()
	return screen
}

func (m *model) drawBody(body chart.Canvas) {
	side := body.Sub(0, 0, m.sideWidth(), body.H)
	main := body.Sub(side.W, 0, body.W, body.H)
	switch _, _, isView := m.shown(); {
	case m.overlay != nil:
		m.overlay.draw(m, body)
	case !isView:
		m.catalogue.Draw(body)
	case m.teaching():
		main.Paste(m.page.canvas)
		m.drawStep(side)
	default:
		main.Paste(m.page.canvas)
		m.drawSidebar(side)
	}
}

func (m *model) drawSidebar(c chart.Canvas) {
	if c.W > 0 {
		_, state, _ := m.shown()
		m.sidebar.Draw(c, m.controls(), m.differences(), !state.Focus)
	}
}

// differences returns what has changed since the pin, or nil if there is none.
func (m *model) differences() *chart.Table {
	if m.baseline == nil {
		return nil
	}
	return view.Differences(m.query(), m.query().With(*m.baseline))
}
