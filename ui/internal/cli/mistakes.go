package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/spelling"
)

// otherNames are what other tools call our flags.
var otherNames = map[string]string{
	"confidence": "--alpha",
	"level":      "--alpha",
	"start":      "--from",
	"end":        "--to",
	"value":      "--notional",
	"holdings":   "--weights",
	"json":       "--format json",
	"csv":        "--format csv",
}

// otherCommands are words that a newcomer may try for our commands.
var otherCommands = map[string]string{
	"var":     "risk",
	"es":      "risk",
	"cvar":    "risk",
	"lesson":  "learn",
	"lessons": "learn",
	"version": "--version",
}

// checkSampleName reports a sample's name where a file's belongs.
func checkSampleName(files []string) error {
	for _, name := range (data.Loader{Samples: assets.Files()}).SampleNames() {
		if slices.Contains(files, name) && !exists(name) {
			return fmt.Errorf("%q is not a file (did you mean --sample %s?)", name, name)
		}
	}
	return nil
}

// flagError adds to a fault in the flags what was likely meant, and where to look.
func flagError(c *cobra.Command, err error) error {
	hint := ""
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		hint = flagHint(c, unknown)
	}
	return fmt.Errorf("%w%s; see %s --help", err, hint, c.CommandPath())
}

func flagHint(c *cobra.Command, unknown *pflag.NotExistError) string {
	typed := unknown.GetSpecifiedName()
	if letters := unknown.GetSpecifiedShortnames(); letters != "" { // a long name after one dash
		typed, _, _ = strings.Cut(letters, "=")
	}
	if meant, known := otherNames[typed]; known {
		return " (did you mean " + meant + "?)"
	}
	if owners := commandsWith(wholeTree(c), typed); owners != nil && c.Flags().Lookup(typed) == nil {
		return " (it belongs to " + strings.Join(owners, " and ") + ")"
	}
	var names []string
	c.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	return strings.Replace(spelling.Hint(typed, names), "mean ", "mean --", 1)
}

func commandsWith(root *cobra.Command, flag string) (names []string) {
	for _, c := range root.Commands() {
		if c.Flags().Lookup(flag) != nil {
			names = append(names, c.Name())
		}
	}
	return names
}

func commandNames(root *cobra.Command) (names []string) {
	for _, c := range root.Commands() {
		if !c.Hidden {
			names = append(names, c.Name())
		}
	}
	return names
}

// checkCommand reports a first word that neither looks like a path nor is one.
func checkCommand(root *cobra.Command, word string) error {
	if word == standardStream || strings.ContainsAny(word, `./\`) || exists(word) {
		return nil
	}
	const problem = "%q is neither a command nor a file%s; see riskscope --help"
	if meant, known := otherCommands[strings.ToLower(word)]; known {
		return fmt.Errorf(problem, word, " (did you mean "+meant+"?)")
	}
	names := commandNames(wholeTree(root))
	entries, _ := os.ReadDir(".") // then only commands are offered
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return fmt.Errorf(problem, word, spelling.Hint(word, names))
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// listFlags take several items, which the shell parts from them at a space.
var listFlags = []string{
	"weights", "benchmark", "assets", "locked", "pair", "shock", "what-if", "volatility", "fx", "groups",
	"model", "blend", "expert", "trust", "split", "direction", "mean-range", "sd-range",
}

// checkSplitList reports a word on the command line that is no file, and follows a list that it must be part of.
func checkSplitList(args, files []string) error {
	isStray := func(word string) bool {
		return slices.Contains(files, word) && word != standardStream && !exists(word) && !looksLikePath(word)
	}
	for i, arg := range args {
		name, first, joined := strings.Cut(arg, "=")
		rest := args[i+1:]
		if !slices.Contains(listFlags, strings.TrimPrefix(name, "--")) || !strings.HasPrefix(name, "--") {
			continue
		}
		if !joined && len(rest) > 0 {
			first, rest = rest[0], rest[1:]
		}
		items := []string{strings.Trim(first, ",")}
		for ; len(rest) > 0 && isStray(rest[0]); rest = rest[1:] {
			items = append(items, strings.Trim(rest[0], ","))
		}
		if len(items) > 1 {
			return fmt.Errorf("%q is not a file; join a list with commas and no spaces, as in %s %s",
				items[1], name, strings.Join(items, ","))
		}
	}
	return nil
}

func looksLikePath(word string) bool {
	return !strings.Contains(word, "=") && (data.Readable(word) || strings.ContainsAny(word, `/\`))
}
