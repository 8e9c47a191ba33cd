package lesson

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"riskscope/assets"
	"riskscope/data"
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

func TestATeachersOwnLesson(t *testing.T) {
	folder := t.TempDir()
	for name, text := range map[string]string{"my.lesson": own, "ten.csv": "Loss\n3\n9\n1\n4\n7\n2\n10\n6\n5\n8\n"} {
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
	question, task := l.Steps[0], l.Steps[1]
	page, err := question.Read(s.Ask(t.Context(), question.Start), new(false))
	if !regexp.MustCompile(`^VaR is 8[.0]*, and ES is 1.19 times that.$`).MatchString(page.Say) || page.Right || !strings.HasPrefix(page.Reply, "It is 9") || err != nil {
		t.Errorf("a wrong guess gives %+v, %v", page, err)
	}
	before, _ := task.Read(s.Ask(t.Context(), task.Start), nil)
	if after, _ := task.Read(s.Ask(t.Context(), task.End), nil); before.Done || !after.Done || after.Reply != "Reached." {
		t.Errorf("the goal goes from %+v to %+v", before, after)
	}
}

func TestMistakesNameTheirLine(t *testing.T) {
	for _, c := range [][3]string{
		{"set: alpha 0.8", "set: alpha 200", "line 4"}, {"{ES / VaR}", "{ES / Var}", `line 5: no figure is named "Var"`},
		{"answer: VaR > start.VaR", "answer: VaR >", "line 9"}, {"solution: alpha 0.5", "", "line 12"}, {"hint:", "hunt:", "line 14"},
	} {
		if _, err := parse(strings.Replace(own, c[0], c[1], 1)); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%q gives the error %v, want %q", c[1], err, c[2])
		}
	}
}

// FuzzParse checks that any text gives an error, or a lesson whose words are safe to show.
func FuzzParse(f *testing.F) {
	f.Add(own)
	f.Add("title: T\n---\nview: bounds alpha\ncontrols: delta weights\nsay: {abs(-worst) * weight(\"AA\")}\n")
	f.Fuzz(func(t *testing.T, text string) {
		l, err := parse(text)
		if err != nil {
			return
		}
		for _, s := range l.Steps {
			if words := l.Title + l.About + s.say + s.ask + s.hint + s.reply; s.say == "" || words != data.Printable(words) {
				t.Errorf("the step says %q", words)
			}
		}
	})
}
