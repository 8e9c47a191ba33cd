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

// perDay returns room for a value on each day, tomorrow included.
func (in Input) perDay() []float64 { return make([]float64, len(in.Losses)+1) }

// moments returns the portfolio's rolling mean, or zeros, and its rolling sd.
func (in Input) moments() (mean, sd []float64) {
	mean, sd = in.perDay(), in.perDay()
	rolling.Moments(mean, sd, in.Losses, in.Window)
	if in.ZeroMean {
		clear(mean)
	}
	return mean, sd
}

// assetMoments calls visit with each asset's rolling mean and sd, which hold only until the next.
func (in Input) assetMoments(visit func(asset int, mean, sd []float64)) {
	mean, sd := in.perDay(), in.perDay()
	for i, losses := range in.Assets {
		if in.AssetMoments != nil {
			mean, sd = in.AssetMoments(i)
		} else {
			rolling.Moments(mean, sd, losses, in.Window)
		}
		visit(i, mean, sd)
	}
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
