// Command riskscope explores market risk in the terminal.
package main

import (
	"os"

	"riskscope/ui"
)

func main() { os.Exit(ui.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
