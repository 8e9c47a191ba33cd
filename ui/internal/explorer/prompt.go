package explorer

import (
	"strings"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// prompt asks for a line of text, or for a yes or no. A bad value keeps it open.
type prompt struct {
	title, usage string
	input        textinput.Model
	// fresh text is replaced by the first character typed.
	fresh bool
	// live prompts submit at every key, and confirming ones take only y.
	live, confirming bool
	submit           func(text string) error
	failure          string
}

func (m *model) ask(title, usage, text string, submit func(string) error) {
	input := textinput.New()
	input.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this key would run a helper program
	input.Focus()
	input.SetValue(text)
	m.prompt = &prompt{title: title, usage: usage, input: input, fresh: true, submit: submit}
}

func (m *model) confirm(question string, yes func()) {
	m.ask("Are you sure?", question, "", func(string) error { yes(); return nil })
	m.prompt.confirming = true
}

func (p *prompt) press(m *model, key tea.KeyMsg) {
	submit := func() bool {
		err := p.submit(strings.TrimSpace(p.input.Value()))
		if p.failure = ""; err != nil {
			p.failure = data.Printable(err.Error())
		}
		return err == nil
	}
	switch {
	case key.Type == tea.KeyEsc || p.confirming && key.String() != "y":
		m.prompt = nil
	case key.Type == tea.KeyEnter || p.confirming:
		if submit() && m.prompt == p {
			m.prompt = nil
		}
	default:
		if p.fresh && key.Type == tea.KeyRunes {
			p.input.SetValue("")
		}
		p.input, _ = p.input.Update(key) // its only command is the cursor's blink
		if p.fresh, p.failure = false, ""; p.live {
			submit()
		}
	}
}

func (p *prompt) hints() []hint {
	if p.confirming {
		return []hint{{"y", "yes"}, {"n", "no"}}
	}
	return []hint{{"enter", "accept"}, {"esc", "cancel"}}
}

func (p *prompt) draw(c chart.Canvas) {
	if p.confirming {
		drawNotice(c, theme.Warning, p.title, chart.Span{Text: p.usage})
		return
	}
	remark := chart.Span{Text: p.usage, Style: theme.Dim}
	if p.failure != "" {
		remark = chart.Span{Text: p.failure, Style: theme.Bad}
	}
	line := drawNotice(c, theme.Accent, p.title, chart.Span{}, remark)
	text, at := []rune(data.Printable(p.input.Value())+" "), p.input.Position()
	at = min(at, len(text)-1)
	from := max(0, at-line.W)
	for from < at && line.Width(string(text[from:at])) > line.W-5 {
		from++
	}
	style := map[bool]theme.Style{true: theme.Accent, false: theme.Bold}[p.fresh]
	line.Spans(0, 0, chart.Span{Text: "› ", Style: theme.Accent}, chart.Span{Text: string(text[from:at]), Style: style},
		chart.Span{Text: string(text[at]), Style: theme.Reverse}, chart.Span{Text: string(text[at+1:]), Style: style})
}
