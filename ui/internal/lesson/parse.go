package lesson

import (
	"errors"
	"fmt"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/view"
)

func parse(text string) (*Lesson, error) {
	all, err := blocks(text)
	if err != nil {
		return nil, err
	}
	l, err := parseHeading(all[0])
	if err != nil {
		return nil, err
	}
	before := Step{End: study.Defaults()}
	for _, block := range all[1:] {
		if len(block) == 0 {
			continue
		}
		step, err := parseStep(block, before)
		if err != nil {
			return nil, err
		}
		l.Steps = append(l.Steps, step)
		before = step
	}
	if l.Title == "" || l.Steps == nil {
		return nil, errors.New("a lesson needs a title, and at least one step after a --- line")
	}
	return l, l.source.Check()
}

// parseHeading returns a lesson with no steps yet.
func parseHeading(block []entry) (*Lesson, error) {
	l := new(Lesson)
	fields := map[string]*string{"title": &l.Title, "about": &l.About, "sample": &l.source.Sample}
	for _, option := range l.source.Fields() {
		fields[option.Name] = option.Value
	}
	for _, e := range block {
		field, isField := fields[e.key]
		switch {
		case isField:
			*field = e.value
		case e.key == "data":
			l.source.Paths = append(l.source.Paths, e.value)
		default:
			const remedy = "use title, about, sample, data or input, and start a step with ---"
			return nil, e.located(fmt.Errorf("%q is not a key of the heading; %s", e.key, remedy))
		}
	}
	return l, nil
}

// parseStep reads a step, which keeps the view and scenario of the one before.
func parseStep(block []entry, before Step) (s Step, err error) {
	s = Step{View: before.View, Plot: before.Plot, Start: before.End}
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
		s.End, err = assign(s.End, e.value)
		if err != nil {
			return s, e.located(err)
		}
	}
	if !s.isWhole(changes != nil) {
		err = errors.New("a step needs say, and may add either ask with answer, or goal with solution")
		return s, block[0].located(err)
	}
	return s, nil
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
	case "controls":
		s.Controls, err = parseControls(e.value)
	case "set":
		s.Start, err = assign(s.Start, e.value)
	case "answer":
		s.answer = e.value
		err = check(e.value)
	case "goal":
		s.goal = e.value
		err = check(e.value)
	default:
		const keys = "view, set, controls, say, ask, then, answer, goal, hint, solution or reply"
		err = fmt.Errorf("%q is not a key of a step; use %s", e.key, keys)
	}
	return err
}

// isWhole reports a step that says something, and has either a question with its answer,
// a goal with its solution, or neither.
func (s Step) isWhole(hasSolution bool) bool {
	hasAnswer := s.answer != ""
	if s.say == "" || s.Asks() != hasAnswer {
		return false
	}
	if s.HasGoal() {
		return hasSolution && !s.Asks()
	}
	return true
}

func checkPlaceholders(text string) error {
	for _, match := range placeholder().FindAllStringSubmatch(text, -1) {
		if err := check(match[1]); err != nil {
			return err
		}
	}
	return nil
}

// parseControls reads the names of settings. The measure's parameter is a control too, though it has no flag.
func parseControls(text string) ([]string, error) {
	names := strings.Fields(strings.ReplaceAll(text, ",", " "))
	for _, name := range names {
		if _, ok := study.Lookup(name); !ok && name != "parameter" {
			return nil, fmt.Errorf("no setting is named %q; use the name of a flag", name)
		}
	}
	return names, nil
}

// findPlot reads "VIEW" or "VIEW PLOT".
func findPlot(text string) (tab, plot int, err error) {
	name, picture, _ := strings.Cut(text, " ")
	return view.FindPlot(name, picture)
}

// assign applies "NAME VALUE", as a flag would.
func assign(s study.Scenario, text string) (study.Scenario, error) {
	name, value, _ := strings.Cut(text, " ")
	setting, ok := study.Lookup(name)
	if !ok {
		return s, fmt.Errorf("no setting is named %q; write the name of a flag, a space and its value", name)
	}
	return setting.Apply(s, value)
}
