package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"riskscope/data"
	"riskscope/model/spelling"
	"riskscope/model/study"
)

// listSettings may name a file, which is read against the data.
var listSettings = []string{"weights", "benchmark", "groups"}

// listOptions are the ways of reading that such a file has a flag of its own for, as in --weights-sheet.
var listOptions = []string{"decimal", "separator", "encoding", "sheet"}

var unpricedChoices = []string{"cash", "drop"}

// addListFlags gives a command the flags for the files of holdings and groups.
// Those for a way of reading are not in the help, since a message offers one when it is needed.
func (in *invocation) addListFlags(c *cobra.Command) {
	flags := c.Flags()
	in.lists = map[string]*data.ListOptions{}
	for _, setting := range listSettings {
		in.lists[setting] = &data.ListOptions{}
		for _, option := range in.lists[setting].Fields() {
			if name := setting + "-" + option.Name; slices.Contains(listOptions, option.Name) {
				flags.StringVar(option.Value, name, "", option.Help)
				flags.Lookup(name).Hidden = true
			}
		}
	}
	flags.StringVar(&in.lists["weights"].Unpriced, "unpriced", "", "what becomes of holdings that the data lacks")
	offer(c, "unpriced", unpricedChoices)
	flags.Lookup("unpriced").Hidden = flags.Lookup("weights").Hidden && c.Name() != "inspect"
	flags.StringVar(&in.lists["benchmark"].Unpriced, "benchmark-unpriced", "", "the same for the benchmark")
	flags.Lookup("benchmark-unpriced").Hidden = true
}

// listFile returns the file that a setting's flag names, if it names one.
func listFile(c *cobra.Command, setting string) (path string, named bool) {
	flag := c.Flags().Lookup(setting)
	if !flag.Changed || !slices.Contains(listSettings, setting) {
		return "", false
	}
	info, err := os.Stat(flag.Value.String())
	return flag.Value.String(), err == nil && !info.IsDir()
}

// checkListFlags reports a flag for a list that has no meaning, or no file.
func (in *invocation) checkListFlags(c *cobra.Command) error {
	for _, setting := range listSettings {
		in.lists[setting].Unpriced = strings.ToLower(in.lists[setting].Unpriced)
		options := *in.lists[setting]
		if options.Unpriced != "" && !slices.Contains(unpricedChoices, options.Unpriced) {
			hint := spelling.Hint(options.Unpriced, unpricedChoices)
			return fmt.Errorf("--%s is %q%s; use cash or drop", unpricedFlag(setting), options.Unpriced, hint)
		}
		if err := options.Check(); err != nil {
			return inOwnFlags(setting, err)
		}
		if _, named := listFile(c, setting); options != (data.ListOptions{}) && !named {
			const problem = "--%s is for a file; name one with --%s, or leave it out"
			return fmt.Errorf(problem, firstListFlag(c, setting), setting)
		}
	}
	return nil
}

func firstListFlag(c *cobra.Command, setting string) string {
	for _, option := range listOptions {
		if name := setting + "-" + option; c.Flags().Changed(name) {
			return name
		}
	}
	return unpricedFlag(setting)
}

func unpricedFlag(setting string) string {
	if setting == "benchmark" {
		return "benchmark-unpriced"
	}
	return "unpriced"
}

// inOwnFlags makes an error offer the flags for a list, since those for the data might spoil its reading.
func inOwnFlags(setting string, err error) error {
	message := err.Error()
	for _, option := range listOptions {
		message = strings.ReplaceAll(message, "--"+option, "--"+setting+"-"+option)
	}
	if message == err.Error() {
		return err
	}
	return errors.New(message)
}

// applyLists reads the files of holdings and groups, against the data if there is any.
func (in *invocation) applyLists(c *cobra.Command, o *opened) (err error) {
	for _, name := range listSettings {
		path, named := listFile(c, name)
		setting, _ := study.Lookup(name)
		switch {
		case !named:
			continue
		case o.set == nil || o.Scenario.Simulate != "":
			o.Scenario, err = data.Apply(c.Context(), setting, o.Scenario, path)
		default:
			notional := o.Scenario.Notional
			o.set, o.Scenario, err = o.set.Apply(c.Context(), setting, o.Scenario, path, *in.lists[name])
			if c.Flags().Changed("notional") { // even to none
				o.Scenario.Notional = notional
			}
		}
		if err != nil {
			return ofData(inOwnFlags(name, err))
		}
	}
	return nil
}

// loadSparingly is for data that --decimal does not fit, when there is a file of holdings that it may be meant for.
func (in *invocation) loadSparingly(c *cobra.Command, o *opened, refusal error) (*data.Set, error) {
	weights := in.lists["weights"]
	if _, named := listFile(c, "weights"); !named || in.source.Decimal == "" || weights.Decimal != "" {
		return nil, refusal
	}
	o.Source.Decimal = ""
	set, err := o.load(c.Context())
	if err != nil {
		return nil, refusal
	}
	weights.Decimal = in.source.Decimal
	const note = "The decimal mark that was given fits the holdings only, and not the data."
	set.Panel.Notes = append(set.Panel.Notes, note)
	return set, nil
}
