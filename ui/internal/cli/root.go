package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/explorer"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/resume"
)

// newRoot returns the explorer's command, with all the others under it.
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
	for _, q := range answer.Questions() {
		root.AddCommand(questionCommand(streams, q))
	}
	root.AddCommand(simulateCommand(streams))
	root.AddCommand(reportCommand(streams), plotCommand(streams), learnCommand(streams))
	root.SetHelpFunc(showHelp)
	root.SetHelpCommand(helpCommand())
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
