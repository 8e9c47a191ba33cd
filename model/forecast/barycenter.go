package forecast

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// The barycenter models are those of Arias-Serna and others. On the line a
// barycenter's quantile function is Σ λᵢQᵢ, that of assets that move in step, so
// none of them gives credit for diversification.

// barycenter is N(m, Σ|wᵢ|σᵢ), with each asset's sd over the window.
func barycenter(in Input) days {
	mean, _ := in.moments()
	total := in.perDay()
	in.assetMoments(func(i int, _, assetSD []float64) { floats.AddScaled(total, math.Abs(in.Weights[i]), assetSD) })
	return in.gaussian(mean, total)
}

// summedVolatility returns Σ|wᵢ|σᵢ with EWMA σᵢ.
func (in Input) summedVolatility() []float64 {
	total := in.perDay()
	sd := in.perDay()
	for i, losses := range in.Assets {
		floats.AddScaled(total, math.Abs(in.Weights[i]), in.volatility(sd, losses))
	}
	return total
}

// barycenterEWMA is barycenter with EWMA σᵢ.
func barycenterEWMA(in Input) days {
	mean, _ := in.moments()
	return in.gaussian(mean, in.summedVolatility())
}

// barycenterT shares one unit-variance t among the assets, with ν fitted to
// the portfolio's EWMA shocks.
func barycenterT(ctx context.Context, in Input) (Forecast, error) {
	mean, sd := in.moments()
	z := shocks(in.Losses, in.volatility(sd, in.Losses), 1)
	total := in.summedVolatility()
	halts := in.halts(in.Losses)
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		window := traded(z, halts, origin, end)
		if len(window) < leastToFit {
			return fit{}, fewTraded(len(window))
		}
		nu, err := fitUnitT(window)
		if err != nil {
			return fit{}, err
		}
		var shape dist.Distribution = dist.UnitT(nu)
		at := func(t int) dist.Distribution { return dist.Scaled{Location: mean[t], Scale: total[t], Shape: shape} }
		return fit{
			parameters: map[string]float64{"nu": nu},
			filter:     func(_, _ int) byDay { return at },
		}, nil
	})
}

// sum adds each position's own normal VaR as if it were the whole portfolio:
// the paper's simple summation.
func sum(in Input) days {
	mean, sd := in.perDay(), in.perDay()
	in.assetMoments(func(i int, assetMean, assetSD []float64) {
		floats.Add(sd, assetSD)
		if !in.ZeroMean {
			floats.AddScaled(mean, math.Copysign(1, in.Weights[i]), assetMean)
		}
	})
	return in.gaussian(mean, sd)
}

// barycenterFiltered is Σ|wᵢ|Qᵢ, with Qᵢ the filtered forecast of each position, long or short.
func barycenterFiltered(_ context.Context, in Input) (Forecast, error) {
	const mostPerFrame = 20000 // assets × days
	isHalted := func(losses []float64) bool { return in.halts(losses) != nil }
	costly := len(in.Assets)*len(in.Losses) > mostPerFrame || slices.ContainsFunc(in.Assets, isHalted)
	return Forecast{Days: filteredPositions(in), Costly: costly}, nil
}

func filteredPositions(in Input) days {
	return func(yield func(int, dist.Distribution) bool) {
		n := len(in.Assets)
		d := &comonotone{scales: make([]float64, n), windows: make([]dist.Sample, n)}
		sd := make([][]float64, n)
		windows := make([]*shockWindow, n)
		for i := range n {
			sd[i], windows[i] = in.filteredPosition(i)
		}
		for t := in.Window; t <= len(in.Losses); t++ {
			for i, window := range windows {
				if t > in.Window {
					window.take(t - 1)
				}
				d.scales[i] = math.Abs(in.Weights[i]) * sd[i][t]
				d.windows[i] = window.sorted
			}
			d.even()
			if !yield(t, d) {
				return
			}
		}
	}
}

// filteredPosition returns an asset's EWMA sd, and the first window of its shocks, mirrored if it is short.
func (in Input) filteredPosition(asset int) (sd []float64, window *shockWindow) {
	losses := in.Assets[asset]
	sd = in.volatility(in.perDay(), losses)
	z := shocks(losses, sd, math.Copysign(1, in.Weights[asset]))
	return sd, newShockWindow(z, in.halts(losses), in.Window)
}
