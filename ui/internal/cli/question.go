package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

// questionCommand returns the command that asks a question.
func questionCommand(streams Streams, q answer.Question) *cobra.Command {
	c, in := newCommand(streams, usage{
		name:     string(q.Name),
		short:    q.Short,
		example:  q.Example,
		settings: q.Settings(),
	})
	for _, option := range q.Switches {
		c.Flags().Bool(string(option.Name), false, option.Usage)
	}
	for alias, name := range q.Aliases {
		flag := c.Flags().Lookup(alias)
		flag.Usage = "here the same as --" + name
		flag.Hidden = false
	}
	c.RunE = func(c *cobra.Command, files []string) error {
		if err := passAliases(c.Flags(), q.Aliases); err != nil {
			return err
		}
		return in.answer(c, files, q)
	}
	return c
}

// passAliases hands each alias's value to the flag that it stands for, as if only that had been given.
func passAliases(flags *pflag.FlagSet, aliases map[string]string) error {
	for alias, name := range aliases {
		flag := flags.Lookup(alias)
		if !flag.Changed {
			continue
		}
		if flags.Changed(name) {
			return fmt.Errorf("--%s and --%s are the same here; give one", alias, name)
		}
		flag.Changed = false
		if err := flags.Set(name, flag.Value.String()); err != nil {
			return err
		}
	}
	return nil
}

// answer asks a question of the files, and writes the answer in the chosen format.
func (in *invocation) answer(c *cobra.Command, files []string, q answer.Question) error {
	o, err := in.open(c, files, needOf(q))
	if err != nil {
		return err
	}
	o.bar.watch()
	defer o.bar.clear()
	ctx := o.context(c).For(q.Asks)
	width, onTerminal := terminalWidth(in.Out)
	ctx.Width = min(width, ctx.Width)
	request := answer.Request{Context: &ctx, Set: o.set, On: switchesOn(c.Flags(), q)}
	a, err := q.Ask(request)
	if err != nil {
		return ofData(err)
	}
	idle := q.IdleNotes(request, givenFlags(c.Flags()))
	a.AddNotes(q.HoldingsNotes(request))
	a.AddNotes(idle)
	if !slices.Contains(q.Ignores, "notional") {
		a.Notes = slices.Concat(a.Notes, ctx.UnitNotes(q.Asks)) // not for JSON, which holds no money
	}
	var picture chart.Chart
	if onTerminal && in.format == textFormat {
		picture = pictureOf(q.PlotWith(request.On), ctx)
	}
	o.bar.clear()

	var remarks []string // for standard error, where a person sees them although a program reads the answer
	out := bufio.NewWriter(in.Out)
	switch in.format {
	case jsonFormat:
		err = a.WriteJSON(out)
		remarks = idle
	case csvFormat:
		err = a.WriteCSV(out)
		remarks = a.Notes // a sheet has no place for them
	default:
		err = a.WriteText(out, in.look(in.Out), width, title(q, request), picture)
	}
	if err := cmp.Or(err, out.Flush()); err != nil {
		return ofData(fmt.Errorf("cannot write the answer: %w", err))
	}
	for _, remark := range remarks {
		_, _ = fmt.Fprintln(in.Err, "Note:", remark) // the answer is already out
	}
	return nil
}

func needOf(q answer.Question) need {
	if q.DataOptional {
		return dataOptional
	}
	return dataRequired
}

// switchesOn returns those of a question's switches that are set.
func switchesOn(flags *pflag.FlagSet, q answer.Question) (on []command.Switch) {
	for _, option := range q.Switches {
		flag := flags.Lookup(string(option.Name)) // the root command answers as risk does, but has no switches
		if flag != nil && flag.Value.String() == "true" {
			on = append(on, option.Name)
		}
	}
	return on
}

// givenFlags names those on the command line.
func givenFlags(flags *pflag.FlagSet) (names []string) {
	flags.Visit(func(flag *pflag.Flag) {
		if flag.Changed { // an alias is not
			names = append(names, flag.Name)
		}
	})
	return names
}

// pictureOf returns a plot's chart, or nil if there is none.
func pictureOf(plot *view.Plot, ctx view.Context) chart.Chart {
	if plot == nil {
		return nil
	}
	panel, _ := plot.Panel(ctx) // the answer stands without it
	return panel.Chart
}

// title says what the answer is about: the data or the typed reference, and the confidence if that matters.
func title(q answer.Question, r answer.Request) string {
	title := r.Reference
	if !q.Asks.IgnoreTheData(r.Scenario) {
		unweighted := !q.Asks.Reads("weights")
		name, detail := view.Subject(r.Context, unweighted)
		title = name + " · " + detail
	}
	if q.Asks.Reads("alpha") {
		title += " · α " + tabular.Level(r.Alpha)
	}
	return title
}
