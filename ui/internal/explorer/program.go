package explorer

import (
	"io"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"riskscope/ui/internal/terminal"
)

// painter writes each frame's changed lines as soon as the frame is ready.
//
// Bubble Tea's own renderer draws on a timer that never stops, which holds a
// frame back by up to a tick and wakes an idle program 60 times a second. It
// still owns the terminal's modes, but runs at its slowest and has nothing to draw.
type painter struct {
	*model
	output io.Writer
	lines  []string // as they stand on the screen
}

// Update implements tea.Model.
func (p *painter) Update(message tea.Msg) (tea.Model, tea.Cmd) {
	switch message.(type) {
	case tea.WindowSizeMsg, tea.ResumeMsg, terminal.Repaint:
		p.lines = nil
	}
	_, command := p.model.Update(message)
	return p, command
}

// View implements tea.Model.
func (p *painter) View() string {
	var changes strings.Builder
	lines := strings.Split(p.model.View(), "\n")
	for y, line := range lines {
		if y >= len(p.lines) || line != p.lines[y] {
			changes.WriteString(ansi.CursorPosition(1, y+1) + line)
		}
	}
	if p.lines = lines; changes.Len() > 0 {
		_, _ = io.WriteString(p.output, changes.String()) // a lost terminal ends the program by its signal
	}
	// The renderer erases from where its text ends, so that is the last cell, which is blank.
	return ansi.CursorPosition(9999, 9999)
}
