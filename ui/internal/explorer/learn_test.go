package explorer

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"riskscope/assets"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/resume"
	"riskscope/ui/internal/theme"
)

// The VaR of dow30 is 2.44% at 99% and 1.45% at 95%, its ES at 99% 3.42%, and its worst day 7.08%.
const quiz = `title: Quiz
sample: dow30
---
view: risk distribution
say: First.
ask: What did the worst day lose?
number: worstDay
---
say: Second.
ask: What is VaR at 95%?
choice: More
choice: Less
answer: b
then: alpha 95
---
show: plot
hide: ES worst
set: alpha 99
say: Third.
`

func takeLesson(t *testing.T, name string, width, height int) *driver {
	t.Helper()
	l, err := lesson.Find(assets.Files(), name)
	if err != nil {
		t.Fatal(err)
	}
	d := drive(t, sample(t, "sp500"), theme.For(theme.NoColour, false), width, height)
	if err := d.begin(l); err != nil {
		t.Fatal(err)
	}
	d.keys("<")
	return d
}

func wantNone(t *testing.T, screen string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if strings.Contains(screen, text) {
			t.Errorf("the screen shows %q:\n%s", text, screen)
		}
	}
}

func TestAnAnswerIsHiddenUntilTheStudentCommits(t *testing.T) {
	path := filepath.Join(t.TempDir(), "quiz.lesson")
	if err := os.WriteFile(path, []byte(quiz), 0o666); err != nil {
		t.Fatal(err)
	}
	d := takeLesson(t, path, 160, 45)
	wantNone(t, d.settle(), "7.08", "2.44")
	wantNone(t, d.keys("?"), "7.08")
	wantText(t, d.keys("esc enter"), "type a number first")
	wantText(t, d.keys("v e 7 . 55 backspace"), "Your answer: 7.5_%")
	wantText(t, d.keys("enter"), "Near enough: you said 7.5%")
	wantText(t, d.settle(), "worst day 7.08%")

	wantText(t, d.keys("enter A"), "VaR 2.44%") // the plot before the change, which α's keys leave alone
	wantNone(t, d.settle(), "1.45", "filtered", "lost more than")
	wantText(t, d.keys("a"), "the answer is b) Less")
	wantText(t, d.settle(), "VaR 1.45%")

	wantText(t, d.keys("enter"), "VaR 2.44%")
	wantNone(t, d.settle(), "ES", "7.08")
}

// solve answers the step's question in some way, or has its goal shown.
func (d *driver) solve() string {
	keys := map[lesson.Form]string{lesson.YesOrNo: "y", lesson.Choice: "a", lesson.Number: "1 enter"}
	if step := d.course.Step(); step.Asks() {
		return d.keys(keys[step.Form()])
	} else if step.HasGoal() {
		return d.keys("g")
	}
	return d.settle()
}

func TestALessonIsDoneOnceNothingIsSkipped(t *testing.T) {
	store := resume.In(t.TempDir())
	d := takeLesson(t, "var", 80, 24)
	d.keeper.store = store
	for d.course != nil {
		d.keys(">")
	}
	wantText(t, d.settle(), "not yet done")
	wantNone(t, d.settle(), "✓")

	d.keys("enter")
	for d.course != nil {
		d.solve()
		d.keys("enter")
	}
	if next := d.catalogue.Selected().Name; next != "es" {
		t.Errorf("the cursor is on %s", next)
	}
	later := drive(t, d.set, d.look, 80, 24)
	later.keeper.store = store
	for _, screen := range []string{d.settle(), later.keys("0")} {
		for line := range strings.Lines(screen) {
			if strings.Contains(line, "✓") != strings.Contains(line, "1 Value at Risk") {
				t.Errorf("the list has the line %q", line)
			}
		}
	}
}

// Each step's text, with its choices or its reply, must be whole on the smallest usual terminal.
func TestLessonsFitASmallScreen(t *testing.T) {
	lessons, _ := lesson.Bundled(assets.Files())
	for _, l := range lessons {
		d := takeLesson(t, l.Name, 80, 24)
		for step := 1; d.course != nil; step++ {
			for _, show := range []func() string{d.settle, d.solve} {
				if screen := show(); d.keys("pgup") != screen {
					t.Errorf("step %d of %s must be scrolled:\n%s", step, l.Name, screen)
				}
			}
			d.keys("enter")
		}
	}
}

func TestTheFirstLessonsExplainATermBeforeItIsSeen(t *testing.T) {
	unexplained := map[string]string{
		"VaR":       "Value at Risk, or VaR",
		"α":         "α (alpha)",
		"exception": "is an exception",
		"ES":        "Expected Shortfall, or ES",
		"coherent":  "is called coherent",
		"γ":         "γ (gamma)",
		"δ":         "δ (delta)",
	}
	for _, name := range []string{"1", "2", "3"} {
		d := takeLesson(t, name, 80, 24)
		for d.course != nil {
			maps.DeleteFunc(unexplained, func(_, explanation string) bool {
				return strings.Contains(d.page.step.Say, explanation)
			})
			for _, screen := range []string{d.settle(), d.solve()} {
				belowTitle := strings.SplitN(screen, "\n", 3)[2]
				wantNone(t, belowTitle, "W₂", "ε", "filtered", "sampling", "moment")
				wantNone(t, belowTitle, slices.Collect(maps.Keys(unexplained))...)
			}
			d.keys("enter")
		}
	}
	if len(unexplained) > 0 {
		t.Errorf("the first three lessons leave %q", unexplained)
	}
}

// A solution may be a value that the arrows never reach, and a student has only those.
func TestEveryGoalCanBeReachedWithTheArrows(t *testing.T) {
	const mostPresses = 70
	reaches := func(d *driver, row int, arrow string) bool {
		d.setScene()
		d.keys(strings.Repeat("down ", row))
		for range mostPresses {
			if strings.Contains(d.keys(arrow), "Done.") {
				return true
			}
		}
		return false
	}
	lessons, _ := lesson.Bundled(assets.Files())
	for _, l := range lessons {
		d := takeLesson(t, l.Name, 80, 24)
		for i, step := range l.Steps {
			if step.HasGoal() && !reaches(d, 0, "right") && !reaches(d, 0, "left") && !reaches(d, 1, "right") {
				t.Errorf("the goal of step %d of %s is out of reach", i+1, l.Name)
			}
			d.keys(">")
		}
	}
}
