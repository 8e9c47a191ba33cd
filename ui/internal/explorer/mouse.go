package explorer

import (
	"math"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/browser"
	"riskscope/ui/internal/explorer/finder"
	"riskscope/ui/internal/explorer/player"
	"riskscope/ui/internal/explorer/sidebar"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/view"
)

const dragGesture = "drag"

func (m *model) toggleMouse() {
	m.mouse = !m.mouse
	m.applyMouse()
	if m.mouse {
		m.say("The mouse is on")
	} else {
		m.say("The mouse is off, so text can be selected")
	}
}

func (m *model) applyMouse() {
	if m.mouse {
		m.run(tea.EnableMouseCellMotion)
	} else {
		m.run(tea.DisableMouse)
	}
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

func scrolls(z chart.Zone) bool { return z.Hidden > 0 }

func (m *model) point(event tea.MouseMsg) {
	switch {
	case event.Action == tea.MouseActionRelease:
		m.dragging = nil
		m.history.gesture = ""
	case m.prompt != nil:
	case event.Button == tea.MouseButtonWheelUp:
		m.wheel(event, -1, tea.KeyUp)
	case event.Button == tea.MouseButtonWheelDown:
		m.wheel(event, 1, tea.KeyDown)
	case event.Action == tea.MouseActionPress && event.Button == tea.MouseButtonLeft:
		m.hush()
		m.dragging = nil
		m.click(m.under(event.X, event.Y, named("")), event)
	case event.Action == tea.MouseActionMotion && m.dragging != nil:
		m.history.at = time.Now() // a drag is one step, however slow
		m.drag(event)
	}
}

// valueAt returns what the nearest point of a zone stands for.
func valueAt(z *chart.Zone, event tea.MouseMsg) float64 {
	if z.At == nil {
		return 0
	}
	return z.At(widget.Clamp(event.X-z.X, 0, z.W-1), widget.Clamp(event.Y-z.Y, 0, z.H-1))
}

// click hands a click to whatever is on top.
func (m *model) click(z *chart.Zone, event tea.MouseMsg) {
	if z == nil {
		m.finder = nil
		return
	}
	kind, _, _ := strings.Cut(z.Name, " ")
	number := int(valueAt(z, event))
	files, isBrowsing := m.overlay.(browsing)
	switch {
	case m.finder != nil:
		m.clickFinder(kind, number)
	case kind == tabZone:
		m.overlay = nil
		m.show(number)
	case isBrowsing && kind == browser.Zone:
		files.Select(number)
	case m.overlay == nil:
		m.clickPage(z, event)
	}
}

// clickFinder goes to an entry. A click outside the finder closes it.
func (m *model) clickFinder(kind string, entry int) {
	if kind == finder.EntryZone {
		m.goToFound(min(entry, len(m.finder.actions)-1))
	} else if kind != finder.BoxZone {
		m.finder = nil
	}
}

func (m *model) clickPage(z *chart.Zone, event tea.MouseMsg) {
	kind, id, _ := strings.Cut(z.Name, " ")
	number := int(valueAt(z, event))
	switch {
	case kind == stripZone:
		m.clickStrip(number)
	case kind == notesZone:
		m.showData()
	case kind == view.FigureZone:
		m.explain(id)
	case kind == player.Zone:
		m.catalogue.Select(number)
	case kind == sidebar.RowZone:
		m.clickRow(id)
	case z.Name != firstPlotZone && z.Name != otherPlotZone:
		m.dragging = z
		m.drag(event)
	}
}

func (m *model) clickStrip(plot int) {
	if v, _, _ := m.shown(); plot < len(v.Plots) { // the view may have changed since the strip was drawn
		m.showPlot(plot)
	}
}

func (m *model) clickRow(id string) {
	if r, ok := m.sidebar.Find(m.controls(), id); ok {
		m.sidebar.Unfold(r, !r.Open)
		m.selectRow(r)
	}
}

// drag acts on the zone in which the button went down.
func (m *model) drag(event tea.MouseMsg) {
	z := m.dragging
	value := valueAt(z, event)
	v, _, _ := m.shown()
	if id, ok := strings.CutPrefix(z.Name, sidebar.SliderZone+" "); ok {
		m.slide(id, value)
	} else if v.Click != nil {
		m.act(dragGesture, func(c *view.Context) error { return v.Click(c, z.Name, value) })
	}
}

func (m *model) slide(id string, value float64) {
	r, ok := m.sidebar.Find(m.controls(), id)
	if !ok {
		return
	}
	m.selectRow(r)
	if r.Kind == sidebar.Asset {
		step := m.weightStep()
		m.moveWeight(r, math.Round(value/step)*step, dragGesture)
		return
	}
	s, err := r.Setting.Slide(m.scenario, value)
	if !m.fail(err) {
		m.fail(m.change(s, dragGesture))
	}
}
