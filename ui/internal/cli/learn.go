package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/report"
	"riskscope/ui/internal/resume"
)

func learnCommand(streams Streams) *cobra.Command {
	c, in := newCommand(streams, usage{
		name:  "learn",
		short: "Take a lesson beside the live views",
		example: "riskscope learn\nriskscope learn var\nriskscope learn my.lesson\n" +
			"riskscope learn es --output worksheet.html --force",
	})
	c.Use = "learn [NAME|FILE]"
	c.Long = c.Short + ".\nWith no terminal attached it lists the lessons, or prints one played through."
	c.Args = cobra.MaximumNArgs(1)
	c.ValidArgsFunction = completeLessons
	c.Flags().VisitAll(func(flag *pflag.Flag) { flag.Hidden = flag.Name != "ascii" && flag.Name != "theme" })
	to := addDestination(c, "", "write the lesson as a worksheet to this HTML `file`, or - for standard output")
	c.RunE = func(c *cobra.Command, args []string) error { return in.learn(c, args, *to) }
	return c
}

func completeLessons(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
	lessons, _ := lesson.Bundled(assets.Files()) // then only files are offered
	for _, l := range lessons {
		names = append(names, cobra.CompletionWithDesc(l.Name, l.Title))
	}
	return names, cobra.ShellCompDirectiveDefault
}

func (in *invocation) learn(c *cobra.Command, args []string, to destination) (err error) {
	var chosen *lesson.Lesson
	if len(args) == 1 {
		chosen, err = lesson.Find(assets.Files(), args[0])
		if err != nil {
			return ofData(err)
		}
	}
	if to.path != "" {
		return in.worksheet(c, chosen, to)
	}
	if isTerminal(in.Out) {
		return in.explore(c, nil, "learn", chosen)
	}
	var text bytes.Buffer // so that a lesson that fails prints nothing
	if chosen == nil {
		err = listLessons(&text)
	} else {
		err = chosen.Transcript(c.Context(), &text, data.Loader{Samples: assets.Files()})
	}
	if err != nil {
		return ofData(err)
	}
	_, err = text.WriteTo(in.Out)
	return ofData(err)
}

func (in *invocation) worksheet(c *cobra.Command, l *lesson.Lesson, to destination) error {
	if l == nil {
		return errors.New("name a lesson to write, as in riskscope learn var --output var.html")
	}
	err := in.deliver(to, func(w io.Writer) error {
		return report.WriteWorksheet(c.Context(), w, l, data.Loader{Samples: assets.Files()})
	})
	if err != nil {
		return err
	}
	return in.confirmPage(to, nil)
}

func listLessons(text *bytes.Buffer) error {
	lessons, err := lesson.Bundled(assets.Files())
	kept, _ := resume.Default() // with no home, no lesson is known to be done
	done := kept.LessonsDone()
	for _, l := range lessons {
		fmt.Fprintf(text, "%-12s %s: %s", l.Name, l.Title, l.About)
		if slices.Contains(done, l.Name) {
			text.WriteString(" (done)")
		}
		text.WriteString("\n")
	}
	return err
}
