//go:build unix

package ui_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"riskscope/model/study"
)

// manual returns the text of each page, by its path.
func manual(t *testing.T) map[string]string {
	t.Helper()
	paths, _ := filepath.Glob("../docs/*.md")
	pages := map[string]string{}
	for _, path := range append(paths, "../README.md", "../CONTRIBUTING.md") {
		pages[path] = readFile(t, path)
	}
	return pages
}

// blocks returns the contents of a page's code blocks in one language.
func blocks(page, language string) (text string) {
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(page, -1) {
		text += match[1]
	}
	return text
}

// helpExamples returns the examples in the help of the program and of each command.
func helpExamples(t *testing.T) (script string) {
	t.Helper()
	for _, command := range append(listedCommands(t), "") {
		script += strings.Join(examplesOf(t, command), "\n") + "\n"
	}
	return script
}

func TestTheManualsCommandsRun(t *testing.T) {
	t.Parallel()
	pages := manual(t)
	folder := workspace(t)
	writeFile(t, folder+"/saved.json", blocks(pages["../docs/scenarios.md"], "json"))
	writeFile(t, folder+"/my.lesson", blocks(pages["../docs/lessons.md"], "lesson"))
	var script string
	for _, page := range pages {
		script += blocks(page, "sh")
	}
	lines := strings.Split(strings.TrimSpace(script+helpExamples(t)), "\n")
	for _, line := range lines {
		out, err := shell(t, folder, "rm -f risk.html; "+line).CombinedOutput()
		if err != nil || strings.Contains(string(out), "has no effect") {
			t.Errorf("%s: %v\n%s", line, err, out)
		}
	}
	if len(lines) < 40 {
		t.Errorf("only %d commands were found", len(lines))
	}
}

func TestTheManualIsWhole(t *testing.T) {
	pages := manual(t)
	for _, s := range study.Settings() {
		if !strings.Contains(pages["../docs/commands.md"], "`--"+s.Name+"`") {
			t.Errorf("docs/commands.md lacks --%s", s.Name)
		}
	}
	for path, page := range pages {
		for _, link := range regexp.MustCompile(`\]\(([^)#]+)`).FindAllStringSubmatch(page, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), link[1])); err != nil {
				t.Errorf("%s links to %s: %v", path, link[1], err)
			}
		}
	}
}
