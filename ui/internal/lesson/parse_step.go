package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// parseStep reads a step, which keeps the view, the scene and the scenario of the one before.
func parseStep(block []entry, before Step) (s Step, err error) {
	s = Step{View: before.View, Plot: before.Plot, Start: before.End, scene: before.scene, tolerance: usualTolerance}
	if slices.ContainsFunc(block, func(e entry) bool { return e.key == "view" }) {
		s.scene.Title = "" // it was another plot's
	}
	var changes []entry // they follow every set, wherever that stands
	for _, e := range block {
		if e.key == "then" || e.key == "solution" {
			changes = append(changes, e)
			continue
		}
		if err := s.take(e); err != nil {
			return s, e.located(err)
		}
	}
	s.End = s.Start
	for _, e := range changes {
		s.Changes = append(s.Changes, e.value)
		s.End, err = assign(s.End, e.value)
		if err != nil {
			return s, e.located(err)
		}
	}
	if s.meanwhile == Everything {
		s.meanwhile = usualMeanwhile(changes != nil)
	}
	if err := s.checkWhole(changes != nil); err != nil {
		return s, block[0].located(err)
	}
	return s, nil
}

// usualMeanwhile hides the plot of a question that changes nothing, since that plot already holds the answer.
func usualMeanwhile(changes bool) Exposure {
	if changes {
		return PlotAlone
	}
	return Nothing
}

// take reads one entry into the step.
func (s *Step) take(e entry) (err error) {
	texts := map[string]*string{"say": &s.say, "ask": &s.ask, "hint": &s.hint, "reply": &s.reply}
	if text, ok := texts[e.key]; ok {
		*text = e.value
		return checkPlaceholders(e.value)
	}
	switch e.key {
	case "view":
		s.View, s.Plot, err = findPlot(e.value)
	case "show":
		s.scene.Exposure, err = parseExposure(e.value)
	case "title":
		s.scene.Title = e.value
	case "hide":
		s.scene.hidden = words(e.value)
	case "controls":
		s.Controls, err = parseControls(e.value)
	case "set":
		s.Start, err = assign(s.Start, e.value)
	case "goal":
		s.goal = e.value
		err = check(e.value)
	default:
		err = s.takeOfQuestion(e)
	}
	return err
}

func (s *Step) takeOfQuestion(e entry) (err error) {
	switch e.key {
	case "answer":
		s.answer = e.value
		if !isLetter(e.value) {
			err = check(e.value)
		}
	case "choice":
		if len(s.choices) == len(letters) || e.value == "" {
			return fmt.Errorf("a question has at most %d choices, each with a text", len(letters))
		}
		s.choices = append(s.choices, choice{text: e.value})
		err = checkPlaceholders(e.value)
	case "when":
		if s.choices == nil {
			return errors.New("when says that the choice before it is right; put it after a choice")
		}
		s.choices[len(s.choices)-1].when = e.value
		err = check(e.value)
	case "number":
		s.number = e.value
		err = check(e.value)
	case "within":
		s.tolerance, err = parseTolerance(e.value)
	case "meanwhile":
		s.meanwhile, err = parseExposure(e.value)
		if s.meanwhile == Everything {
			err = fmt.Errorf("%q cannot be shown beside an open question; use plot or nothing", e.value)
		}
	default:
		const keys = "view, show, title, hide, set, controls, say, ask, then, answer, choice, when, number, within, " +
			"meanwhile, goal, hint, solution or reply"
		err = fmt.Errorf("%q is not a key of a step; use %s", e.key, keys)
	}
	return err
}

func isLetter(text string) bool { return len(text) == 1 && strings.Contains(letters, text) }

// checkWhole wants a step that says something, and has a question with its answer,
// a goal with its solution, or neither.
func (s Step) checkWhole(hasSolution bool) error {
	hasAnswer := s.answer != "" || s.number != "" || s.choices != nil
	isBrokenGoal := s.HasGoal() && (!hasSolution || s.Asks())
	switch {
	case s.say == "" || s.Asks() != hasAnswer || isBrokenGoal:
		return errors.New("a step needs say, and may add either ask with answer, choice or number, " +
			"or goal with solution")
	case s.number != "" && (s.answer != "" || s.choices != nil):
		return errors.New("a question with number can have neither answer nor choice")
	case s.choices != nil:
		return s.checkChoices()
	case isLetter(s.answer):
		return fmt.Errorf("the answer is %s, but there is no choice; add some, or write a condition", s.answer)
	}
	return nil
}

func (s Step) checkChoices() error {
	byData := slices.ContainsFunc(s.choices, func(c choice) bool { return c.when != "" })
	switch {
	case len(s.choices) < 2:
		return errors.New("a question with one choice needs another")
	case byData && s.answer == "", !byData && slices.Contains(s.Letters(), s.answer):
		return nil
	}
	offered := strings.Join(s.Letters(), ", ")
	if !byData && s.answer != "" {
		return fmt.Errorf("this step's answer is %q, but must be the letter of a choice: %s", s.answer, offered)
	}
	return fmt.Errorf("say which choice is right, either by when or by an answer of %s", offered)
}
