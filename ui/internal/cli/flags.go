package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/terminal"
)

// invocation holds the flags that are not settings.
type invocation struct {
	Streams
	source           data.Source
	scenario, format string
	theme            string
	ascii            bool
	capabilities     terminal.Capabilities
}

// newCommand returns a command that takes files. It accepts every setting, and
// its help lists those given, or all if that is nil.
func newCommand(streams Streams, name, short string, settings []string, example string) (*cobra.Command, *invocation) {
	c := &cobra.Command{Use: name + " [FILE...]", Short: short, Example: "  " + strings.ReplaceAll(example, "\n", "\n  "), Args: cobra.ArbitraryArgs}
	in, flags := &invocation{Streams: streams}, c.Flags()
	flags.SortFlags = false
	// Registering fails only for a flag that does not exist or is registered twice.
	complete := func(name string, choices []string) string {
		if choices == nil {
			return ""
		}
		_ = c.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
		return " (" + strings.Join(choices, ", ") + ")"
	}
	text := func(to *string, name, value, usage string, choices []string) {
		flags.StringVar(to, name, value, usage)
		flags.Lookup(name).Usage += complete(name, choices)
	}
	text(&in.source.Sample, "sample", "", "a bundled sample, in place of files", data.Loader{Samples: assets.Files()}.SampleNames())
	text(&in.scenario, "scenario", "", "a saved scenario `file`, which other flags override", nil)
	text(&in.format, "format", "text", "the output", []string{"text", "json", "csv"})
	for _, s := range study.Settings() {
		flag := flags.VarPF(&settingFlag{text: s.Text(study.Defaults()), repeatable: s.Repeatable}, s.Name, "", s.Usage)
		if flag.Hidden = settings != nil && !slices.Contains(settings, s.Name) || s.Name == "locked"; s.Switch {
			flag.NoOptDefVal, flag.DefValue = "true", ""
		} else {
			flag.Usage += complete(s.Name, s.Choices)
		}
	}
	for _, option := range in.source.Fields() {
		text(option.Value, option.Name, "", option.Help, option.Choices)
	}
	text(&in.theme, "theme", "", "the colours; RISKSCOPE_THEME sets the default", terminal.Themes)
	c.PreRunE = func(*cobra.Command, []string) error { return in.detect() }
	flags.BoolVar(&in.ascii, "ascii", false, "draw with ASCII characters only")
	return c, in
}

// settingFlag keeps a setting's text until a scenario is there to apply it to.
type settingFlag struct {
	text              string
	repeatable, given bool
}

func (f *settingFlag) String() string { return f.text }
func (*settingFlag) Type() string     { return "value" }

func (f *settingFlag) Set(text string) error {
	if f.repeatable && f.given {
		text = f.text + "," + text
	}
	f.text, f.given = text, true
	return nil
}

// resolve returns the data and scenario that the flags ask for, over those of any scenario file.
func (in *invocation) resolve(ctx context.Context, c *cobra.Command, files []string) (saved data.Saved, err error) {
	flags := c.Flags()
	switch {
	case !slices.Contains([]string{"text", "json", "csv"}, in.format):
		return saved, fmt.Errorf("--format is %q; use text, json or csv", in.format)
	case flags.Changed("delta") && flags.Changed("epsilon"):
		return saved, errors.New("--delta and --epsilon both set the radius; give one")
	case len(files) > 0 && in.source.Sample != "":
		return saved, errors.New("both files and --sample were given; choose one")
	}
	if saved.Scenario = study.Defaults(); in.scenario != "" {
		if saved, err = data.ReadScenario(ctx, in.scenario); err != nil {
			return saved, ofData(err)
		}
	}
	if len(files) > 0 || in.source.Sample != "" {
		saved.Source.Paths, saved.Source.Sample = slices.Clip(files), in.source.Sample
	}
	for i, option := range saved.Source.Fields() {
		*option.Value = cmp.Or(*in.source.Fields()[i].Value, *option.Value)
	}
	for _, s := range study.Settings() {
		if flag := flags.Lookup(s.Name); flag.Changed {
			if saved.Scenario, err = data.Apply(ctx, s, saved.Scenario, flag.Value.String()); err != nil && data.Readable(flag.Value.String()) {
				return saved, ofData(err)
			} else if err != nil {
				return saved, fmt.Errorf("--%w", err)
			}
		}
	}
	if _, err := saved.Scenario.Measure.At(saved.Scenario.Alpha); err != nil {
		return saved, err
	}
	return saved, saved.Source.Check()
}
