package study

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/cache"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

var periodsStep = cache.NewStep("split")

// periodEdges returns the first day of each period, and the end of the last.
func (q Query) periodEdges(h *holding) []int {
	if q.Splits == nil {
		return []int{0, len(h.Losses) / 2, len(h.Losses)}
	}
	edges := []int{0}
	for _, split := range q.Splits {
		day, _ := slices.BinarySearch(h.Dates, split)
		edges = append(edges, day)
	}
	return append(edges, len(h.Losses))
}

// movedSplits returns the dates that open the later periods, each moved by so
// many sixtieths of the history, or nil if there are no dates.
func (q Query) movedSplits(by int) (splits []series.Date) {
	const steps = 60
	h, err := q.holding(q.Horizon)
	if err != nil || h.Dates == nil {
		return nil
	}
	days := by * max(1, len(h.Dates)/steps)
	edges := q.periodEdges(h)
	for _, edge := range edges[1 : len(edges)-1] {
		splits = append(splits, h.Dates[max(0, min(len(h.Dates)-1, edge+days))])
	}
	return splits
}

// trust returns a weight for each period, scaled to sum to 1.
func (q Query) trust(periods int) ([]float64, error) {
	trust := slices.Clone(q.Trust)
	if trust == nil {
		trust = slices.Repeat([]float64{1}, periods)
	}
	if len(trust) != periods || floats.Sum(trust) == 0 {
		return nil, fmt.Errorf("trust is %v, for %d periods; give a weight for each, not all 0", trust, periods)
	}
	floats.Scale(1/floats.Sum(trust), trust)
	return trust, nil
}

// periodMoments returns the moments of each period, which needs more returns than there are assets.
func (q Query) periodMoments(h *holding, edges []int) ([]moments, error) {
	const mostAtOnce = 40 // assets
	n := len(h.Names)
	periods := len(edges) - 1
	for k := range periods {
		if size := edges[k+1] - edges[k]; size <= n {
			scope := q.scope(h)
			return nil, fmt.Errorf("period %d has %d returns, too short for the covariance of %d assets, "+
				"which needs %d; move the split within %s to %s, or hold fewer",
				k+1, size, n, n+1, scope.When(0), scope.When(len(h.Losses)-1))
		}
	}
	job := cache.Job{Step: periodsStep, On: h.ledger, Title: "measuring the periods", Heavy: n > mostAtOnce}
	return slow(q, job, func(q Query, progress func(float64)) ([]moments, error) {
		parts := make([]moments, periods)
		return parts, parallel.Steps(q.ctx, periods, progress, func(k int) error {
			parts[k] = momentsOf(h.Columns, edges[k], edges[k+1])
			return nil
		})
	})
}
