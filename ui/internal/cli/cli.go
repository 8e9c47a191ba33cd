// Package cli holds the commands and their flags.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"riskscope/data"
	"riskscope/ui/internal/answer"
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

func ofData(err error) error {
	if err == nil {
		return nil
	}
	return dataError{err}
}

// Run executes a command line and returns the exit status.
func Run(ctx context.Context, args []string, streams Streams) int {
	root := newRoot(streams)
	root.SetArgs(append([]string{}, args...)) // with nil, cobra would read os.Args
	root.SetOut(streams.Out)
	root.SetErr(streams.Err)
	err := root.ExecuteContext(ctx)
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

func newRoot(streams Streams) *cobra.Command {
	cobra.EnableCommandSorting, cobra.MousetrapHelpText = false, ""
	questions := answer.Questions()
	root, s := newCommand(streams, "riskscope", "Explore market risk in the terminal", nil,
		"riskscope\nriskscope prices.csv\nriskscope AAPL.csv MSFT.csv --weights 60,40\nriskscope --scenario saved.json\nriskscope learn")
	root.Long = "riskscope opens an explorer on your price files, or on a bundled sample.\nWith no terminal attached it prints the risk summary instead."
	root.Version, root.SilenceErrors, root.SilenceUsage, root.SuggestionsMinimumDistance = version(), true, true, 2
	root.SetFlagErrorFunc(func(c *cobra.Command, err error) error { return fmt.Errorf("%w; see %s --help", err, c.CommandPath()) })
	root.RunE = func(c *cobra.Command, args []string) error {
		if len(args) > 0 && !strings.ContainsAny(args[0], `./\`) && args[0] != "-" {
			if _, err := os.Stat(args[0]); err != nil {
				near := append(c.SuggestionsFor(args[0]), "--help")
				return fmt.Errorf("%q is neither a command nor a file; try riskscope %s", args[0], near[0])
			}
		}
		if _, ok := terminalWidth(streams.Out); !ok || c.Flags().Changed("format") {
			return s.answer(c, args, questions[slices.IndexFunc(questions, func(q answer.Question) bool { return q.Name == "risk" })])
		}
		return s.explore(c, args, "", nil)
	}
	for _, q := range questions {
		command, s := newCommand(streams, q.Name, q.Short, q.Settings, q.Example)
		for _, option := range q.Switches {
			command.Flags().Bool(option.Name, false, option.Usage)
		}
		command.RunE = func(c *cobra.Command, args []string) error { return s.answer(c, args, q) }
		root.AddCommand(command)
	}
	root.AddCommand(reportCommand(streams), learnCommand(streams))
	return root
}

// Version may be set at link time; otherwise the build's own record is used.
var Version string

func version() string {
	if info, ok := debug.ReadBuildInfo(); Version == "" && ok {
		return cmp.Or(info.Main.Version, "(devel)")
	}
	return cmp.Or(Version, "(devel)")
}
