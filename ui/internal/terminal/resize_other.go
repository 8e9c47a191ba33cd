//go:build !unix

package terminal

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"
)

// WatchSize does nothing, since a resize is no signal here.
func WatchSize(context.Context, func(tea.Msg)) {}
