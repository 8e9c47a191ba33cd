package cli

import (
	"bytes"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/ui/internal/lesson"
)

func learnCommand(streams Streams) *cobra.Command {
	c, in := newCommand(streams, "learn", "Take a lesson beside the live views", []string{}, "riskscope learn\nriskscope learn var\nriskscope learn my.lesson")
	c.Use, c.Args = "learn [NAME|FILE]", cobra.MaximumNArgs(1)
	c.Long = c.Short + ".\nWith no terminal attached it lists the lessons, or prints one played through."
	c.Flags().VisitAll(func(flag *pflag.Flag) { flag.Hidden = flag.Name != "ascii" && flag.Name != "theme" })
	c.ValidArgsFunction = func(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
		lessons, _ := lesson.Bundled(assets.Files()) // then only files are offered
		for _, l := range lessons {
			names = append(names, cobra.CompletionWithDesc(l.Name, l.Title))
		}
		return names, cobra.ShellCompDirectiveDefault
	}
	c.RunE = func(c *cobra.Command, args []string) (err error) {
		var l *lesson.Lesson
		if len(args) == 1 {
			if l, err = lesson.Find(assets.Files(), args[0]); err != nil {
				return ofData(err)
			}
		}
		if _, ok := terminalWidth(in.Out); ok {
			return in.explore(c, nil, "learn", l)
		}
		var text bytes.Buffer
		if l == nil {
			err = listLessons(&text)
		} else {
			err = l.Transcript(c.Context(), &text, data.Loader{Samples: assets.Files()})
		}
		if err == nil {
			_, err = text.WriteTo(in.Out)
		}
		return ofData(err)
	}
	return c
}

func listLessons(text *bytes.Buffer) error {
	lessons, err := lesson.Bundled(assets.Files())
	for _, l := range lessons {
		fmt.Fprintf(text, "%-12s %s: %s\n", l.Name, l.Title, l.About)
	}
	return err
}
