// Package study answers questions about a panel under a scenario.
//
// A Scenario is every setting, as a plain value. Study.Ask pairs one with the
// data, and each method of the Query returns one kind of result. Intermediate
// work is kept by the settings that it depends on, so moving δ never re-sorts
// or refits. A Study is safe for concurrent use; results must not be changed.
package study

import (
	"context"
	"sync"

	"riskscope/model/direction"
	"riskscope/model/measure"
	"riskscope/model/series"
)

// Study holds a panel and what has been worked out from it.
type Study struct {
	panel      *series.Panel
	index      map[string]int
	universes  memo[universeKey, *universe]
	references memo[string, *reference]
	published  memo[contaminationKey, []direction.Move]
	lastScores sync.Map // model name → *Tests
}

// New returns a study of the panel. With nil it can only bound a reference
// that is given by its parameters.
func New(panel *series.Panel) *Study {
	s := &Study{panel: panel, index: map[string]int{}}
	// One screen can need three: the scenario's, a baseline's, and the baseline's on
	// the scenario's dates. With less room, slow work would be lost as it finished.
	if s.universes.room = 3; panel != nil {
		if panel.Rows()*len(panel.Series) < 500_000 {
			s.universes.room = 8
		}
		for i, one := range panel.Series {
			s.index[one.Name] = i
		}
	}
	return s
}

// Query is a scenario put to a study.
type Query struct {
	Scenario
	ctx   context.Context
	study *Study
}

// Ask starts a query. Long work stops when ctx ends.
func (s *Study) Ask(ctx context.Context, scenario Scenario) Query { return Query{scenario, ctx, s} }

// With returns the query for another scenario.
func (q Query) With(scenario Scenario) Query { return Query{scenario, q.ctx, q.study} }

// Panel returns the data, which may be nil.
func (q Query) Panel() *series.Panel { return q.study.panel }

// Money reports whether figures are amounts, rather than fractions of the portfolio.
func (q Query) Money() bool {
	u, err := q.universe()
	return err != nil || u.money
}

// Check reports a scenario that does not fit the data.
func (q Query) Check() error {
	if _, err := q.measure(); err != nil {
		return err
	}
	if _, err := q.holding(q.Horizon); err != nil {
		return err
	}
	if _, err := q.window(); err != nil && q.Window > 0 {
		return err
	}
	for _, name := range q.Pair {
		if _, err := q.study.find(name); err != nil {
			return err
		}
	}
	return nil
}

func (q Query) measure() (measure.Measure, error) { return q.Measure.At(q.Alpha) }

func (s *Study) find(name string) (int, error) {
	if i, ok := s.index[name]; ok {
		return i, nil
	}
	return s.panel.Find(name)
}
