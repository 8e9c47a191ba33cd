package study

import (
	"context"

	"riskscope/model/internal/cache"
)

// Task is slow work that a query has put off.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
type Task struct {
	// ID is the same for every request of the same work.
	ID    string
	Title string
	// Run does the work, after which the query has its answer at once.
	Run func(ctx context.Context, progress func(share float64))
}

// ErrPending is the answer of a query whose slow work was put off.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
var ErrPending = cache.ErrPending

// Deferring returns a context under which queries hand their slow work to
// later, possibly from several goroutines, and answer ErrPending. All that such
// a query uses stays in the cache until others follow, so Ask anew for each screen.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func Deferring(ctx context.Context, later func(Task)) context.Context {
	return cache.Deferring(ctx, func(task cache.Task) { later(Task(task)) })
}

// Reporting returns a context under which slow work reports its progress,
// possibly from several goroutines.
func Reporting(ctx context.Context, report func(title string, share float64)) context.Context {
	return cache.Reporting(ctx, report)
}
