package explorer

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/view"
)

// split undoes Bubble Tea's merging of quickly typed or held keys.
func split(key tea.KeyMsg) (keys []tea.KeyMsg) {
	if key.Type != tea.KeyRunes || key.Paste {
		return []tea.KeyMsg{key}
	}
	for _, char := range key.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{char}, Alt: key.Alt})
	}
	return keys
}

// press handles one key: whatever is on top first, then the lesson, the view and the key map.
func (m *model) press(message tea.KeyMsg) {
	key := message.String()
	m.hush()
	switch {
	case key == "ctrl+c":
		m.run(tea.Quit)
	case key == "ctrl+z" && terminal.CanSuspend():
		m.run(tea.Suspend)
	case key == "ctrl+z":
		m.say("There is no shell to suspend to here; q quits")
	case key == "ctrl+l":
		m.run(func() tea.Msg { return terminal.Repaint{} })
	case m.followsEscape(message):
		message.Alt = false
		m.press(tea.KeyMsg{Type: tea.KeyEsc})
		m.press(message)
	case key == "esc" && m.job != nil:
		m.cancelJob()
		m.say("Cancelled")
	case m.prompt != nil:
		m.answer(message)
	case m.finder != nil:
		m.search(message)
	case m.overlay != nil && key == "esc":
		m.overlay = nil
	case m.overlay != nil:
		m.overlay.press(m, message)
	default:
		m.obey(key)
	}
}

// followsEscape reports that a key marked as alt is really esc and that key, arriving together.
// Where text is being edited, alt is alt.
func (m *model) followsEscape(key tea.KeyMsg) bool {
	_, browsing := m.overlay.(browsing)
	editing := m.prompt != nil || m.finder != nil || browsing
	return key.Alt && (!editing || key.Type == tea.KeyEsc)
}

// hush clears the reply to the last key or click.
func (m *model) hush() {
	m.message = chart.Span{}
	m.announced = nil
}

func (m *model) obey(key string) {
	for _, b := range m.bindings() {
		if slices.Contains(b.Keys, key) {
			b.Do(m)
			return
		}
	}
}

// bindings returns the keys that work now, the most specific first. That is also their order in the footer.
func (m *model) bindings() []binding {
	v, state, isView := m.shown()
	own := m.actionKeys(v, state.Plot, state.Focus)
	switch {
	case !isView:
		return slices.Concat(m.lessonKeys(), m.keys)
	case m.teaching() && m.course.Waits():
		return m.waitingKeys()
	case state.Focus:
		release := binding{Keys: keyList("esc"), Label: "esc", Footer: "settings", Do: (*model).back}
		return slices.Concat(m.lessonKeys(), own, []binding{release}, plotKeys(), m.keys)
	case m.scene().Exposure != lesson.Everything:
		return slices.Concat(m.lessonKeys(), sidebarKeys(), m.keys)
	case m.teaching():
		return slices.Concat(m.lessonKeys(), own, sidebarKeys(), plotKeys(), m.keys)
	}
	return slices.Concat(sidebarKeys(), plotKeys(), m.simulationHints(), own, m.keys)
}

// actionKeys binds those of a view's own actions that work with the focus where it is.
func (m *model) actionKeys(v view.View, plot int, focus bool) (keys []binding) {
	for _, a := range v.Actions {
		if a.Focused && !focus || !a.WorksOn(v.Plots[plot]) {
			continue
		}
		for _, key := range a.Keys {
			b := binding{Keys: key.Names, Do: func(m *model) { m.perform(key) }}
			if leftToArrows := focus && a.Enters; !leftToArrows {
				b.Label = a.Label
				b.Footer = m.inPeriod(a.Help)
			}
			keys = append(keys, b)
		}
	}
	return keys
}

// perform does what one of a view's keys does.
func (m *model) perform(key view.Key) { m.act(key.Names[0], key.Do) }
