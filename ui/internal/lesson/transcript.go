package lesson

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"

	"riskscope/data"
	"riskscope/model/study"
)

// Transcript plays the lesson through by its solutions, answering yes to every
// question. It fails on a goal that is met from the start, or not by its solution.
func (l *Lesson) Transcript(ctx context.Context, text *bytes.Buffer, loader data.Loader) error {
	_, s, err := l.Load(ctx, loader)
	if err != nil {
		return err
	}
	fmt.Fprintln(text, l.Title)
	for i, step := range l.Steps {
		before, after, err := step.play(ctx, s)
		if err != nil {
			return fmt.Errorf("step %d of the lesson: %w", i+1, err)
		}
		fmt.Fprintf(text, "\n%d. %s\n", i+1, before.Say)
		switch {
		case step.Asks() && after.Right:
			fmt.Fprintf(text, "   %s\n   Yes. %s\n", before.Ask, after.Reply)
		case step.Asks():
			fmt.Fprintf(text, "   %s\n   No. %s\n", before.Ask, after.Reply)
		case step.HasGoal():
			fmt.Fprintf(text, "   %s\n   %s\n", before.Reply, after.Reply)
		}
	}
	return nil
}

// play reads the step as it opens, and again after its solution or a yes.
func (s Step) play(ctx context.Context, on *study.Study) (before, after Page, err error) {
	before, errBefore := s.Read(on.Ask(ctx, s.Start), nil)
	after, errAfter := s.Read(on.Ask(ctx, s.End), new(true))
	if err := cmp.Or(errBefore, errAfter); err != nil {
		return before, after, err
	}
	solved := !before.Done && after.Done
	if s.HasGoal() && !solved {
		return before, after, errors.New("its goal must be unmet at the start, and met by its solution")
	}
	return before, after, nil
}
