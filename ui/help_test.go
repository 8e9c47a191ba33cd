package ui_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// listedCommands returns those that a shell would complete.
func listedCommands(t *testing.T) (names []string) {
	t.Helper()
	names = regexp.MustCompile(`(?m)^[a-z]+$`).FindAllString(output(t, "__complete help x"), -1)
	if !slices.Contains(names, "bounds") {
		t.Fatalf("the commands are %q", names)
	}
	return names
}

// examplesOf returns the examples in a command's help, each on one line.
func examplesOf(t *testing.T, command string) []string {
	t.Helper()
	match := regexp.MustCompile(`(?s)Examples:\n(.*?)\n\n`).FindStringSubmatch(output(t, command+" --help"))
	if match == nil {
		return nil
	}
	return strings.Split(strings.ReplaceAll(match[1], "\\\n", ""), "\n")
}

func TestEveryCommandsHelpFitsAndHasTwoExamples(t *testing.T) {
	unnamedKind := regexp.MustCompile(`--[a-z-]+ (VALUE|STRING)`)
	for _, command := range append(listedCommands(t), "") {
		page := output(t, command+" --help")
		for line := range strings.SplitSeq(page, "\n") {
			if utf8.RuneCountInString(line) > 80 {
				t.Errorf("%s: this line is too long: %s", command, line)
			}
		}
		if flag := unnamedKind.FindString(page); flag != "" {
			t.Errorf("%s: give %s a group and a kind in ui/internal/cli/help_groups.go", command, flag)
		}
		if examples := examplesOf(t, command); len(examples) < 2 {
			t.Errorf("%s has the examples %q", command, examples)
		}
		if byCommand := output(t, "help "+command); byCommand != page {
			t.Errorf("help %s differs from its --help:\n%s", command, byCommand)
		}
	}
}

func TestTheHelpAndTheManualPageListEveryCommand(t *testing.T) {
	page := output(t, "--help")
	manual := output(t, "help --man")
	for _, command := range listedCommands(t) {
		if !strings.Contains(page, "\n  "+command+" ") || !strings.Contains(manual, `.SS "riskscope `+command+" ") {
			t.Errorf("give %s a group in ui/internal/cli/help_groups.go", command)
		}
	}
}

func TestTheFirstScreenOfHelpIsEnoughToStart(t *testing.T) {
	first := strings.Join(strings.Split(output(t, "--help"), "\n")[:23], "\n")
	for _, want := range []string{"riskscope prices.csv", "Date,AAPL,MSFT\n", "q quits"} {
		if !strings.Contains(first, want) {
			t.Errorf("%q is not in\n%s", want, first)
		}
	}
}
