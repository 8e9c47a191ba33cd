package report

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"regexp"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart/svg"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/view"
)

// worksheet is what its layout is filled with.
type worksheet struct {
	Title, About, Command string
	Steps                 []exercise
}

// exercise is one step on paper.
type exercise struct {
	Number   int
	Say, Ask string
	Choices  []string
	// Blank leaves a line to write on, before the Unit. AtTheKeys says that the step needs the program.
	Blank, AtTheKeys bool
	Unit             string
	Solution         string
	// Picture is nil if it would give the answer away, and Outcome if it adds nothing to the answer.
	Picture, Outcome *picture
}

type picture struct {
	Title   string
	Drawing drawing
}

// WriteWorksheet writes a lesson as one HTML file: its steps and their plots, and then the answers on a new page.
func WriteWorksheet(ctx context.Context, w io.Writer, l *lesson.Lesson, loader data.Loader) error {
	_, on, err := l.Load(ctx, loader)
	if err != nil {
		return err
	}
	steps, err := l.Play(ctx, on)
	if err != nil {
		return err
	}
	sheet := worksheet{Title: l.Title, About: l.About, Command: "riskscope learn " + cmp.Or(l.Name, "FILE")}
	for i, step := range steps {
		e := newExercise(step)
		e.Number = i + 1
		if err := e.illustrate(ctx, on, step); err != nil {
			return fmt.Errorf("step %d of the lesson: %w", i+1, err)
		}
		e.conceal(steps[:i])
		sheet.Steps = append(sheet.Steps, e)
	}
	return sheet.write(w)
}

func newExercise(step lesson.Played) exercise {
	e := exercise{
		Say:      step.Before.Say,
		Ask:      step.Before.Ask,
		Choices:  step.Before.Choices,
		Unit:     step.Before.Unit,
		Blank:    step.Form() == lesson.Number,
		Solution: strings.TrimSpace(step.Solution()),
	}
	switch {
	case step.Form() == lesson.YesOrNo:
		e.Choices = []string{"Yes", "No"}
	case step.HasGoal():
		e.Ask = step.Before.Reply
		e.AtTheKeys = true
		e.Solution = strings.TrimSpace("One way: " + strings.Join(step.Changes, "; ") + ". " + e.Solution)
	case !step.Asks():
		e.Solution = ""
	}
	return e
}

// illustrate draws the step as it opens and, for the answers, as it ends.
func (e *exercise) illustrate(ctx context.Context, on *study.Study, step lesson.Played) (err error) {
	e.Picture, err = pictureOf(step.Step, step.Scene(""), on.Ask(ctx, step.Start))
	if err != nil || e.Solution == "" {
		return err
	}
	e.Outcome, err = pictureOf(step.Step, step.Scene(lesson.Yes), on.Ask(ctx, step.End))
	if e.Picture != nil && e.Outcome != nil && *e.Picture == *e.Outcome {
		e.Outcome = nil
	}
	return err
}

// conceal takes out the numbers that earlier steps ask for, since on paper the next step is always in sight.
// A whole number stays: it may well stand for something else.
func (e *exercise) conceal(earlier []lesson.Played) {
	for i, step := range earlier {
		if step.Form() != lesson.Number || !strings.Contains(step.After.Answer, ".") {
			continue
		}
		answer := regexp.QuoteMeta(step.After.Answer)
		inWords := regexp.MustCompile(`(^| )` + answer + `([.,;:?]?( |$))`)
		reference := fmt.Sprintf("${1}[your answer to %d]${2}", i+1)
		e.Say = inWords.ReplaceAllString(e.Say, reference)
		e.Ask = inWords.ReplaceAllString(e.Ask, reference)
		if e.Picture != nil {
			inLabel := regexp.MustCompile(`([ >])` + answer + `</text>`)
			e.Picture.Drawing = drawing(inLabel.ReplaceAllString(string(e.Picture.Drawing), "${1}?</text>"))
		}
	}
}

func pictureOf(step lesson.Step, scene lesson.Scene, q study.Query) (drawn *picture, err error) {
	const width, height, cells = 440, 240, 76
	if scene.Exposure == lesson.Nothing {
		return drawn, nil
	}
	v := view.All()[step.View]
	c := view.Context{Query: q, State: step.State(), Printed: true, Width: cells}
	panel, err := v.Plots[step.Plot].Panel(c.For(v.Asks))
	if err != nil {
		return nil, err
	}
	panel = scene.Dress(panel)
	return &picture{Title: panel.Title, Drawing: drawing(svg.Figure(panel.Chart, width, height))}, nil
}
