package explorer

import (
	"math"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/view"
)

func (m *model) setMouse(on bool) tea.Cmd {
	if m.mouse = on; on {
		return tea.EnableMouseCellMotion
	}
	return tea.DisableMouse
}

// under returns the topmost zone at a point that passes the test, or nil.
func (m *model) under(x, y int, test func(chart.Zone) bool) *chart.Zone {
	for _, z := range slices.Backward(m.zones) {
		if z.Holds(x, y) && test(z) {
			return &z
		}
	}
	return nil
}

func named(prefix string) func(chart.Zone) bool {
	return func(z chart.Zone) bool { return strings.HasPrefix(z.Name, prefix) }
}

func (m *model) point(event tea.MouseMsg) {
	switch {
	case m.prompt != nil:
	case event.Button == tea.MouseButtonWheelUp:
		m.wheel(event, -1)
	case event.Button == tea.MouseButtonWheelDown:
		m.wheel(event, 1)
	case event.Action == tea.MouseActionRelease:
		m.dragging, m.history.gesture = nil, ""
	case event.Action == tea.MouseActionPress && event.Button == tea.MouseButtonLeft:
		m.message, m.dragging = chart.Span{}, m.under(event.X, event.Y, named(""))
		m.click(event)
	case event.Action == tea.MouseActionMotion:
		m.history.at = time.Now() // a drag is one step, however slow
		m.click(event)
	}
}

// click acts on the zone in which the button went down.
func (m *model) click(event tea.MouseMsg) {
	z := m.dragging
	if z == nil {
		return
	}
	kind, id, _ := strings.Cut(z.Name, " ")
	value := 0.0
	if z.At != nil {
		value = z.At(max(0, min(z.W-1, event.X-z.X)), max(0, min(z.H-1, event.Y-z.Y)))
	}
	switch v, state, ok := m.shown(); {
	case kind == "tab":
		m.overlay, m.dragging = nil, nil
		m.show(int(value))
	case m.overlay != nil:
		if b, ok := m.overlay.(*browser); ok && kind == "files" {
			b.cursor, m.dragging = max(0, min(len(b.matches())-1, int(value))), nil
		}
	case kind == "row" || kind == "slider":
		m.slide(id, kind == "slider", value)
	case kind == stripZone:
		m.dragging = nil
		m.showPlot(int(value))
	case kind == notesZone:
		m.dragging = nil
		m.overlay = newDataPanel(m)
	case kind == "figure":
		m.overlay, m.dragging = newHelp(m, id), nil
	case !ok && kind == "lessons":
		state.Scroll = max(0, min(len(m.lessons)-1, int(value)))
	case v.Click != nil && kind != "plot":
		m.act("drag", func(c *view.Context) error { return v.Click(c, z.Name, value) })
	}
}

// slide selects a row of the sidebar and, on its slider, sets it.
func (m *model) slide(id string, onSlider bool, value float64) {
	rows, _ := m.rows()
	i := slices.IndexFunc(rows, func(r row) bool { return r.id == id })
	if i < 0 {
		return
	}
	switch r := rows[i]; {
	case r.id == moreRow:
		m.more, m.dragging = !m.more, nil
	case onSlider && r.isAsset():
		m.fail(m.reweigh(r.label, math.Round(value/m.weightStep())*m.weightStep(), "drag"))
	case onSlider:
		if s, err := r.setting.Slide(m.scenario, value); !m.fail(err) {
			m.fail(m.change(s, "drag"))
		}
	}
	m.selectRow(rows[i])
}

// wheel scrolls what can scroll, moves through the sidebar, and zooms a time axis.
func (m *model) wheel(event tea.MouseMsg, by int) {
	key := func(up, down tea.KeyMsg) { m.press(map[int]tea.KeyMsg{-1: up, 1: down}[by]) }
	switch _, _, ok := m.shown(); {
	case m.overlay != nil || !ok:
		key(tea.KeyMsg{Type: tea.KeyUp}, tea.KeyMsg{Type: tea.KeyDown})
	case event.X < m.sideWidth():
		m.moveSelection(by)
	case m.under(event.X, event.Y, named("day")) != nil:
		key(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{'+'}}, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{'-'}})
	default:
		m.scroll(m.under(event.X, event.Y, func(z chart.Zone) bool { return z.Hidden > 0 }), 3*by)
	}
}

func (m *model) firstScrolling() *chart.Zone {
	if i := slices.IndexFunc(m.zones, func(z chart.Zone) bool { return z.Hidden > 0 }); i >= 0 {
		return &m.zones[i]
	}
	return nil
}

// scroll moves a list in the main panel, and takes the cursor off it.
func (m *model) scroll(z *chart.Zone, by int) {
	if z == nil {
		return
	}
	v, state, _ := m.shown()
	offset := &state.Scroll
	if m.under(z.X, z.Y, named(otherPlotZone)) != nil {
		offset = &state.SecondScroll
	}
	if state.Focus && v.Name == "Backtest" {
		m.press(tea.KeyMsg{Type: map[bool]tea.KeyType{true: tea.KeyUp, false: tea.KeyDown}[by < 0]})
		return
	}
	if z.Name == "leaves" && (state.Focus || state.Item != "") {
		*offset, state.Focus, state.Item = z.Scroll, false, ""
	}
	*offset = max(0, min(z.Hidden, min(*offset, z.Hidden)+by))
}
