package cli

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/explorer"
	"riskscope/ui/internal/heap"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/resume"
)

// newRoot returns the explorer's command, with those that the arguments name under it.
// To make them all, with their flags, would take a third of a short run.
func newRoot(args []string, streams Streams) *cobra.Command {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // on Windows, a double click opens the explorer
	root, in := newCommand(streams, usage{
		name:  "riskscope",
		short: "Explore market risk in the terminal",
		example: "riskscope                                    # explore a sample\n" +
			"riskscope prices.csv                         # explore your own prices\n" +
			"riskscope AAPL.csv MSFT.csv --weights 60,40  # with your own weights\n" +
			"riskscope risk prices.csv --alpha 97.5%      # print one answer\n" +
			"riskscope learn                              # take a lesson",
	})
	root.Use = "riskscope [COMMAND] [FILE...]"
	root.Long = "riskscope shows a portfolio's VaR and ES, and how far doubt about the model can move them. " +
		"With no command it opens the explorer, or in a pipe prints the risk."
	root.Version = version()
	root.SilenceErrors = true
	root.SilenceUsage = true
	root.SetFlagErrorFunc(flagError)
	root.PersistentPreRunE = func(_ *cobra.Command, files []string) error {
		return cmp.Or(checkSplitList(args, files), checkSampleName(files))
	}
	root.SetArgs(append([]string{}, args...)) // with nil, cobra would read os.Args
	root.SetOut(streams.Out)
	root.SetErr(streams.Err)
	root.RunE = in.runRoot
	root.SetHelpFunc(showHelp)
	root.SetHelpCommand(helpCommand())
	addCommands(root, streams, func(name string) bool { return slices.Contains(args, name) })
	if slices.ContainsFunc(args, isAboutCommands) {
		wholeTree(root)
	}
	return root
}

// isAboutCommands reports the name of a command that needs all the others.
func isAboutCommands(arg string) bool {
	return arg == "help" || arg == "completion" || strings.HasPrefix(arg, cobra.ShellCompRequestCmd)
}

func addCommands(root *cobra.Command, streams Streams, isWanted func(name string) bool) {
	add := func(name string, build func(Streams) *cobra.Command) {
		if isWanted(name) && subcommand(root, name) == nil {
			root.AddCommand(build(streams))
		}
	}
	for _, q := range answer.Questions() {
		add(string(q.Name), func(streams Streams) *cobra.Command { return questionCommand(streams, q) })
	}
	add("simulate", simulateCommand)
	add(string(command.Report), reportCommand)
	add(string(command.Plot), plotCommand)
	add("learn", learnCommand)
}

// wholeTree returns a command's root with every command under it, to be described and not run.
func wholeTree(c *cobra.Command) *cobra.Command {
	root := c.Root()
	addCommands(root, Streams{}, func(string) bool { return true })
	root.InitDefaultHelpCmd()
	addCompletion(root)
	return root
}

func (in *invocation) runRoot(c *cobra.Command, files []string) error {
	if len(files) > 0 {
		if err := checkCommand(c, files[0]); err != nil {
			return err
		}
	}
	if !isTerminal(in.Out) || c.Flags().Changed("format") {
		return in.answer(c, files, answer.Named(command.Risk))
	}
	return in.explore(c, files, "", nil)
}

// explore opens the explorer, on a tab and with a lesson if they are given.
func (in *invocation) explore(c *cobra.Command, files []string, tab string, l *lesson.Lesson) error {
	heap.Prepare() // for all that may be opened and asked
	o, err := in.open(c, files, dataRequired)
	if err != nil {
		return err
	}
	scenario, remark, err := explorer.Fit(o.context(c).Query)
	if err != nil {
		return ofData(err)
	}
	kept, _ := resume.Default() // with no home there is nowhere to keep anything, and --resume says so
	return ofData(explorer.Run(c.Context(), in.Out, explorer.Options{
		Loader:   o.loader,
		Set:      o.set,
		Study:    o.study,
		Scenario: scenario,
		Remark:   remark,
		View:     cmp.Or(tab, o.View),
		Lesson:   l,
		Theme:    in.look(in.Out),
		Guessed:  in.capabilities.Guessed,
		Kept:     kept,
	}))
}
