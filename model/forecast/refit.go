package forecast

import (
	"context"
	"fmt"

	"riskscope/model/dist"
	"riskscope/model/parallel"
)

const (
	leastToFit = 30   // days
	leastNu    = 2.05 // a unit-variance t needs ν > 2
)

// fit is a model's estimate from one window.
type fit struct {
	parameters map[string]float64
	// filter runs the estimate over the days from ≤ t < to, which begin at the
	// end of its window or later, and returns their distributions.
	filter func(from, to int) func(t int) dist.Distribution
}

// refitted estimates on the window before every Refit-th day, on every core,
// and filters daily in between. A fit that fails leaves the one before in use.
func refitted(ctx context.Context, in Input, estimate func(from, to int) (fit, error)) (Forecast, error) {
	count := (len(in.Losses)-in.Window)/in.Refit + 1
	fits, errs := make([]fit, count), make([]error, count)
	filters := make([]func(int) dist.Distribution, count)
	filter := func(k, with int) {
		from := in.Window + k*in.Refit
		filters[k] = fits[with].filter(from, min(from+in.Refit, len(in.Losses)+1))
	}
	err := parallel.Steps(ctx, count, in.Progress, func(k int) error {
		if fits[k], errs[k] = estimate(k*in.Refit, k*in.Refit+in.Window); errs[k] == nil {
			filter(k, k)
		} else if k == 0 {
			return errs[k]
		}
		return nil
	})
	if err != nil {
		return Forecast{}, err
	}
	good, failed := 0, 0
	for k := range fits {
		if errs[k] == nil {
			good = k
			continue
		}
		if err = errs[k]; ctx.Err() != nil {
			return Forecast{}, ctx.Err()
		}
		failed++
		filter(k, good)
	}
	f := Forecast{Parameters: fits[good].parameters}
	if failed > 0 {
		f.Notes = []string{fmt.Sprintf("%d of %d fits failed (%v), and kept the parameters before them", failed, count, err)}
	}
	f.Days = in.daily(func(t int) dist.Distribution { return filters[(t-in.Window)/in.Refit](t) })
	return f, nil
}
