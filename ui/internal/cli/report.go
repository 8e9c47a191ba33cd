package cli

import (
	"io"
	"slices"

	"github.com/spf13/cobra"

	"riskscope/ui/internal/command"
	"riskscope/ui/internal/report"
	"riskscope/ui/internal/view"
)

func reportCommand(streams Streams) *cobra.Command {
	c, in := newCommand(streams, usage{
		name:  string(command.Report),
		short: "Write every view's findings as one HTML file",
		example: "riskscope report prices.csv --notional 10m --output risk.html\n" +
			"riskscope report --sample dow30 --weights IBM=0.6,KO=0.4 --draws 0 --force",
	})
	to := addDestination(c, "report.html", "the `file` to write, or - for standard output")
	c.RunE = func(c *cobra.Command, files []string) error { return in.report(c, files, *to) }
	return c
}

func (in *invocation) report(c *cobra.Command, files []string, to destination) error {
	o, err := in.open(c, files, dataRequired)
	if err != nil {
		return err
	}
	o.bar.watch()
	defer o.bar.clear()
	err = in.deliver(to, func(w io.Writer) error { return report.Write(c.Context(), w, o.set, o.context(c)) })
	if err != nil {
		return err
	}
	o.bar.clear()
	return in.confirmPage(to, slices.Concat(o.set.Panel.Notes, view.HoldingsNotes(o.set, o.Scenario)))
}

// confirmPage is confirm for HTML, which warns of a name that promises something else.
func (in *invocation) confirmPage(to destination, notes []string) error {
	if note := report.NameNote(to.path); note != "" {
		in.note(note)
		notes = append(slices.Clip(notes), note)
	}
	return ofData(in.confirm(to, notes))
}
