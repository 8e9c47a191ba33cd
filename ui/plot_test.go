//go:build unix

package ui_test

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"riskscope/ui/internal/view"
)

func TestEveryPlotMakesASlide(t *testing.T) {
	t.Parallel()
	needs := map[string]string{"periods": " --split 1999", "shock": " --shock GE=-10%"}
	for _, v := range view.All() {
		for _, p := range v.Plots {
			line := "plot " + v.Name + " " + p.Name + " --assets AA,GE,KO,XOM --from 1997 --draws 1 --output -"
			picture, stderr, status := run(line + needs[p.Name])
			if status == 1 && picture == "" && strings.Contains(stderr, ";") {
				t.Logf("%s %s needs other data: %s", v.Name, p.Name, stderr)
				continue
			}
			var slide struct {
				Title    string `xml:"title"`
				Sentence string `xml:"desc"`
			}
			if err := xml.Unmarshal([]byte(picture), &slide); err != nil || slide.Title == "" || slide.Sentence == "" {
				t.Errorf("%s gives %+v, %v: %s", line, slide, err, stderr)
			}
			if bad := regexp.MustCompile(`NaN|Inf|%!`).FindString(picture); bad != "" {
				t.Errorf("%s shows %s", line, bad)
			}
		}
	}
}

func TestASlideHoldsTheCommandsFigures(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	path := filepath.Join(folder, "tail.svg")
	line := "plot risk distribution --sample sp500 --alpha 95 --output " + path
	output(t, line)
	picture, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	const risk = "risk --sample sp500 --alpha 95"
	for _, want := range []string{
		">VaR " + percentOf(t, folder, risk, "var"), ">ES " + percentOf(t, folder, risk, "es"), "the worst 5%", "sp500",
	} {
		if !strings.Contains(string(picture), want) {
			t.Errorf("the slide lacks %q", want)
		}
	}
	for line, want := range map[string]string{
		line:               "--force",
		"plot risk":        "name a view and one of its plots",
		"plot risky bands": "use one of risk, bounds",
		"plot risk fan":    "use one of bands",
	} {
		if _, stderr, status := run(line); status != 2 || !strings.Contains(stderr, want) {
			t.Errorf("%s ends with %d and %q, want %q", line, status, stderr, want)
		}
	}
}
