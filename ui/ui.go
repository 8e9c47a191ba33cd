// Package ui is the riskscope program: its commands and its explorer.
package ui

import (
	"context"
	"io"
	"os"
	"os/signal"
	"syscall"

	"riskscope/ui/internal/cli"
	"riskscope/ui/internal/quiet"
)

// Run executes a command line, without the program's name, and returns the exit
// status: 0, 1 for bad data, 2 for bad usage, or 130 after a signal.
func Run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	quiet.Restore()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	context.AfterFunc(ctx, stop) // a second signal ends the program at once
	return cli.Run(ctx, args, cli.Streams{In: stdin, Out: stdout, Err: stderr})
}
