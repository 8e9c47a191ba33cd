package explorer

import (
	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/reread"
	"riskscope/ui/internal/explorer/widget"
)

// rereading is the ways to read a source as an overlay, which opens it in the way that is chosen.
type rereading struct {
	*reread.Screen
	source data.Source
	open   func(data.Source)
}

// reread offers other ways to read the open data.
func (m *model) reread() {
	if m.simulates() {
		m.say("These losses are made up, so there is no file to read; o opens one")
		return
	}
	open := func(source data.Source) { m.open(source, m.showData) }
	m.overlay = rereading{Screen: reread.Anew(m.set), source: m.set.Source, open: open}
}

// refuse shows why a source cannot be read, and offers to open it another way.
func (m *model) refuse(err error, source data.Source, open func(data.Source)) {
	screen := reread.Refused(err)
	if screen == nil {
		m.fail(err)
		return
	}
	m.finder = nil
	m.overlay = rereading{Screen: screen, source: source, open: open}
}

func (r rereading) press(m *model, key tea.KeyMsg) {
	const page = 10
	choice := r.Chosen()
	switch {
	case key.String() == "q":
		m.overlay = nil
	case key.Type != tea.KeyEnter:
		r.Move(listRows(key.String(), page))
	case choice.Typed:
		m.ask(choice.Option, choice.About, "", func(text string) error {
			choice.Value = text
			source := choice.On(r.source)
			if err := source.Check(); err != nil {
				return err
			}
			r.open(source)
			return nil
		})
	default:
		r.open(choice.On(r.source))
	}
}

func (r rereading) draw(_ *model, c chart.Canvas) { r.Draw(c) }

func (r rereading) hints() []widget.Hint { return r.Hints() }
