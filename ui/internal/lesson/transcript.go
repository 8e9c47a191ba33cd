package lesson

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
)

// Played is a step as it opens, and after its answer or its solution.
type Played struct {
	Step
	Before, After Page
}

// Play takes every step by its solution. It fails on a goal that is met from the start, or not by its solution.
func (l *Lesson) Play(ctx context.Context, on *study.Study) (steps []Played, err error) {
	for i, step := range l.Steps {
		before, after, err := step.play(ctx, on)
		if err != nil {
			return nil, fmt.Errorf("step %d of the lesson: %w", i+1, err)
		}
		steps = append(steps, Played{Step: step, Before: before, After: after})
	}
	return steps, nil
}

// play reads the step as it opens, and again after its solution or some answer.
func (s Step) play(ctx context.Context, on *study.Study) (before, after Page, err error) {
	before, errBefore := s.Read(on.Ask(ctx, s.Start), "")
	after, errAfter := s.Read(on.Ask(ctx, s.End), Yes)
	if err := cmp.Or(errBefore, errAfter); err != nil {
		return before, after, err
	}
	solved := !before.Done && after.Done
	if s.HasGoal() && !solved {
		return before, after, errors.New("its goal must be unmet at the start, and met by its solution")
	}
	return before, after, nil
}

// Solution returns the answer as a sentence, if the step asks for one, and the reply.
func (p Played) Solution() string {
	answer := p.After.Answer
	switch p.Form() {
	case NoQuestion:
		return p.After.Reply
	case YesOrNo:
		answer = strings.ToUpper(answer[:1]) + answer[1:]
	}
	return answer + ". " + p.After.Reply
}

// Transcript writes the lesson played through.
func (l *Lesson) Transcript(ctx context.Context, text *bytes.Buffer, loader data.Loader) error {
	_, s, err := l.Load(ctx, loader)
	if err != nil {
		return err
	}
	steps, err := l.Play(ctx, s)
	if err != nil {
		return err
	}
	fmt.Fprintln(text, l.Title)
	for i, step := range steps {
		fmt.Fprintf(text, "\n%d. %s\n", i+1, step.Before.Say)
		if step.Asks() || step.HasGoal() {
			task := append([]string{cmp.Or(step.Before.Ask, step.Before.Reply)}, step.Before.Choices...)
			fmt.Fprintf(text, "   %s\n   %s\n", strings.Join(task, "\n     "), step.Solution())
		}
	}
	return nil
}
