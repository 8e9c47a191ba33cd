package study

import (
	"context"

	"riskscope/model/internal/cache"
)

// heavyCells is the size of a job that no longer fits in a frame.
const heavyCells = 3_000_000

// slow returns the outcome of a job that can be cancelled and reports its progress.
// If the job is heavy it may be put off, so the work must use the query that it is handed.
func slow[V any](q Query, job cache.Job, work func(q Query, progress func(share float64)) (V, error)) (V, error) {
	return cache.Get(q.ctx, q.visit, q.values(), job, func(ctx context.Context, progress func(float64)) (V, error) {
		inner := q
		inner.ctx = ctx
		return work(inner, progress)
	})
}

// kept returns the outcome of a job that has no progress to report.
func kept[V any](q Query, job cache.Job, work func() (V, error)) (V, error) {
	return cache.Get(q.ctx, q.visit, q.values(), job, func(context.Context, func(float64)) (V, error) { return work() })
}

// sure returns the result of a job that cannot fail, and is not heavy.
func sure[V any](q Query, job cache.Job, work func() V) V {
	result, _ := kept(q, job, func() (V, error) { return work(), nil })
	return result
}
