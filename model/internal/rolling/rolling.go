// Package rolling keeps a window of days sorted as it moves through a history.
package rolling

import (
	"iter"

	"riskscope/model/dist"
)

// Slide moves a sorted window on by one day in place. Only the values between
// the one that leaves and the one that enters move, each by one place.
func Slide(sorted []float64, leaving, entering float64) {
	from, to := place(sorted, leaving), place(sorted, entering)
	if to > from {
		to--
		copy(sorted[from:to], sorted[from+1:to+1])
	} else {
		copy(sorted[to+1:from+1], sorted[to:from])
	}
	sorted[to] = entering
}

// place returns how many of the sorted values lie below x. Unlike sort's search it has no branch to
// mispredict, which was most of a window's cost.
func place(sorted []float64, x float64) int {
	first := 0
	for size := len(sorted); size > 1; size -= size / 2 {
		first += size / 2 * oneIf(sorted[first+size/2-1] < x)
	}
	return first + oneIf(sorted[first] < x)
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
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
