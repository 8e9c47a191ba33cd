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
	show func(Query) string
}

// value is how a setting is read, written and moved.
type value struct {
	get func(Scenario) string
	set func(*Scenario, string) error
	// ladder and current make it a slider; step moves it in any other way.
	ladder  []float64
	current func(Query) float64
	step    func(q Query, by int) string
}

// Text returns the value as Apply reads it.
func (s Setting) Text(scenario Scenario) string { return s.get(scenario) }

// Apply returns the scenario with a new value. On an error it is unchanged.
func (s Setting) Apply(scenario Scenario, text string) (Scenario, error) {
	changed := scenario
	if err := s.set(&changed, strings.TrimSpace(text)); err != nil {
		return scenario, fmt.Errorf("%s: %w", s.Name, err)
	}
	return changed, nil
}

// Show returns the value in force, briefly.
func (s Setting) Show(q Query) string {
	if s.show != nil {
		return s.show(q)
	}
	return cmp.Or(s.get(q.Scenario), "none")
}

// Step moves the value by a number of steps. It reports false for a setting
// that can only be typed.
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
func (s Setting) Position(q Query) (float64, bool) {
	if s.ladder == nil {
		return 0, false
	}
	i, _ := slices.BinarySearch(s.ladder, s.current(q)*(1-1e-9))
	return min(1, float64(i)/float64(len(s.ladder)-1)), true
}

// Slide moves a slider to a position from 0 to 1.
func (s Setting) Slide(scenario Scenario, position float64) (Scenario, error) {
	if s.ladder == nil {
		return scenario, nil
	}
	return s.Apply(scenario, number(s.ladder[int(math.Round(max(0, min(1, position))*float64(len(s.ladder)-1)))]))
}

// climb moves along a ladder from a value that may lie between its rungs.
func climb(ladder []float64, from float64, by int) float64 {
	i, _ := slices.BinarySearch(ladder, from-1e-9*math.Abs(from))
	if by > 0 && (i == len(ladder) || ladder[i] > from+1e-9*math.Abs(from)) {
		i--
	}
	to := ladder[max(0, min(len(ladder)-1, i+by))]
	if (to > from) != (by > 0) {
		return from
	}
	return to
}

// cycle moves one place through a list, wrapping round.
func cycle(choices []string, from string, by int) string {
	i := slices.Index(choices, from)
	if by < 0 {
		return choices[(max(i, 0)+len(choices)-1)%len(choices)]
	}
	return choices[(i+1)%len(choices)]
}

// decades returns a ladder of round numbers from 10^from to 10^to.
func decades(from, to int, rungs ...float64) (ladder []float64) {
	for power := from; power < to; power++ {
		for _, rung := range rungs {
			v, _ := parseNumber(fmt.Sprintf("%ge%d", rung, power)) // exact in decimal
			ladder = append(ladder, v)
		}
	}
	return append(ladder, math.Pow10(to))
}
