package lesson

import (
	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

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

// Page is what a step says now.
type Page struct {
	Say, Ask string
	// Verdict and Reply follow the student's answer, or the reaching of the goal.
	Verdict, Reply string
	Done, Right    bool
}

// Read works out the step for the student's scenario and guess, if there is one.
func (s Step) Read(now study.Query, guess *bool) (Page, error) {
	e := evaluator{now: &view.Context{Query: now}, start: &view.Context{Query: now.With(s.Start)}}
	p := Page{Say: e.fill(s.say), Ask: e.fill(s.ask), Done: true, Right: true}
	switch {
	case s.Asks() && guess == nil:
		p.Done = false
	case s.Asks():
		e.now = &view.Context{Query: now.With(s.End)} // the answer is that of the step's own scenario
		answer := e.holds(s.answer)
		p.Right = answer == *guess
		p.Verdict = verdict(p.Right, answer)
		p.Reply = e.fill(s.reply)
	case s.HasGoal() && e.holds(s.goal):
		p.Verdict = "Done."
		p.Reply = e.fill(s.reply)
	case s.HasGoal():
		p.Done = false
		p.Reply = e.fill(s.hint)
	}
	return p, e.err
}

func verdict(right, answer bool) string {
	word := "no."
	if answer {
		word = "yes."
	}
	if right {
		return "Right: " + word
	}
	return "Not so: the answer is " + word
}
