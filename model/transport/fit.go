package transport

import (
	"context"
	"math"
	"sync/atomic"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
)

// Misfit holds the distances between a sample and a continuous distribution.
type Misfit struct {
	W1 float64
	W2 float64 // +Inf if the distribution has no variance
	KS float64 // Kolmogorov–Smirnov: the largest gap between the CDFs
}

// Compare measures how far d lies from the sample, on each cell of levels where
// the sample's quantile function is flat. W₂² is the squared gaps from d's means
// over the cells, plus the variance of d that those means leave unexplained.
func Compare(sample dist.Sample, d dist.Distribution) Misfit {
	m := transportGaps(sample, d, rankCells(len(sample)))
	m.KS = largestGap(sample, d)
	return m
}

// transportGaps is Compare without the gap between the CDFs.
func transportGaps(sample dist.Sample, d dist.Distribution, cells []rankCell) Misfit {
	n := float64(len(sample))
	quick := dist.Tabulate(d)
	mean, sd := d.Moments()
	var w1, squares float64
	unexplained := sd * sd
	below := math.Inf(-1) // d's quantile where the cell begins
	for k, x := range sample {
		from, to := float64(k)/n, float64(k+1)/n
		above := math.Inf(1)
		if k+1 < len(sample) {
			above = dist.AtScore(quick, cells[k].end)
		}
		var average float64
		if cells[k].narrow {
			average = cells[k].mean(quick)
		} else {
			average = quick.Integral(from, to) * n
		}
		area := math.Abs(x-average) / n
		if x > below && x < above { // the two quantile functions cross in this cell
			cross := numeric.Clamp(d.CDF(x), from, to)
			area = math.Abs(2*(x*(cross-from)-quick.Integral(from, cross)) - (x-average)/n)
		}
		w1 += area
		squares += (x - average) * (x - average) / n
		unexplained -= (average - mean) * (average - mean) / n
		below = above
	}
	return Misfit{W1: w1, W2: math.Sqrt(squares + max(0, unexplained))}
}

// largestGap skips each run of ranks that cannot beat the largest gap so far,
// since a CDF costs more than anything else here.
func largestGap(sample dist.Sample, d dist.Distribution) (gap float64) {
	n := float64(len(sample))
	at := func(k int) float64 {
		u := d.CDF(sample[k])
		gap = max(gap, u-float64(k)/n, float64(k+1)/n-u)
		return u
	}
	var search func(lo, hi int, uLo, uHi float64)
	search = func(lo, hi int, uLo, uHi float64) {
		possible := max(uHi-float64(lo+1)/n, float64(hi)/n-uLo) // between the two, as both CDFs rise
		if hi-lo > 1 && possible > gap {
			middle := (lo + hi) / 2
			u := at(middle)
			search(lo, middle, uLo, u)
			search(middle, hi, u, uHi)
		}
	}
	search(0, len(sample)-1, at(0), at(len(sample)-1))
	return gap
}

// PValue is the parametric bootstrap of W₁: the share of samples drawn from the
// fit that lie at least as far from their own refit as the data do from theirs.
// The data count as one of them, and a draw that cannot be fitted as none.
func PValue(
	ctx context.Context, sample dist.Sample, family dist.Family, draws int, seed uint64, progress func(float64),
) (float64, error) {
	fitted, _, err := family.Fit(sample)
	if !numeric.Usable(err) {
		return 0, err
	}
	cells := rankCells(len(sample))
	observed := transportGaps(sample, fitted, cells).W1
	quick := dist.Tabulate(fitted)
	var beyond, usable atomic.Int64
	err = parallel.Steps(ctx, draws, progress, func(draw int) error {
		random := numeric.Random(seed, draw)
		x := make([]float64, len(sample))
		for k := range x {
			x[k] = dist.AtScore(quick, random.NormFloat64())
		}
		if refit, _, err := family.Fit(x); numeric.Usable(err) {
			usable.Add(1)
			if transportGaps(dist.NewSample(x), refit, cells).W1 >= observed {
				beyond.Add(1)
			}
		}
		return nil
	})
	return float64(beyond.Load()+1) / float64(usable.Load()+1), err
}
