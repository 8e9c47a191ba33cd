// Package rolling keeps a window of days sorted as it moves through a history.
package rolling

import (
	"iter"
	"sort"

	"riskscope/model/dist"
)

// Slide moves a sorted window on by one day in place. Only the values between
// the one that leaves and the one that enters move, each by one place.
func Slide(sorted []float64, leaving, entering float64) {
	from, to := sort.SearchFloat64s(sorted, leaving), sort.SearchFloat64s(sorted, entering)
	if to > from {
		to--
		copy(sorted[from:to], sorted[from+1:to+1])
	} else {
		copy(sorted[to+1:from+1], sorted[to:from])
	}
	sorted[to] = entering
}

// Windows yields each day t from window to len(x) with the distribution of the
// window days before it, which it updates in place.
func Windows(x []float64, window int) iter.Seq2[int, dist.Sample] {
	return func(yield func(int, dist.Sample) bool) {
		sorted := dist.NewSample(x[:window])
		for t := window; yield(t, sorted) && t < len(x); t++ {
			Slide(sorted, x[t-window], x[t])
		}
	}
}
