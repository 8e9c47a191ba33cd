// Package parallel runs loops on every core, with progress and cancellation.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Each calls do(0) … do(n−1) on every core. A panic is raised again in the
// caller, where whoever owns the terminal can recover from it.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func Each(n int, do func(i int)) {
	var next atomic.Int64
	claim := func() int { return int(next.Add(1)) - 1 }
	work := func() {
		for i := claim(); i < n; i = claim() {
			do(i)
		}
	}
	var (
		workers sync.WaitGroup
		once    sync.Once
		rethrow = func() {}
	)
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		workers.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					once.Do(func() { rethrow = func() { panic(cause) } })
				}
			}()
			work()
		})
	}
	work()
	workers.Wait()
	rethrow()
}

// Steps is Each for long work: it reports the share done to progress, if that
// is not nil, stops when ctx ends, and returns the error of the lowest step.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func Steps(ctx context.Context, n int, progress func(float64), do func(i int) error) error {
	var done atomic.Int64
	var failed atomic.Bool
	errs := make([]error, n)
	Each(n, func(i int) {
		if failed.Load() {
			return
		}
		errs[i] = ctx.Err()
		if errs[i] == nil {
			errs[i] = do(i)
		}
		if errs[i] != nil {
			failed.Store(true)
		} else if progress != nil {
			progress(float64(done.Add(1)) / float64(n))
		}
		// Keys and frames must not wait behind a busy core.
		runtime.Gosched()
	})
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
