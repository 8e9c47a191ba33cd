package study

import (
	"context"
	"errors"
	"fmt"
)

// Task is slow work that a query has put off.
type Task struct {
	// ID is the same for every request of the same work.
	ID    string
	Title string
	// Run does the work, after which the query has its answer at once.
	Run func(ctx context.Context, progress func(share float64))
}

// ErrPending is the answer of a query whose slow work was put off.
var ErrPending = errors.New("the result is still being worked out")

type (
	deferKey    struct{}
	progressKey struct{}
)

// Deferring returns a context under which queries hand their slow work to
// later, possibly from several goroutines, and answer ErrPending.
func Deferring(ctx context.Context, later func(Task)) context.Context {
	return context.WithValue(ctx, deferKey{}, later)
}

// Reporting returns a context under which slow work reports its progress,
// possibly from several goroutines.
func Reporting(ctx context.Context, report func(title string, share float64)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// slow is memo.get for work that is put off, if it is heavy and the query allows.
func slow[K comparable, V any](q Query, m *memo[K, V], key K, title string, heavy bool, work func(Query, func(float64)) (V, error)) (V, error) {
	return m.get(key, func() (none V, err error) {
		if later, ok := q.ctx.Value(deferKey{}).(func(Task)); ok && heavy {
			later(Task{fmt.Sprintf("%p %v", m, key), title, func(ctx context.Context, progress func(float64)) {
				// The outcome, error or not, waits in the memo.
				_, _ = m.get(key, func() (V, error) { return work(q.study.Ask(ctx, q.Scenario), progress) })
			}})
			return none, ErrPending
		}
		progress := func(float64) {}
		if report, ok := q.ctx.Value(progressKey{}).(func(string, float64)); ok && heavy {
			progress = func(share float64) { report(title, share) }
		}
		return work(q, progress)
	})
}

// passing reports an error that says nothing about the question itself.
func passing(err error) bool {
	return errors.Is(err, ErrPending) || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}
