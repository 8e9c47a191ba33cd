package forecast

import (
	"context"
	"math"
	"sort"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// barycenter is N(m, Σ|wᵢ|σᵢ): on the line, quantile functions add.
func barycenter(in Input) days {
	mean, _ := in.moments()
	total, unused, sd := in.perDay(), in.perDay(), in.perDay()
	for i, losses := range in.Assets {
		rollingMoments(unused, sd, losses, in.Window)
		floats.AddScaled(total, math.Abs(in.Weights[i]), sd)
	}
	return in.gaussian(mean, total)
}

// summedVolatility returns Σ|wᵢ|σᵢ with EWMA σᵢ.
func (in Input) summedVolatility() []float64 {
	total, sd := in.perDay(), in.perDay()
	for i, losses := range in.Assets {
		floats.AddScaled(total, math.Abs(in.Weights[i]), in.volatility(sd, losses))
	}
	return total
}

func barycenterEWMA(in Input) days {
	mean, _ := in.moments()
	return in.gaussian(mean, in.summedVolatility())
}

// barycenterT shares one unit-variance t among the assets, with ν fitted to
// the portfolio's EWMA shocks.
func barycenterT(ctx context.Context, in Input) (Forecast, error) {
	mean, sd := in.moments()
	z, total := shocks(in.Losses, in.volatility(sd, in.Losses), 1), in.summedVolatility()
	return refitted(ctx, in, func(from, to int) (fit, error) {
		t, err := dist.FitStudentT(z[from:to])
		nu := max(t.Nu, leastNu)
		var shape dist.Distribution = dist.UnitT(nu)
		return fit{parameters: map[string]float64{"nu": nu}, filter: func(_, _ int) func(int) dist.Distribution {
			return func(t int) dist.Distribution { return dist.Scaled{Location: mean[t], Scale: total[t], Shape: shape} }
		}}, err
	})
}

// sum adds each position's own normal VaR as if it were the whole portfolio.
func sum(in Input) days {
	means, total, mean, sd := in.perDay(), in.perDay(), in.perDay(), in.perDay()
	for i, losses := range in.Assets {
		rollingMoments(mean, sd, losses, in.Window)
		if floats.Add(total, sd); !in.ZeroMean {
			floats.AddScaled(means, math.Copysign(1, in.Weights[i]), mean)
		}
	}
	return in.gaussian(means, total)
}

func barycenterFiltered(_ context.Context, in Input) (Forecast, error) {
	return Forecast{Days: filteredPositions(in), Costly: len(in.Assets)*len(in.Losses) > 20000}, nil
}

func filteredPositions(in Input) days {
	return func(yield func(int, dist.Distribution) bool) {
		n := len(in.Assets)
		d := &comonotone{scales: make([]float64, n)}
		sd, z := make([][]float64, n), make([][]float64, n)
		for i, losses := range in.Assets {
			sd[i] = in.volatility(in.perDay(), losses)
			z[i] = shocks(losses, sd[i], math.Copysign(1, in.Weights[i]))
			d.windows = append(d.windows, dist.NewSample(z[i][:in.Window]))
		}
		for t := in.Window; t <= len(in.Losses); t++ {
			for i, window := range d.windows {
				if d.scales[i] = math.Abs(in.Weights[i]) * sd[i][t]; t > in.Window {
					slide(window, z[i][t-1-in.Window], z[i][t-1])
				}
			}
			if !yield(t, d) {
				return
			}
		}
	}
}

// comonotone is a sum of scaled samples of one length, rank by rank. It adds
// only the ranks that it is asked for.
type comonotone struct {
	windows []dist.Sample
	scales  []float64
}

func (d *comonotone) rank(k int) (sum float64) {
	for i, window := range d.windows {
		sum += d.scales[i] * window[k]
	}
	return sum
}

func (d *comonotone) Quantile(u float64) float64 { return d.rank(dist.Rank(len(d.windows[0]), u) - 1) }

func (d *comonotone) CDF(x float64) float64 {
	n := len(d.windows[0])
	return float64(sort.Search(n, func(k int) bool { return d.rank(k) > x })) / float64(n)
}

func (d *comonotone) Integral(a, b float64) (sum float64) {
	for i, window := range d.windows {
		sum += d.scales[i] * window.Integral(a, b)
	}
	return sum
}

func (d *comonotone) Sorted() []float64 {
	sorted := make([]float64, len(d.windows[0]))
	for i, window := range d.windows {
		floats.AddScaled(sorted, d.scales[i], window)
	}
	return sorted
}

func (d *comonotone) Moments() (mean, sd float64) { return dist.Sample(d.Sorted()).Moments() }
