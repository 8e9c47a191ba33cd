package cli

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"riskscope/ui/internal/command"
	"riskscope/ui/internal/help"
	"riskscope/ui/internal/report"
	"riskscope/ui/internal/view"
)

func plotCommand(streams Streams) *cobra.Command {
	c, in := newCommand(streams, usage{
		name:  string(command.Plot) + " VIEW PLOT",
		short: "Write one plot as an SVG file, fit for a slide",
		example: "riskscope plot risk distribution prices.csv --alpha 95 --output tail.svg --force\n" +
			"riskscope plot bounds delta --sample sp500 --output - > fan.svg",
	})
	c.ValidArgsFunction = completePlots
	to := addDestination(c, "", "the `file` to write, or - for standard output (default VIEW-PLOT.svg)")
	c.RunE = func(c *cobra.Command, args []string) error { return in.plot(c, args, *to) }
	return c
}

func plotSection() help.Section {
	section := help.Section{Title: "Views and their plots"}
	for _, v := range view.All() {
		entry := help.Entry{Term: strings.ToLower(v.Name), Meaning: strings.Join(v.PlotNames(), " ")}
		section.Entries = append(section.Entries, entry)
	}
	return section
}

func completePlots(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	switch {
	case len(args) == 0:
		return view.Names(), cobra.ShellCompDirectiveNoFileComp
	case len(args) == 1 && view.Find(args[0]) >= 0:
		return view.All()[view.Find(args[0])].PlotNames(), cobra.ShellCompDirectiveNoFileComp
	}
	return nil, cobra.ShellCompDirectiveDefault
}

func (in *invocation) plot(c *cobra.Command, args []string, to destination) error {
	if len(args) < 2 {
		return errors.New("name a view and one of its plots, as in riskscope plot risk bands; --help lists them")
	}
	tab, plot, err := view.FindPlot(args[0], args[1])
	if err != nil {
		return err
	}
	v := view.All()[tab]
	o, err := in.open(c, args[2:], dataRequired)
	if err != nil {
		return err
	}
	o.bar.watch()
	defer o.bar.clear()
	shown := o.context(c)
	shown.State = view.WholeHistory()
	shown.State.Plot = plot
	to.path = cmp.Or(to.path, strings.ToLower(v.Name)+"-"+v.Plots[plot].Name+".svg")
	var notes []string
	err = in.deliver(to, func(w io.Writer) (err error) {
		notes, err = report.WriteSlide(w, v, shown)
		return err
	})
	if err != nil {
		return err
	}
	o.bar.clear()
	notes = slices.DeleteFunc(slices.Clone(notes), func(note string) bool {
		return slices.Contains(o.set.Panel.Notes, note)
	})
	notes = slices.Concat(o.set.Panel.Notes, view.HoldingsNotes(o.set, o.Scenario), notes)
	if note := report.SlideNameNote(to.path); note != "" {
		notes = append(notes, note)
	}
	if in.format != jsonFormat || to.path == standardStream {
		in.note(notes...)
	}
	return ofData(in.confirm(to, notes))
}
