// Package explorer is the interactive program.
//
// A key makes a new scenario at once. The page for it is built off the main
// loop, one at a time and always for the latest scenario, so a held key never
// queues stale work. Slow work that a page asks for runs behind that, and the
// last picture stays up meanwhile.
package explorer

import (
	"cmp"
	"context"
	"fmt"
	"io"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/resume"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/theme"
)

// Options say what the explorer opens on.
type Options struct {
	Loader   data.Loader
	Set      *data.Set
	Study    *study.Study
	Scenario study.Scenario
	// Remark is said at the start.
	Remark string
	// View names the first tab; Lesson, if set, starts at once.
	View   string
	Lesson *lesson.Lesson
	Theme  *theme.Theme
	// Guessed says that the theme is dark or light by a guess, so the terminal is asked.
	Guessed bool
	// Kept, unless nil, is where the latest scenario is kept.
	Kept *resume.Store
}

// Run shows the explorer until the user quits. Keys come from the terminal,
// even if standard input is a pipe.
func Run(ctx context.Context, output io.Writer, options Options) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	m, err := newModel(ctx, options)
	if err != nil {
		return err
	}
	var running *tea.Program
	input, err := terminal.OpenInput(func(reply tea.Msg) { running.Send(reply) })
	if err != nil {
		return err
	}
	defer func() { _ = input.Close() }() // nothing was written to it
	running = tea.NewProgram(
		&program{model: m, output: output, painter: terminal.NewPainter(output), asksBackground: options.Guessed},
		input.Option(),
		tea.WithOutput(output),
		tea.WithFPS(1),
		tea.WithAltScreen(),
		tea.WithMouseCellMotion(),
		tea.WithContext(ctx),
		tea.WithoutSignalHandler(), // signals arrive through ctx, which also restores the terminal
	)
	terminal.WatchSize(ctx, running.Send)
	_, err = running.Run() // it returns after a signal or a panic too
	if failure := m.keeping()(); failure != nil {
		_, _ = fmt.Fprintln(output, "The settings were not kept for --resume:", data.Printable(failure.Error()))
	}
	err = cmp.Or(ctx.Err(), err)
	stop()
	m.writing.Wait() // a file in progress is removed, not left half written
	return err
}
