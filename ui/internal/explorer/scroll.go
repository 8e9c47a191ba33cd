package explorer

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/view"
)

// wheel moves through a list as an arrow would. Over a chart it does what the view says, or else scrolls.
func (m *model) wheel(event tea.MouseMsg, by int, arrow tea.KeyType) {
	const rowsPerNotch = 3
	_, _, isView := m.shown()
	own := m.wheelAction(event, by)
	switch {
	case m.finder != nil || m.overlay != nil || !isView:
		m.press(tea.KeyMsg{Type: arrow})
	case event.X < m.sideWidth():
		m.moveSelection(by)
	case own != nil:
		m.act("wheel", own)
	default:
		m.scroll(m.under(event.X, event.Y, scrolls), rowsPerNotch*by)
	}
}

// wheelAction returns what the view does with the wheel where the mouse is, or nil.
func (m *model) wheelAction(event tea.MouseMsg, by int) func(*view.Context) error {
	v, state, _ := m.shown()
	z := m.under(event.X, event.Y, named(""))
	if z == nil || v.Wheel == nil {
		return nil
	}
	return v.Wheel(*state, z.Name, by)
}

func (m *model) scrollPage(pages int) {
	if i := slices.IndexFunc(m.zones, scrolls); i >= 0 {
		m.scroll(&m.zones[i], pages*max(1, m.height/3))
	}
}

// scroll moves a list in the main panel, and takes the cursor off it.
func (m *model) scroll(z *chart.Zone, by int) {
	if z == nil {
		return
	}
	_, state, _ := m.shown()
	offset := &state.Scroll
	if m.under(z.X, z.Y, named(otherPlotZone)) != nil {
		offset = &state.SecondScroll
	}
	if z.Follows {
		*offset = z.Scroll
		state.DropCursor()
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
