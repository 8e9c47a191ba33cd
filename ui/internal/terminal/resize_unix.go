//go:build unix

package terminal

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
)

// WatchSize has Bubble Tea measure the terminal after each resize from now on.
//
// Bubble Tea itself begins to listen only some time after it first measures. A resize in between, as a tiling
// window manager makes, would be lost.
func WatchSize(ctx context.Context, send func(tea.Msg)) {
	resized := make(chan os.Signal, 1)
	signal.Notify(resized, syscall.SIGWINCH)
	go func() {
		defer signal.Stop(resized)
		for {
			select {
			case <-ctx.Done():
				return
			case <-resized:
				send(tea.WindowSize()())
			}
		}
	}()
}
