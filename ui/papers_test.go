//go:build unix

package ui_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// papersCommands returns each command that the page on the papers quotes, once.
func papersCommands(t *testing.T) (lines []string) {
	t.Helper()
	quoted := regexp.MustCompile("`(riskscope [^`]+)`")
	for _, match := range quoted.FindAllStringSubmatch(readFile(t, "../docs/papers.md"), -1) {
		lines = append(lines, match[1])
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

func TestThePapersCommandsRun(t *testing.T) {
	t.Parallel()
	lines := papersCommands(t)
	if len(lines) == 0 {
		t.Fatal("no command was found")
	}
	for _, line := range lines {
		t.Run(line, func(t *testing.T) {
			out, err := shell(t, workspace(t), line).CombinedOutput()
			if err != nil || strings.Contains(string(out), "has no effect") {
				t.Errorf("%v\n%s", err, out)
			}
		})
	}
}
