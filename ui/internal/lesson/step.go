package lesson

import (
	"strings"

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
	// Changes lead from one to the other, as the lesson words them.
	Changes []string

	say, ask, answer, number, goal, hint, reply string

	choices   []choice
	tolerance float64
	scene     Scene
	// meanwhile is the most that is shown while its question is open.
	meanwhile Exposure
}

// Asks reports whether the step waits for an answer.
func (s Step) Asks() bool { return s.ask != "" }

// HasGoal reports whether the step waits for the student to change a setting.
func (s Step) HasGoal() bool { return s.goal != "" }

// State returns the place in its view on which the step opens. A plot over time shows all of it, as the figures do.
func (s Step) State() view.State {
	state := view.WholeHistory()
	state.Plot = s.Plot
	return state
}

// Page is what a step says now.
type Page struct {
	Say, Ask string
	// Choices each begin with their letter.
	Choices []string
	// Unit is "%" if the answer is a percentage.
	Unit string
	// Answer, Verdict and Reply follow the student's guess. The last two also follow the reaching of the goal.
	Answer, Verdict, Reply string
	Done, Right            bool
}

// Read works out the step for the student's scenario and guess, if there is one.
func (s Step) Read(now study.Query, guess Guess) (Page, error) {
	e := &evaluator{now: &view.Context{Query: now}, start: &view.Context{Query: now.With(s.Start)}}
	if s.Asks() {
		page := s.readQuestion(e, guess)
		return page, e.err
	}
	p := Page{Say: e.fill(s.say), Done: true, Right: true}
	switch {
	case s.HasGoal() && e.holds(s.goal):
		p.Verdict = "Done."
		p.Reply = e.fill(s.reply)
	case s.HasGoal():
		p.Done = false
		p.Reply = e.fill(s.hint)
	}
	return p, e.err
}

func (s Step) readQuestion(e *evaluator, guess Guess) Page {
	if guess != "" {
		e.now = e.start // the question stays as it was put
	}
	p := Page{Say: e.fill(s.say), Ask: e.fill(s.ask)}
	for i, letter := range s.Letters() {
		p.Choices = append(p.Choices, letter+") "+e.fill(s.choices[i].text))
	}
	e.now = &view.Context{Query: e.start.With(s.End)} // the answer is that of the step's own scenario
	if s.Form() == Number && strings.HasSuffix(e.parse(s.number).String(), "%") {
		p.Unit = "%"
	}
	if guess == "" {
		return p
	}
	j := s.judge(e, guess, p.Choices)
	p.Done = true
	p.Right = j.right
	p.Answer = j.answer
	p.Verdict = j.verdict
	p.Reply = e.fill(s.reply)
	return p
}
