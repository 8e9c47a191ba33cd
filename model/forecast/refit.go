package forecast

import (
	"context"
	"fmt"
	"slices"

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
	filter func(from, to int) byDay
	// ahead looks past the last day, from a fit to the whole history. It may be nil.
	ahead ahead
	// stopped says that a search within the estimate ran out of evaluations.
	stopped bool
}

// after returns the fit, marked if a search that ended with this usable error, or any of the GARCH fits under it,
// ran out of evaluations.
func (f fit) after(search error, under ...garch) fit {
	f.stopped = search != nil || slices.ContainsFunc(under, func(g garch) bool { return g.stopped })
	return f
}

// refitted estimates on the window before every Refit-th day, on every core,
// and filters daily in between. estimate gets the window as the days
// origin ≤ t < end. A fit that fails leaves the one before in use.
func refitted(ctx context.Context, in Input, estimate func(origin, end int) (fit, error)) (Forecast, error) {
	count := (len(in.Losses)-in.Window)/in.Refit + 1
	fits := make([]fit, count)
	errs := make([]error, count)
	stretches := make([]byDay, count) // the days from one fit to the next
	filter := func(k int, with fit) {
		from := in.Window + k*in.Refit
		stretches[k] = with.filter(from, min(from+in.Refit, len(in.Losses)+1))
	}
	err := parallel.Steps(ctx, count, in.Progress, func(k int) error {
		origin := k * in.Refit
		fits[k], errs[k] = estimate(origin, origin+in.Window)
		if errs[k] == nil {
			filter(k, fits[k])
		} else if k == 0 {
			return errs[k] // there is none before it
		}
		return nil
	})
	if err != nil {
		return Forecast{}, err
	}
	var latest fit
	var failures []error
	stopped := 0
	for k := range fits {
		if errs[k] == nil {
			latest = fits[k]
			if latest.stopped {
				stopped++
			}
			continue
		}
		if ctx.Err() != nil {
			return Forecast{}, ctx.Err()
		}
		failures = append(failures, errs[k])
		filter(k, latest)
	}
	f := Forecast{
		Days:       in.daily(func(t int) dist.Distribution { return stretches[(t-in.Window)/in.Refit](t) }),
		Parameters: latest.parameters,
		ahead:      latest.ahead,
	}
	if n := len(failures); n > 0 {
		const note = "%d of %d fits failed (%v), and kept the parameters before them"
		f.Notes = []string{fmt.Sprintf(note, n, count, failures[n-1])}
	}
	if stopped > 0 {
		f.Notes = append(f.Notes, stoppedNote(stopped, count))
	}
	return f, nil
}

func stoppedNote(stopped, fits int) string {
	const what = "stopped at the evaluation limit, and may not have converged"
	if fits == 1 {
		return "the fit " + what
	}
	return fmt.Sprintf("%d of %d fits %s", stopped, fits, what)
}
