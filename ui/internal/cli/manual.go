package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"riskscope/ui/internal/help"
)

var closingSections = []help.Section{
	{Title: "ENVIRONMENT", Entries: []help.Entry{
		{Term: "RISKSCOPE_THEME", Meaning: "the default of --theme"},
		{Term: "NO_COLOR", Meaning: "if it is set, nothing is coloured"},
	}},
	{Title: "EXIT STATUS", Entries: []help.Entry{
		{Term: "0", Meaning: "success"},
		{Term: "1", Meaning: "the data could not be read, or cannot answer the question"},
		{Term: "2", Meaning: "a command, a flag or a value is wrong"},
		{Term: "130", Meaning: "interrupted"},
	}},
}

func manualOf(root *cobra.Command) help.Manual {
	root.InitDefaultHelpFlag()
	root.InitDefaultVersionFlag()
	manual := help.Manual{
		Summary: "explore market risk in the terminal",
		Version: root.Version,
		Program: outlineOf(root),
		Closing: closingSections,
	}
	manual.Program.Sections = slices.Concat(firstSteps, sharedFlagSections(root))
	for _, group := range commandGroups {
		for _, name := range group.names {
			manual.Commands = append(manual.Commands, outlineOf(subcommand(root, name)))
		}
	}
	return manual
}
