package explorer

import (
	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/browser"
	"riskscope/ui/internal/explorer/widget"
)

// overlay covers the view until esc is pressed.
type overlay interface {
	press(m *model, key tea.KeyMsg)
	draw(m *model, c chart.Canvas)
	hints() []widget.Hint
}

// scroller is an overlay that only scrolls.
type scroller struct {
	title   string
	closer  string // a key of its own that closes it
	offset  int
	content func(c chart.Canvas, offset int)
}

func (s *scroller) press(m *model, key tea.KeyMsg) {
	switch name := key.String(); name {
	case "q", "?", "b", s.closer:
		m.overlay = nil
	default:
		s.offset = m.scrolled(s.offset, name)
	}
}

func (s *scroller) draw(_ *model, c chart.Canvas) { s.content(widget.Panel(c, s.title), s.offset) }

func (*scroller) hints() []widget.Hint { return []widget.Hint{{Key: "↑↓", Help: "scroll"}} }

func (m *model) showDifferences() {
	table := m.differences()
	if table == nil {
		m.say("Nothing is pinned; press p first")
		return
	}
	m.overlay = &scroller{title: "What differs from the baseline", content: func(c chart.Canvas, offset int) {
		table.Scroll = offset
		table.Draw(c)
	}}
}

// browsing is the browser as an overlay, which opens what is chosen.
type browsing struct{ *browser.Browser }

func (m *model) browse() {
	b, err := browser.New(m.loader.SampleNames())
	m.fail(err)
	m.overlay = browsing{Browser: b}
}

func (b browsing) press(m *model, key tea.KeyMsg) {
	switch choice, err := b.Press(key); {
	case err != nil:
		m.fail(err)
	case choice.Simulation:
		m.askSimulation()
	case choice.Sample != "":
		m.open(data.Source{Sample: choice.Sample}, nil)
	case choice.Path != "":
		m.openPath(choice.Path)
	}
}

func (b browsing) draw(_ *model, c chart.Canvas) { b.Draw(c) }

func (b browsing) hints() []widget.Hint { return b.Hints() }
