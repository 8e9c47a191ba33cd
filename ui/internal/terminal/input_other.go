//go:build !unix

package terminal

import tea "github.com/charmbracelet/bubbletea"

// HearsReplies is false, so the console must be asked nothing: its reply would arrive as keys.
const HearsReplies = false

// Input leaves the console to Bubble Tea, which reads it as events, and those are never cut in two.
type Input struct{}

// OpenInput returns the console. No reply to a query is ever sent.
func OpenInput(func(tea.Msg)) (*Input, error) { return &Input{}, nil }

// Option changes nothing.
func (*Input) Option() tea.ProgramOption { return func(*tea.Program) {} }

// Close does nothing.
func (*Input) Close() error { return nil }
