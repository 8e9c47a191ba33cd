package cli

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/model/study"
	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/view"
)

func simulateCommand(streams Streams) *cobra.Command {
	var settings []study.Setting
	for _, name := range []string{"simulate", "size", "dependence", "seed"} {
		setting, _ := study.Lookup(name)
		settings = append(settings, setting)
	}
	c, in := newCommand(streams, usage{
		name:  "simulate",
		short: "Write made-up losses as CSV",
		example: "riskscope simulate --simulate student-t:0,1,4 --size 500\n" +
			"riskscope simulate --simulate 'A=normal:0,1;B=pareto:3' --dependence gumbel:2 --seed 7",
		settings: settings,
	})
	c.Use = "simulate [SPEC]"
	c.Long = c.Short + ".\n" + settings[0].Help
	c.Flags().VisitAll(func(flag *pflag.Flag) { // no file is read, and nothing is drawn
		isGeneral := slices.Contains([]string{"scenario", "resume", "format"}, flag.Name)
		flag.Hidden = !isGeneral && !view.Lists(settings, flag.Name)
	})
	c.Args = cobra.MaximumNArgs(1)
	c.RunE = func(c *cobra.Command, args []string) error { return in.simulate(c, args, settings) }
	return c
}

// simulate writes the draws. Only the given settings bear on them.
func (in *invocation) simulate(c *cobra.Command, args []string, settings []study.Setting) error {
	for _, spec := range args {
		if c.Flags().Changed("simulate") {
			return fmt.Errorf("both %q and --simulate were given; choose one", spec)
		}
		if err := c.Flags().Set("simulate", spec); err != nil {
			return err
		}
	}
	saved, err := in.resolve(c, nil)
	if err != nil {
		return err
	}
	if saved.Scenario.Simulate == "" {
		return errors.New("there is nothing to simulate; give a distribution, as in riskscope simulate normal:0,1")
	}
	bar := newProgress(in.Err, in.look(in.Err))
	if !isTerminal(in.Out) { // or else the rows show that it is at work
		bar.watch()
	}
	defer bar.clear()
	draws := answer.DrawsOf(study.New(nil).Ask(c.Context(), saved.Scenario), settings, givenFlags(c.Flags()))
	out := bufio.NewWriter(in.Out)
	write := draws.WriteCSV
	if in.format == jsonFormat {
		write = draws.WriteJSON
	}
	if err := cmp.Or(write(out), out.Flush()); err != nil {
		return ofData(fmt.Errorf("cannot write the losses: %w", err))
	}
	bar.clear()
	for _, note := range draws.Notes {
		_, _ = fmt.Fprintln(in.Err, "Note:", note) // the losses are already out
	}
	return nil
}

// chooseData lets files or a sample on the command line replace a scenario's simulation, and refuses one
// that cannot be drawn.
func (in *invocation) chooseData(c *cobra.Command, files []string, s study.Scenario) (study.Scenario, error) {
	if s.Simulate == "" {
		return s, nil
	}
	if len(files) == 0 && in.source.Sample == "" {
		for _, option := range in.source.Fields() {
			if *option.Value != "" {
				return s, fmt.Errorf("--%s says how to read a file, and a simulation reads none; leave it out",
					option.Name)
			}
		}
		if err := s.CheckSimulation(); err != nil {
			return s, fmt.Errorf("--%w", err)
		}
		return s, nil
	}
	if c.Flags().Changed("simulate") {
		return s, errors.New("--simulate stands in for files and --sample; give only one of them, " +
			"and put quotes around a specification that has spaces, ; or *")
	}
	s.Simulate = ""
	return s, nil
}
