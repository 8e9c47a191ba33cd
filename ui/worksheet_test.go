//go:build unix

package ui_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestAWorksheetKeepsItsAnswersForTheLastPage(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	path := filepath.Join(folder, "sheet.html")
	writeFile(t, folder+"/my.lesson", `title: A <b>quiz</b>
sample: sp500
---
view: risk distribution
say: Look.
ask: What is VaR at 95%?
then: alpha 95
number: VaR
---
say: VaR is {VaR}.
meanwhile: plot
hide: ES
title: My own title
ask: What is ES?
choice: More
choice: Less
answer: a
reply: It is {ES}.
---
say: Again?
hide:
ask: What is ES?
number: ES
`)
	output(t, "learn "+folder+"/my.lesson --output "+path)
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	questions, answers, _ := strings.Cut(string(page), `<div id="answers">`)
	for _, key := range []string{"var", "es"} {
		figure := percentOf(t, folder, "risk --sample sp500 --alpha 95", key)
		if strings.Contains(questions, figure) || !strings.Contains(answers, " "+figure+"</text>") {
			t.Errorf("%s, %s, must be in the answers, and nowhere before", key, figure)
		}
	}
	before := percentOf(t, folder, "risk --sample sp500", "var")
	for _, want := range []string{
		"A &lt;b&gt;quiz", "<li>b) Less</li>", ">VaR " + before,
		"VaR is [your answer to 1].", ">VaR ?<", "My own title",
	} {
		if !strings.Contains(questions, want) {
			t.Errorf("the questions lack %q", want)
		}
	}
	for line, want := range map[string]string{
		"learn var --output " + path: "--force",
		"learn --output " + path:     "name a lesson",
	} {
		if _, stderr, status := run(line); status != 2 || !strings.Contains(stderr, want) {
			t.Errorf("%s ends with %d and %q, want %q", line, status, stderr, want)
		}
	}
}

func TestEveryLessonMakesAWorksheet(t *testing.T) {
	t.Parallel()
	for line := range strings.Lines(output(t, "learn")) {
		name := strings.Fields(line)[0]
		page := output(t, "learn "+name+" --output -")
		bad := regexp.MustCompile(`NaN|Inf\b|%!|undefined`).FindString(page)
		if bad != "" || !strings.Contains(page, "<svg") {
			t.Errorf("the worksheet of %s has no plot, or shows %q", name, bad)
		}
	}
}
