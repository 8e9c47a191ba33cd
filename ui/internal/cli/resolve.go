package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/data"
	"riskscope/model/spelling"
	"riskscope/model/study"
	"riskscope/ui/internal/resume"
)

// resolve returns the data and scenario that the flags ask for, over those of any scenario file.
func (in *invocation) resolve(c *cobra.Command, files []string) (saved data.Saved, err error) {
	if err := in.checkFlags(c.Flags(), files); err != nil {
		return saved, err
	}
	saved, err = in.startingPoint(c.Context())
	if err != nil {
		return saved, ofData(err)
	}
	in.overrideSource(&saved.Source, files)
	saved.Scenario, err = applySettings(c, saved.Scenario)
	if err != nil {
		return saved, err
	}
	saved.Scenario, err = in.chooseData(c, files, saved.Scenario)
	if err != nil {
		return saved, err
	}
	if _, err := saved.Scenario.Measure.At(saved.Scenario.Alpha); err != nil {
		return saved, err
	}
	return saved, cmp.Or(saved.Source.Check(), in.checkListFlags(c))
}

// startingPoint returns the scenario that the other flags override.
func (in *invocation) startingPoint(ctx context.Context) (data.Saved, error) {
	switch {
	case in.scenario != "":
		return data.ReadScenario(ctx, in.scenario)
	case in.resume:
		kept, err := resume.Default()
		if err != nil {
			return data.Saved{}, err
		}
		return kept.Last(ctx)
	}
	return data.Saved{Scenario: study.Defaults()}, nil
}

// checkFlags reports what is wrong with the command line, whatever the data.
func (in *invocation) checkFlags(flags *pflag.FlagSet, files []string) error {
	switch {
	case !slices.Contains(formats, in.format):
		return fmt.Errorf("--format is %q%s; use text, json or csv", in.format, spelling.Hint(in.format, formats))
	case flags.Changed("delta") && flags.Changed("epsilon"):
		return errors.New("--delta and --epsilon both set the radius; give one")
	case in.resume && in.scenario != "":
		return errors.New("--resume and --scenario both name a scenario; give one")
	case len(files) > 0 && in.source.Sample != "":
		return errors.New("both files and --sample were given; choose one")
	}
	return nil
}

// overrideSource replaces the data, and each way of reading it, that the command line gives.
func (in *invocation) overrideSource(source *data.Source, files []string) {
	if len(files) > 0 || in.source.Sample != "" {
		source.Paths = slices.Clip(files)
		source.Sample = in.source.Sample
	}
	given := in.source.Fields()
	for i, option := range source.Fields() {
		*option.Value = cmp.Or(*given[i].Value, *option.Value)
	}
}

// applySettings returns the scenario with every setting whose flag was given, but for those that name a file.
func applySettings(c *cobra.Command, scenario study.Scenario) (study.Scenario, error) {
	for _, setting := range study.Settings() {
		flag := c.Flags().Lookup(setting.Name)
		if _, awaitsData := listFile(c, setting.Name); !flag.Changed || awaitsData {
			continue
		}
		text := flag.Value.String()
		changed, err := data.Apply(c.Context(), setting, scenario, text)
		if err != nil {
			if data.Readable(text) { // the fault is within the file that the flag names
				return scenario, ofData(err)
			}
			return scenario, fmt.Errorf("--%w", err)
		}
		scenario = changed
	}
	return scenario, nil
}
