package forecast

import (
	"iter"
	"math"

	"riskscope/model/dist"
	"riskscope/model/internal/halt"
	"riskscope/model/internal/rolling"
)

// Windows yields each day t from window to len(x) with the distribution of the
// window days before it, which it updates in place.
//
// Deprecated: run the "historical" model, whose Days are these windows.
func Windows(x []float64, window int) iter.Seq2[int, dist.Sample] { return rolling.Windows(x, window) }

// rollingMoments writes, at each index t from window to len(x), the mean and
// sd (divisor n − 1) of the days before it, by Welford's update. It starts
// afresh once per window, and whenever a huge value leaves, so that rounding
// cannot build up.
func rollingMoments(mean, sd, x []float64, window int) {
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

// perDay returns room for a value on each day, tomorrow included.
func (in Input) perDay() []float64 { return make([]float64, len(in.Losses)+1) }

// moments returns the portfolio's rolling mean, or zeros, and its rolling sd.
func (in Input) moments() (mean, sd []float64) {
	mean, sd = in.perDay(), in.perDay()
	rollingMoments(mean, sd, in.Losses, in.Window)
	if in.ZeroMean {
		clear(mean)
	}
	return mean, sd
}

// halts returns those of the portfolio or of one asset.
func (in Input) halts(losses []float64) halt.Spans { return halt.Find(losses, in.Stretched) }

// traded returns the values of the days origin ≤ t < end, without the halts that are known at their end.
func traded(x []float64, halts halt.Spans, origin, end int) []float64 {
	return halts.KnownBy(end).Since(origin).Drop(x[origin:end])
}

// smoother returns the EWMA of x, σ²ₜ = ζσ²ₜ₋₁ + (1 − ζ)x²ₜ₋₁, which is a GARCH with
// no constant. It starts at the first window's variance.
func (in Input) smoother(x []float64) garch {
	g := garch{a: 1 - in.Decay, b: in.Decay, halts: in.halts(x)}
	first := traded(x, g.halts, 0, in.Window)
	if n := float64(len(first)); n > 1 {
		_, sd := dist.Moments(first)
		g.start = sd * sd * n / (n - 1)
	}
	return g
}

// volatility writes the EWMA sd of x for each day to sd, and returns it.
func (in Input) volatility(sd, x []float64) []float64 { return in.smoother(x).filter(sd, x) }

// shocks returns scale·x/sd. The first move of a series that has never moved
// counts as one standard deviation.
func shocks(x, sd []float64, scale float64) []float64 {
	z := make([]float64, len(x))
	for t, v := range x {
		if sd[t] > 0 {
			z[t] = scale * v / sd[t]
		} else if v != 0 {
			z[t] = math.Copysign(1, scale*v)
		}
	}
	return z
}
