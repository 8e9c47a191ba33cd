// Package cli holds the commands and their flags.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	"riskscope/data"
)

// Streams are the program's standard streams.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// The exit statuses.
const (
	badData     = 1
	badUsage    = 2
	interrupted = 130
)

// dataError marks an error as the data's; any other is one of usage.
type dataError struct{ error }

func (e dataError) Unwrap() error { return e.error }

// ofData marks an error as the data's, and leaves nil alone.
func ofData(err error) error {
	if err == nil {
		return nil
	}
	return dataError{error: err}
}

// Run executes a command line and returns the exit status.
func Run(ctx context.Context, args []string, streams Streams) int {
	err := newRoot(args, streams).ExecuteContext(ctx)
	switch {
	case err == nil:
		return 0
	case ctx.Err() != nil:
		return interrupted
	}
	_, _ = fmt.Fprintln(streams.Err, "riskscope:", data.Printable(err.Error())) // there is nowhere else to say it
	if errors.As(err, new(dataError)) {
		return badData
	}
	return badUsage
}

// Version may be set at link time; otherwise the build's own record is used.
var Version string

func version() string {
	var recorded string
	if info, ok := debug.ReadBuildInfo(); ok {
		recorded = info.Main.Version
	}
	return cmp.Or(Version, recorded, "(devel)")
}
