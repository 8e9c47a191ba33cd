package help_test

import (
	"strings"
	"testing"

	"riskscope/ui/internal/help"
)

var page = help.Page{
	Command:   "tool",
	Arguments: "[FILE]",
	About:     "It measures δ for a student-t and for every other family that is known.",
	Examples:  []string{"tool  # start", "tool prices.csv --weights A=0.6,B=0.4 --alpha 97.5% --horizon 10"},
	Sections: []help.Section{{
		Title: "Flags",
		Entries: []help.Entry{
			{Term: "--a N", Meaning: "one two three four five six seven eight nine ten"},
			{Term: "--be", Meaning: ".5 is a half"},
		},
	}},
}

func TestTextWrapsAtSpacesAndContinuesCommands(t *testing.T) {
	const want = `It measures δ for a student-t and for every
other family that is known.

Usage: tool [FILE]

Examples:
  tool  # start
  tool prices.csv --weights A=0.6,B=0.4 \
    --alpha 97.5% --horizon 10

Flags:
  --a N
      one two three four five six seven eight
      nine ten
  --be
      .5 is a half
`
	if got := (help.Screen{Width: 45}).Text(page); got != want {
		t.Errorf("the page is\n%s", got)
	}
}

func TestMeaningsStandBesideTheirTermsWhereThereIsRoom(t *testing.T) {
	if got := (help.Screen{Width: 80}).Text(page); !strings.Contains(got, "  --be                    .5 is a half\n") {
		t.Errorf("the page is\n%s", got)
	}
}

func TestTheManualKeepsWhatRoffWouldChange(t *testing.T) {
	got := help.Manual{Summary: "measure", Version: "v1", Program: page}.Roff()
	for _, want := range []string{`.TH TOOL 1 "" "tool v1"`, `\[u03B4]`, `\fB\-\-a N\fP`, "\n\\&.5 is a half\n"} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in\n%s", want, got)
		}
	}
}
