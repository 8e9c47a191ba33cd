// Package study answers questions about a panel under a scenario.
//
// A Scenario is every setting, as a plain value. Study.Ask pairs one with the
// data, and each method of the Query returns one kind of result. A Question
// states which settings that result depends on. Intermediate work is kept by
// those settings, so moving δ never re-sorts or refits. A Study is safe for
// concurrent use; results must not be changed.
package study

import (
	"context"
	"sync"

	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/series"
)

// Study holds a panel and what has been worked out from it. It keeps that within
// 16 MB plus three times the panel's size, unless the queries in use need more.
type Study struct {
	index      *book.Index
	cache      *cache.Cache
	lastScores sync.Map // model name → *Tests
}

// New returns a study of the panel. With nil it can only bound a reference
// that is given by its parameters.
func New(panel *series.Panel) *Study {
	index := book.NewIndex(panel)
	return &Study{index: index, cache: cache.New(budgetFor(panel), index)}
}

// budgetFor leaves room for the assets' losses, for those sorted, and for one
// more copy, so that a change of view does not push out slow results.
func budgetFor(panel *series.Panel) int {
	const (
		least  = 16 << 20 // bytes
		copies = 3
	)
	if panel == nil {
		return least
	}
	return least + copies*bytesPerValue*panel.Rows()*len(panel.Series)
}

const bytesPerValue = 8

// Query is a scenario put to a study.
type Query struct {
	Scenario
	ctx   context.Context
	study *Study
	visit *cache.Visit
}

// Ask starts a query. Long work stops when ctx ends. In the query's own
// Scenario, a span such as 10d has become a count of the data's periods.
func (s *Study) Ask(ctx context.Context, scenario Scenario) Query {
	return Query{Scenario: scenario, ctx: ctx, study: s, visit: s.cache.Visit(ctx)}.settled()
}

// With returns the query for another scenario.
func (q Query) With(scenario Scenario) Query {
	q.Scenario = scenario
	return q.settled()
}

// Panel returns the data, which may be nil. Under a simulation it is the draws.
func (q Query) Panel() *series.Panel { return q.index().Panel }
