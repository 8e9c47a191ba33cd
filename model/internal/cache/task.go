package cache

import (
	"context"
	"errors"
)

// Task is heavy work that has been put off.
type Task struct {
	// ID is the same for every request of the same work.
	ID    string
	Title string
	// Run does the work, and leaves its outcome in the cache.
	Run func(ctx context.Context, progress func(share float64))
}

// ErrPending is the outcome of work that has been put off.
var ErrPending = errors.New("the result is still being worked out")

// IsPassing reports an error that says nothing about the question itself, and so is not kept.
func IsPassing(err error) bool {
	return errors.Is(err, ErrPending) || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}

type (
	deferKey  struct{}
	reportKey struct{}
)

// Deferring returns a context under which Get hands heavy work to later.
func Deferring(ctx context.Context, later func(Task)) context.Context {
	return context.WithValue(ctx, deferKey{}, later)
}

// Reporting returns a context under which heavy work reports its progress.
func Reporting(ctx context.Context, report func(title string, share float64)) context.Context {
	return context.WithValue(ctx, reportKey{}, report)
}

// deferrer returns what takes heavy work, or nil if it is to be done at once.
func deferrer(ctx context.Context) func(Task) {
	later, _ := ctx.Value(deferKey{}).(func(Task))
	return later
}

func reporter(ctx context.Context, title string) func(share float64) {
	report, wanted := ctx.Value(reportKey{}).(func(string, float64))
	if !wanted {
		return func(float64) {}
	}
	return func(share float64) { report(title, share) }
}
