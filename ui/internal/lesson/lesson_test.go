package lesson

import (
	"bytes"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

func TestEveryLessonPlaysToItsEnd(t *testing.T) {
	lessons, err := Bundled(assets.Files())
	if err != nil || len(lessons) < 10 {
		t.Fatalf("%d lessons, with the error %v", len(lessons), err)
	}
	for _, l := range lessons {
		var text bytes.Buffer
		if err := l.Transcript(t.Context(), &text, data.Loader{Samples: assets.Files()}); err != nil {
			t.Errorf("%s: %v", l.Name, err)
		}
		if bad := regexp.MustCompile(`[{}]|NaN|undefined`).Find(text.Bytes()); bad != nil {
			t.Errorf("%s shows %s:\n%s", l.Name, bad, &text)
		}
	}
}

const own = `title: Ten losses
data: ten.csv
---
set: alpha 0.8
say: VaR is {VaR}, and ES is
  {ES / VaR} times that.
ask: Does VaR rise at 90%?
then: alpha 0.9
answer: VaR > start.VaR
reply: It is {VaR}.
---
say: Now lower it.
goal: VaR <= 5
hint: It is {VaR}.
solution: alpha 0.5
reply: Reached.
`

// openOwn reads the lesson above from a file, with the losses 1 to 10 beside it.
func openOwn(t *testing.T) (*Lesson, *study.Study) {
	t.Helper()
	return open(t, own)
}

func open(t *testing.T, lesson string) (*Lesson, *study.Study) {
	t.Helper()
	folder := t.TempDir()
	files := map[string]string{"my.lesson": lesson, "ten.csv": "Loss\n3\n9\n1\n4\n7\n2\n10\n6\n5\n8\n"}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	l, err := Find(assets.Files(), filepath.Join(folder, "my.lesson"))
	if err != nil {
		t.Fatal(err)
	}
	_, s, err := l.Load(t.Context(), data.Loader{})
	if err != nil {
		t.Fatal(err)
	}
	return l, s
}

func TestAWrongGuessIsToldTheAnswer(t *testing.T) {
	l, s := openOwn(t)
	step := l.Steps[0]
	got, err := step.Read(s.Ask(t.Context(), step.Start), No)
	want := Page{
		Say:     "VaR is 8.00, and ES is 1.19 times that.",
		Ask:     "Does VaR rise at 90%?",
		Answer:  "yes",
		Verdict: "Not so: the answer is yes.",
		Reply:   "It is 9.00.",
		Done:    true,
	}
	if !reflect.DeepEqual(got, want) || err != nil {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}

func TestAGoalGivesItsHintUntilItIsMet(t *testing.T) {
	l, s := openOwn(t)
	before, after, err := l.Steps[1].play(t.Context(), s)
	if err != nil {
		t.Fatal(err)
	}
	if before.Done || before.Reply != "It is 9.00." {
		t.Errorf("at the start the page is %+v", before)
	}
	if !after.Done || after.Reply != "Reached." {
		t.Errorf("after the solution the page is %+v", after)
	}
}

func TestExpressionsKeepTheirUnits(t *testing.T) {
	l, s := openOwn(t)
	step := l.Steps[0]
	e := evaluator{
		now:   &view.Context{Query: s.Ask(t.Context(), step.End)},
		start: &view.Context{Query: s.Ask(t.Context(), step.Start)},
	}
	for text, want := range map[string]string{
		"{alpha - start.alpha}":               "10%",
		"{2 * start.alpha}":                   "160%",
		"{alpha / 2 + 0.1}":                   "55%",
		"{start.alpha / alpha}":               "0.89",
		"{-days} {abs(-days)}":                "−10 10",
		"{VaR / 0}":                           "undefined",
		"{1 < 1} {1 <= 1} {1 > 1} {1 >= 1}":   "0.00 1.00 0.00 1.00",
		"{1 == 2} {1 != 2} {1 && 0} {1 || 0}": "0.00 1.00 0.00 1.00",
	} {
		if got := e.fill(text); got != want || e.err != nil {
			t.Errorf("%s gives %q, %v; want %q", text, got, e.err, want)
		}
	}
}

func TestMistakesNameTheirLine(t *testing.T) {
	for _, c := range []struct{ right, wrong, want string }{
		{right: "set: alpha 0.8", wrong: "set: alpha 200", want: "line 4"},
		{right: "{ES / VaR}", wrong: "{ES / Var}", want: `line 5: no figure is named "Var"`},
		{right: "answer: VaR > start.VaR", wrong: "answer: VaR >", want: "line 9"},
		{right: "solution: alpha 0.5", wrong: "", want: "line 12"},
		{right: "hint:", wrong: "hunt:", want: "line 14"},
	} {
		_, err := parse(strings.Replace(own, c.right, c.wrong, 1))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives the error %v, want %q", c.wrong, err, c.want)
		}
	}
}
