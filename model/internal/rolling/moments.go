package rolling

import (
	"math"

	"riskscope/model/dist"
)

// Moments writes, at each index t from window to len(x), the mean and
// sd (divisor n − 1) of the days before it, by Welford's update. It starts
// afresh once per window, and whenever a huge value leaves, so that rounding
// cannot build up.
func Moments(mean, sd, x []float64, window int) {
	const collapse = 1e-6 // a sum that falls to this share of its peak has lost six digits
	var m, squares, peak float64
	perDay := 1 / float64(window)
	perDegree := 1 / float64(window-1)
	fresh := window // the next day on which to start afresh
	for t := window; t <= len(x); t++ {
		if t < fresh {
			leaving, entering := x[t-1-window], x[t-1]
			before := m
			m += (entering - leaving) * perDay
			squares += (entering - leaving) * (entering - m + leaving - before)
			if squares > peak {
				peak = squares
			}
		}
		if t == fresh || squares < collapse*peak {
			var spread float64
			m, spread = dist.Moments(x[t-window : t])
			squares = spread * spread * float64(window)
			peak = squares
			fresh = t + window
		}
		mean[t] = m
		sd[t] = math.Sqrt(squares * perDegree)
	}
}
