package cli

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/model/spelling"
	"riskscope/ui/internal/help"
)

// firstSteps follow the program's examples, and with them fill a first screen of 24 lines.
var firstSteps = []help.Section{
	{
		Title:  "A file of prices looks like this",
		Sample: []string{"Date,AAPL,MSFT", "2024-01-02,185.64,370.87", "2024-01-03,184.25,370.60"},
		Prose:  "Most exports open as they are; riskscope inspect FILE shows how one was read.",
	},
	{Prose: "In the explorer, the arrows change a setting, : finds anything, ? explains what you see, and q quits."},
}

// lastSteps end the program's help, which is all that a terminal shows once it has scrolled.
var lastSteps = help.Section{
	Prose: "To start, run riskscope, or riskscope FILE. riskscope COMMAND --help gives a command's examples, " +
		"and only the flags that it uses.",
}

func showHelp(c *cobra.Command, _ []string) {
	out := c.OutOrStdout()
	width, onTerminal := terminalWidth(out)
	if onTerminal {
		enableEscapes(out)
	} else {
		width = usualWidth
	}
	page := pageOf(c)
	if !c.HasParent() {
		page.Sections = append(page.Sections, lastSteps)
	}
	screen := help.Screen{Width: width, Bold: onTerminal}
	_, _ = io.WriteString(out, screen.Text(page)) // cobra's help cannot fail
}

func pageOf(c *cobra.Command) help.Page {
	page := outlineOf(c)
	if !c.HasParent() {
		page.Sections = slices.Concat(firstSteps, commandSections(wholeTree(c)))
	}
	page.Sections = append(page.Sections, sharedFlagSections(c)...)
	return page
}

// outlineOf returns a command's page without the flags that all share.
func outlineOf(c *cobra.Command) help.Page {
	_, arguments, _ := strings.Cut(c.Use, " ")
	page := help.Page{
		Command:   c.CommandPath(),
		Arguments: strings.TrimSpace(arguments + " [FLAGS]"),
		About:     cmp.Or(c.Long, c.Short+"."),
	}
	for line := range strings.Lines(c.Example) {
		page.Examples = append(page.Examples, strings.TrimSpace(line))
	}
	if c.Name() == "plot" {
		page.Sections = append(page.Sections, plotSection())
	}
	if own := ownFlags(c); own != nil {
		page.Sections = append(page.Sections, help.Section{Title: "Flags of " + c.Name(), Entries: own})
	}
	return page
}

func commandSections(root *cobra.Command) (sections []help.Section) {
	for _, group := range commandGroups {
		section := help.Section{Title: group.title}
		for _, name := range group.names {
			section.Entries = append(section.Entries, help.Entry{Term: name, Meaning: subcommand(root, name).Short})
		}
		sections = append(sections, section)
	}
	return sections
}

// subcommand returns the command of a name, or nil.
func subcommand(root *cobra.Command, name string) *cobra.Command {
	for _, c := range root.Commands() {
		if c.Name() == name {
			return c
		}
	}
	return nil
}

func ownFlags(c *cobra.Command) (entries []help.Entry) {
	c.Flags().VisitAll(func(flag *pflag.Flag) {
		if !flag.Hidden && !isShared(flag.Name) {
			kind, _ := pflag.UnquoteUsage(flag)
			entries = append(entries, flagEntry(flag, strings.ToUpper(kind)))
		}
	})
	return entries
}

func isShared(name string) bool {
	return slices.ContainsFunc(flagGroups, func(group flagGroup) bool {
		return slices.ContainsFunc(group.flags, func(flag string) bool { return strings.Fields(flag)[0] == name })
	})
}

func sharedFlagSections(c *cobra.Command) (sections []help.Section) {
	for _, group := range flagGroups {
		section := help.Section{Title: group.title}
		for _, listed := range group.flags {
			name, kind, _ := strings.Cut(listed, " ")
			if flag := c.Flags().Lookup(name); flag != nil && !flag.Hidden {
				section.Entries = append(section.Entries, flagEntry(flag, kind))
			}
		}
		if section.Entries != nil {
			sections = append(sections, section)
		}
	}
	return sections
}

func flagEntry(flag *pflag.Flag, kind string) help.Entry {
	term := strings.TrimSpace("--" + flag.Name + " " + kind)
	if flag.Shorthand != "" {
		term = "-" + flag.Shorthand + ", " + term
	}
	_, meaning := pflag.UnquoteUsage(flag)
	if flag.DefValue != "" && flag.DefValue != "false" {
		meaning += " (default " + flag.DefValue + ")"
		meaning = strings.Replace(meaning, ") (default", "; default", 1) // after a list of choices
	}
	return help.Entry{Term: term, Meaning: meaning}
}

// helpCommand stands in for cobra's, which takes a misspelt name for a success.
func helpCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "help [COMMAND]",
		Short:   "Show this help or a command's, or write the manual page",
		Example: "riskscope help bounds\nriskscope help --man > riskscope.1",
		ValidArgsFunction: func(c *cobra.Command, _ []string, _ string) ([]string, cobra.ShellCompDirective) {
			return commandNames(c.Root()), cobra.ShellCompDirectiveNoFileComp
		},
	}
	man := c.Flags().Bool("man", false, "write the manual page, for man -l")
	c.RunE = func(c *cobra.Command, names []string) error {
		if *man {
			_, err := io.WriteString(c.OutOrStdout(), manualOf(c.Root()).Roff())
			return ofData(err)
		}
		return helpWith(c.Root(), names)
	}
	return c
}

func helpWith(root *cobra.Command, names []string) error {
	topic, _, _ := root.Find(names) // the root takes any argument, so there is no error
	if len(names) > 0 && topic == root {
		hint := spelling.Hint(names[0], commandNames(root))
		return fmt.Errorf("%q is not a command%s; see riskscope --help", names[0], hint)
	}
	topic.InitDefaultHelpFlag()
	topic.InitDefaultVersionFlag()
	return topic.Help()
}
