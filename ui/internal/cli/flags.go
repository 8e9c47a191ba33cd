package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/view"
)

// The values of --format.
const (
	textFormat = "text"
	jsonFormat = "json"
	csvFormat  = "csv"
)

var formats = []string{textFormat, jsonFormat, csvFormat}

// invocation holds the flags that are not settings.
type invocation struct {
	Streams
	source       data.Source
	scenario     string                       // a file's name
	lists        map[string]*data.ListOptions // by setting
	resume       bool
	format       string
	theme        string
	ascii        bool
	capabilities terminal.Capabilities
}

// usage is what a command's help says.
type usage struct {
	name, short, example string
	// settings are those that it lists, or all if nil.
	settings []study.Setting
}

// newCommand returns a command that takes files. It accepts every setting, listed or not.
func newCommand(streams Streams, u usage) (*cobra.Command, *invocation) {
	in := &invocation{Streams: streams}
	c := &cobra.Command{
		Use:     u.name + " [FILE...]",
		Short:   u.short,
		Example: u.example,
		Args:    cobra.ArbitraryArgs,
		PreRunE: func(*cobra.Command, []string) error { return in.detect() },
	}
	flags := c.Flags()
	flags.SortFlags = false
	flags.StringVar(&in.source.Sample, "sample", "", "a bundled sample, in place of files")
	offer(c, "sample", data.Loader{Samples: assets.Files()}.SampleNames())
	flags.StringVar(&in.scenario, "scenario", "", "a saved scenario `file`, which other flags override")
	flags.BoolVar(&in.resume, "resume", false, "the explorer's latest data and settings, which other flags override")
	flags.StringVar(&in.format, "format", textFormat, "the output")
	offer(c, "format", formats)
	if u.settings == nil {
		u.settings = answer.EverySetting()
	}
	for _, s := range study.Settings() {
		addSetting(c, s).Hidden = !view.Lists(u.settings, s.Name)
	}
	in.addListFlags(c)
	for _, option := range in.source.Fields() {
		flags.StringVar(option.Value, option.Name, "", option.Help)
		offer(c, option.Name, option.Choices)
	}
	flags.StringVar(&in.theme, "theme", "", "the colours; RISKSCOPE_THEME sets the default")
	offer(c, "theme", terminal.Themes)
	flags.BoolVar(&in.ascii, "ascii", false, "draw with ASCII characters only")
	return c, in
}

// addSetting gives a command the flag of a setting.
func addSetting(c *cobra.Command, s study.Setting) *pflag.Flag {
	value := &settingFlag{text: s.Text(study.Defaults()), repeatable: s.Repeatable}
	flag := c.Flags().VarPF(value, s.Name, "", s.Usage)
	if s.Switch {
		flag.NoOptDefVal = "true"
		flag.DefValue = ""
	} else {
		offer(c, s.Name, s.Choices)
	}
	return flag
}

// offer lists a flag's choices, if it has any, in its help and to the shell's completion.
func offer(c *cobra.Command, name string, choices []string) {
	if choices == nil {
		return
	}
	c.Flags().Lookup(name).Usage += " (" + strings.Join(choices, ", ") + ")"
	// Registering fails only for a flag that does not exist or is registered twice.
	_ = c.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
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
		text = f.text + ", " + text
	}
	f.text = text
	f.given = true
	return nil
}
