// Package prompt asks for a line of text, or for a yes or a no.
package prompt

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/theme"
)

// Outcome is what a key did to a prompt.
type Outcome int

// The outcomes of a key.
const (
	Edited Outcome = iota
	Accepted
	Cancelled
)

// Prompt is a question at the bottom of the screen.
type Prompt struct {
	// Columns, unless nil, rewrites cells that are pasted from a spreadsheet as one line.
	Columns func(paste string) (string, error)

	title, usage string
	line         widget.Line
	// fresh text is replaced by the first character typed.
	fresh   bool
	yesOrNo bool
	failure string
}

// New asks for a text, and offers one to start from.
func New(title, usage, text string) *Prompt {
	return &Prompt{title: title, usage: usage, line: widget.NewLine(text), fresh: true}
}

// Confirm asks a question that only y accepts.
func Confirm(question string) *Prompt {
	return &Prompt{title: "Are you sure?", usage: question, yesOrNo: true}
}

// Text returns the answer so far.
func (p *Prompt) Text() string { return strings.TrimSpace(p.line.Text()) }

// Refuse shows why the answer will not do, until it is edited.
func (p *Prompt) Refuse(err error) { p.failure = data.Printable(err.Error()) }

// Press handles a key.
func (p *Prompt) Press(key tea.KeyMsg) Outcome {
	switch {
	case p.yesOrNo && key.String() == "y":
		return Accepted
	case p.yesOrNo || key.Type == tea.KeyEsc:
		return Cancelled
	case key.Type == tea.KeyEnter:
		return Accepted
	case key.Paste && p.Columns != nil && holdsCells(string(key.Runes)):
		p.pasteColumns(string(key.Runes))
	default:
		p.edit(key)
	}
	return Edited
}

func (p *Prompt) edit(key tea.KeyMsg) {
	if p.fresh && key.Type == tea.KeyRunes && !key.Alt {
		p.line = widget.NewLine("")
	}
	p.line.Press(key)
	p.fresh = false
	p.failure = ""
}

func holdsCells(paste string) bool { return strings.ContainsAny(strings.TrimSpace(paste), "\t\r\n") }

func (p *Prompt) pasteColumns(paste string) {
	list, err := p.Columns(paste)
	if err != nil {
		p.Refuse(err)
		return
	}
	p.edit(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(list), Paste: true})
}

// Hints returns the keys for the footer.
func (p *Prompt) Hints() []widget.Hint {
	if p.yesOrNo {
		return []widget.Hint{{Key: "y", Help: "yes"}, {Key: "n", Help: "no"}}
	}
	return []widget.Hint{{Key: "enter", Help: "accept"}, {Key: "esc", Help: "cancel"}}
}

// Draw puts the prompt at the bottom of the canvas.
func (p *Prompt) Draw(c chart.Canvas) {
	if p.yesOrNo {
		widget.Notice(c, theme.Warning, p.title, chart.Span{Text: p.usage})
		return
	}
	remark := chart.Span{Text: p.usage, Style: theme.Dim}
	if p.failure != "" {
		remark = chart.Span{Text: p.failure, Style: theme.Bad}
	}
	style := theme.Bold
	if p.fresh {
		style = theme.Accent
	}
	p.line.Draw(widget.Notice(c, theme.Accent, p.title, chart.Span{}, remark), style)
}
