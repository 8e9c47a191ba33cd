package explorer

import (
	"errors"
	"reflect"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

func (m *model) say(text string) { m.message = chart.Span{Text: inKeys(text), Style: theme.Accent} }

// fail shows an error, if there is one, and reports whether there was.
func (m *model) fail(err error) bool {
	if errors.Is(err, study.ErrPending) {
		m.say("That is still being worked out; try again in a moment")
	} else if err != nil {
		m.message = chart.Span{Text: inKeys(data.Printable(err.Error())), Style: theme.Bad}
	}
	return err != nil
}

// change moves to a scenario if it fits the data. Changes in quick succession
// with one gesture, as from a held key, are one step to undo.
func (m *model) change(s study.Scenario, gesture string) error {
	q := m.query().With(s)
	if err := q.Check(); err != nil {
		return err
	}
	s = q.Scenario // in which a span such as 3y has become a count or a date
	m.holding.firm = m.history.continues(gesture)
	if !reflect.DeepEqual(s, m.scenario) {
		m.history.record(m.document, gesture)
		m.scenario = s
	}
	return nil
}

// act runs one of the view's own actions.
func (m *model) act(gesture string, do func(*view.Context) error) {
	_, state, _ := m.shown()
	c := m.context(m.query())
	if m.fail(do(&c)) || m.fail(m.change(c.Scenario, gesture)) {
		return
	}
	*state = c.State
	if c.Message != "" {
		m.say(c.Message)
	}
	if c.Order != "" {
		m.fail(m.trade(c.Order))
	}
	m.askNamed(c.Prompt)
}

// context returns what the view on screen works from.
func (m *model) context(q study.Query) view.Context {
	v, state, _ := m.shown()
	c := view.Context{Query: q, State: *state, Baseline: m.baseline}
	c.State.Setting = m.sidebar.Selection()
	c.State.Asset = m.sidebar.SelectedAsset()
	if slots := arrange(v, c.State.Plot, m.mainSize(), m.full); slots != nil {
		c.Width = slots[0].width
		c.Paired = len(slots) > 1
	}
	return c.For(v.Asks)
}

// inPeriod rewords a fixed text for the data's own period.
func (m *model) inPeriod(text string) string {
	c := view.Context{Query: m.query()}
	return c.InPeriod(text)
}
