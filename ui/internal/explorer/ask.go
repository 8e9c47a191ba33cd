package explorer

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/ui/internal/explorer/prompt"
)

// question is an open prompt, and what to do with its answer. An answer that is refused keeps it open.
type question struct {
	*prompt.Prompt
	submit func(text string) error
	// live questions submit at every key.
	live bool
}

func (m *model) ask(title, usage, text string, submit func(string) error) {
	m.prompt = &question{Prompt: prompt.New(title, usage, text), submit: submit}
}

func (m *model) confirm(text string, yes func()) {
	m.prompt = &question{Prompt: prompt.Confirm(text), submit: func(string) error {
		yes()
		return nil
	}}
}

// answer hands a key to the open prompt.
func (m *model) answer(key tea.KeyMsg) {
	q := m.prompt
	outcome := q.Press(key)
	if outcome == prompt.Accepted || outcome == prompt.Edited && q.live {
		if err := q.submit(q.Text()); err != nil {
			q.Refuse(errors.New(inKeys(err.Error())))
			return
		}
	}
	if outcome != prompt.Edited && m.prompt == q {
		m.prompt = nil
	}
}
