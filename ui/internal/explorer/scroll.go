package explorer

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
)

// wheel moves through a list as an arrow would, zooms a time axis as a key would, and scrolls what can scroll.
func (m *model) wheel(event tea.MouseMsg, by int, arrow tea.KeyType, zoomKey string) {
	const rowsPerNotch = 3
	switch _, _, isView := m.shown(); {
	case m.finder != nil || m.overlay != nil || !isView:
		m.press(tea.KeyMsg{Type: arrow})
	case event.X < m.sideWidth():
		m.moveSelection(by)
	case m.under(event.X, event.Y, named(dayZone)) != nil:
		m.obey(zoomKey)
	default:
		m.scroll(m.under(event.X, event.Y, scrolls), rowsPerNotch*by)
	}
}

func (m *model) scrollPage(pages int) {
	if i := slices.IndexFunc(m.zones, scrolls); i >= 0 {
		m.scroll(&m.zones[i], pages*max(1, m.height/3))
	}
}

// scroll moves a list in the main panel, and takes the cursor off it.
// In a view that opens with the focus on its list, it moves the cursor instead.
func (m *model) scroll(z *chart.Zone, by int) {
	if z == nil {
		return
	}
	v, state, _ := m.shown()
	pages := func(b binding) bool { return slices.Contains(b.Keys, "pgdown") }
	if v.Focused && state.Focus && slices.ContainsFunc(actionKeys(v, true), pages) {
		if by < 0 {
			m.obey("up")
		} else {
			m.obey("down")
		}
		return
	}
	offset := &state.Scroll
	if m.under(z.X, z.Y, named(otherPlotZone)) != nil {
		offset = &state.SecondScroll
	}
	if z.Name == leavesZone && (state.Focus || state.Item != "") {
		*offset = z.Scroll
		state.Focus = false
		state.Item = ""
	}
	*offset = widget.Clamp(min(*offset, z.Hidden)+by, 0, z.Hidden)
}

// scrolled returns an overlay's offset after a key, within what the screen has hidden.
func (m *model) scrolled(offset int, key string) int {
	const otherRows = 8
	hidden := 0
	for _, z := range m.zones {
		hidden = max(hidden, z.Hidden)
	}
	return widget.Clamp(offset+listRows(key, max(1, m.height-otherRows)), 0, hidden)
}

// listRows is widget.Rows for a list with no text to type, where letters can move too.
func listRows(key string, page int) int {
	switch key {
	case "k":
		return -1
	case "j":
		return 1
	case " ":
		return page
	}
	return widget.Rows(key, page)
}
