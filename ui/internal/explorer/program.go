package explorer

import (
	"io"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"riskscope/ui/internal/terminal"
)

// program is the explorer as Bubble Tea runs it. It paints each frame's changed cells as soon as the frame is ready.
//
// Bubble Tea's own renderer draws on a timer that never stops, which holds a
// frame back by up to a tick and wakes an idle program 60 times a second. It
// still owns the terminal's modes, but runs at its slowest and has nothing to draw.
type program struct {
	*model
	output  io.Writer
	painter *terminal.Painter
	// asksBackground says that the palette is a guess, which the terminal's answer is to replace.
	asksBackground bool
	// awaitsPage puts off a key's frame until its page is built, or the next tick, so that it is drawn once.
	awaitsPage bool
}

// Init implements tea.Model. Nothing waits for the terminal's answer, since many give none.
func (p *program) Init() tea.Cmd {
	if p.asksBackground && terminal.HearsReplies {
		_, _ = io.WriteString(p.output, terminal.BackgroundQuery) // the guess stands
	}
	return nil
}

// Update implements tea.Model.
func (p *program) Update(message tea.Msg) (tea.Model, tea.Cmd) {
	switch message := message.(type) {
	case tea.WindowSizeMsg, tea.ResumeMsg, terminal.Repaint:
		p.painter.Forget()
	case terminal.Background:
		if p.asksBackground {
			p.look = message.Theme(p.look.ASCII)
			p.dirty = true
		}
	}
	_, command := p.model.Update(message)
	_, isKey := message.(tea.KeyMsg)
	p.awaitsPage = isKey && p.building
	return p, command
}

// View implements tea.Model.
func (p *program) View() string {
	if !p.awaitsPage {
		_ = p.painter.Paint(p.frame()) // a lost terminal ends the program by its signal
	}
	// The renderer erases from where its text ends, so that is the last cell, which is blank.
	return ansi.CursorPosition(9999, 9999)
}
