package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Setting is one field of a Scenario. Its flag, its row in the explorer and its
// line in a scenario file all come from this declaration.
type Setting struct {
	Name  string // as a flag
	Label string // short, for a sidebar
	Usage string // what to type
	// Help explains it in two sentences, and Formula defines it.
	Help, Formula string
	Choices       []string
	// Repeatable settings join several flags with commas; a Switch needs no value.
	Repeatable, Switch bool

	value
	show  func(Query) string
	parts func(Scenario) []Setting
}

// Text returns the value as Apply reads it.
func (s Setting) Text(scenario Scenario) string { return s.get(scenario) }

// Parts returns a slider for each number within the value, if it is a simulation or a dependence.
// They are ways to edit this setting, and have no flags.
func (s Setting) Parts(scenario Scenario) []Setting {
	if s.parts == nil {
		return nil
	}
	return s.parts(scenario)
}

// Apply returns the scenario with a new value. On an error it is unchanged.
func (s Setting) Apply(scenario Scenario, text string) (Scenario, error) {
	changed := scenario
	if err := s.set(&changed, strings.TrimSpace(text)); err != nil {
		return scenario, fmt.Errorf("%s: %w", s.Name, err)
	}
	return changed, nil
}

// Show returns the value in force, briefly.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func (s Setting) Show(q Query) string {
	if s.show != nil {
		return s.show(q)
	}
	return cmp.Or(s.get(q.Scenario), "none")
}

// Step moves the value by a number of steps. It reports false for a setting
// that can only be typed.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func (s Setting) Step(q Query, by int) (Scenario, bool, error) {
	var text string
	switch {
	case s.step != nil:
		text = s.step(q, by)
	case s.ladder != nil:
		text = number(climb(s.ladder, s.current(q), by))
	case s.Choices != nil:
		text = cycle(s.Choices, s.get(q.Scenario), by)
	default:
		return q.Scenario, false, nil
	}
	scenario, err := s.Apply(q.Scenario, text)
	return scenario, true, err
}

// Position returns where a slider stands, from 0 to 1, if the setting is one.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func (s Setting) Position(q Query) (float64, bool) {
	if s.ladder == nil {
		return 0, false
	}
	current := s.current(q)
	i, _ := slices.BinarySearch(s.ladder, current-onRung*math.Abs(current))
	return min(1, float64(i)/float64(len(s.ladder)-1)), true
}

// Slide moves a slider to a position from 0 to 1.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func (s Setting) Slide(scenario Scenario, position float64) (Scenario, error) {
	if s.ladder == nil {
		return scenario, nil
	}
	rung := math.Round(max(0, min(1, position)) * float64(len(s.ladder)-1))
	return s.Apply(scenario, number(s.ladder[int(rung)]))
}
