package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"riskscope/model/spelling"
)

// addCompletion adds cobra's command for the shells' scripts, and gives it help like that of the others.
func addCompletion(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	c := subcommand(root, "completion")
	c.Use = "completion bash|zsh|fish|powershell"
	c.Short = "Write the script that lets a shell complete commands and flags"
	c.Long = c.Short + "."
	c.Example = "riskscope completion bash > riskscope.bash  # then source it\n" +
		"riskscope completion zsh > _riskscope       # in a folder of $fpath"
	c.Args = cobra.ArbitraryArgs
	c.RunE = func(c *cobra.Command, shells []string) error {
		if len(shells) == 0 {
			return c.Help()
		}
		hint := spelling.Hint(shells[0], commandNames(c))
		return fmt.Errorf("%q is not a shell%s; use bash, zsh, fish or powershell", shells[0], hint)
	}
	for _, shell := range c.Commands() {
		shell.SetHelpFunc(showSteps)
	}
}

// showSteps prints a shell's help as cobra wrote it, since it holds commands that must not be wrapped.
func showSteps(c *cobra.Command, _ []string) { c.Print(c.Long) }
