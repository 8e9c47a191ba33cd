// Package lesson reads lessons, and works out what each step says about the
// student's scenario. The format is described in docs/lessons.md.
package lesson

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

// Lesson is a few steps on one data set.
type Lesson struct {
	Name, Title, About string
	Steps              []Step

	source  data.Source
	bundled fs.FS // holds its data file, if it is a bundled lesson
}

// Step shows a view and says something. It may then ask a question or set a goal.
type Step struct {
	View, Plot int
	Controls   []string
	// Start is the scenario that it opens on, and End the one after its
	// question is answered or its goal is reached by the solution.
	Start, End study.Scenario

	say, ask, answer, goal, hint, reply string
}

// Asks reports whether the step waits for a yes or a no.
func (s Step) Asks() bool { return s.ask != "" }

// HasGoal reports whether the step waits for the student to change a setting.
func (s Step) HasGoal() bool { return s.goal != "" }

// Bundled returns the lessons under lessons/, in the order of their numbers.
func Bundled(files fs.FS) ([]*Lesson, error) {
	folder, err := fs.Sub(files, "lessons")
	if err != nil {
		return nil, err
	}
	names, _ := fs.Glob(folder, "*.lesson") // the pattern is well formed
	var lessons []*Lesson
	for _, name := range names {
		text, err := fs.ReadFile(folder, name)
		if err != nil {
			return nil, err
		}
		l, err := parse(string(text))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		_, l.Name, _ = strings.Cut(strings.TrimSuffix(name, ".lesson"), "-")
		l.bundled, lessons = folder, append(lessons, l)
	}
	return lessons, nil
}

// Find returns a bundled lesson by its name or number, or reads one from a file.
func Find(files fs.FS, name string) (*Lesson, error) {
	lessons, err := Bundled(files)
	if err != nil {
		return nil, err
	}
	var names []string
	for i, l := range lessons {
		if names = append(names, l.Name); l.Name == name || fmt.Sprint(i+1) == name {
			return l, nil
		}
	}
	text, err := os.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("no lesson or file is named %q; use one of %s", name, strings.Join(names, ", "))
	} else if err != nil {
		return nil, err
	}
	l, err := parse(string(text))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	for i, file := range l.source.Paths {
		if !filepath.IsAbs(file) {
			l.source.Paths[i] = filepath.Join(filepath.Dir(name), file)
		}
	}
	return l, nil
}

// Load reads the lesson's data, and checks every step against it.
func (l *Lesson) Load(ctx context.Context, loader data.Loader) (*data.Set, *study.Study, error) {
	source := l.source
	if l.bundled != nil && source.Paths != nil {
		loader.Samples, source.Sample, source.Paths = l.bundled, strings.TrimSuffix(source.Paths[0], path.Ext(source.Paths[0])), nil
	}
	set, err := loader.Load(ctx, source)
	if err != nil {
		return nil, nil, err
	}
	s := study.New(set.Panel)
	for i, step := range l.Steps {
		if err := cmp.Or(s.Ask(ctx, step.Start).Check(), s.Ask(ctx, step.End).Check()); err != nil {
			return nil, nil, fmt.Errorf("step %d of the lesson: %w", i+1, err)
		}
	}
	return set, s, nil
}

// Page is what a step says now.
type Page struct {
	Say, Ask string
	// Verdict and Reply follow the student's answer, or the reaching of the goal.
	Verdict, Reply string
	Done, Right    bool
}

// Read works out the step for the student's scenario and guess, if there is one.
func (s Step) Read(now study.Query, guess *bool) (p Page, err error) {
	e := evaluator{now: &view.Context{Query: now}, start: &view.Context{Query: now.With(s.Start)}}
	p.Say, p.Ask, p.Done, p.Right = e.fill(s.say), e.fill(s.ask), true, true
	switch {
	case s.Asks() && guess == nil:
		p.Done = false
	case s.Asks():
		settled := evaluator{now: &view.Context{Query: now.With(s.End)}, start: e.start}
		truth := settled.holds(s.answer)
		p.Right, p.Reply = truth == *guess, settled.fill(s.reply)
		p.Verdict = map[bool]string{true: "Right: ", false: "Not so: the answer is "}[p.Right] + map[bool]string{true: "yes.", false: "no."}[truth]
		e.err = cmp.Or(e.err, settled.err)
	case s.HasGoal() && e.holds(s.goal):
		p.Verdict, p.Reply = "Done.", e.fill(s.reply)
	case s.HasGoal():
		p.Done, p.Reply = false, e.fill(s.hint)
	}
	return p, e.err
}

// Transcript plays the lesson through by its solutions, answering yes to every
// question. It fails on a goal that is met from the start, or not by its solution.
func (l *Lesson) Transcript(ctx context.Context, text *bytes.Buffer, loader data.Loader) error {
	_, s, err := l.Load(ctx, loader)
	if err != nil {
		return err
	}
	fmt.Fprintln(text, l.Title)
	for i, step := range l.Steps {
		before, errBefore := step.Read(s.Ask(ctx, step.Start), nil)
		after, errAfter := step.Read(s.Ask(ctx, step.End), new(true))
		if err = cmp.Or(errBefore, errAfter); err == nil && step.HasGoal() && (before.Done || !after.Done) {
			err = errors.New("its goal must be unmet at the start, and met by its solution")
		}
		if err != nil {
			return fmt.Errorf("step %d of the lesson: %w", i+1, err)
		}
		fmt.Fprintf(text, "\n%d. %s\n", i+1, before.Say)
		if step.Asks() {
			fmt.Fprintf(text, "   %s\n   %s %s\n", before.Ask, map[bool]string{true: "Yes.", false: "No."}[after.Right], after.Reply)
		} else if step.HasGoal() {
			fmt.Fprintf(text, "   %s\n   %s\n", before.Reply, after.Reply)
		}
	}
	return nil
}
