package portfolio

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
)

// objective returns the worst case of given weights, with a subgradient. It
// depends on them only through the portfolio's mean μ, sd σ and risk ρ, so the
// chain rule gives each day a weight, and an asset's derivative is its losses
// under those.
func (r Robust) objective() numeric.Objective {
	days := len(r.Assets[0])
	byRank := measure.Weights(r.Measure, days)
	first := slices.IndexFunc(byRank, func(w float64) bool { return w > 0 })
	ball := r.ball()
	losses := make([]float64, days)
	order := make([]int, days)
	byDay := make([]float64, days)
	return func(w, gradient []float64) float64 {
		clear(losses)
		for i, asset := range r.Assets {
			floats.AddScaled(losses, w[i], asset)
		}
		mean, sd := dist.Moments(losses)
		numeric.Order(order, losses)
		excess := -mean // ρ − μ
		for k := first; k < days; k++ {
			excess += byRank[k] * losses[order[k]]
		}
		above, bySD, byExcess := ball.aboveWithSlopes(sd, excess)
		for t, loss := range losses {
			byDay[t] = (1 - byExcess + bySD*(loss-mean)) / float64(days)
		}
		for k := first; k < days; k++ {
			byDay[order[k]] += byExcess * byRank[k]
		}
		for i, asset := range r.Assets {
			gradient[i] = floats.Dot(asset, byDay)
		}
		return mean + above
	}
}

// ball is the set of distributions over which the worst case is taken, in the terms of package bounds.
type ball struct {
	delta, epsilon float64
	reach          float64 // s = ‖γ − 1‖
}

func (r Robust) ball() ball {
	const least = 1e-30 // a flat spectrum has no reach, and above divides by it
	norm := r.Measure.Norm()
	return ball{delta: r.Delta, epsilon: r.Epsilon, reach: math.Sqrt(max(least, norm*norm-1))}
}

// above returns how far a coherent measure's worst case lies above the mean.
// With c₀ = (ρ − μ)/(σs) and c = 1 − ε/(2σ²), that is
//
//	σ·s·cos(max(0, arccos c₀ − arccos c))
func (b ball) above(sd, excess float64) float64 {
	aligned := numeric.Clamp(excess/(sd*b.reach), 0, 1)
	c := 1 - b.delta*(1-aligned)
	if b.epsilon > 0 {
		c = 1 - b.epsilon/(2*sd*sd)
	}
	return sd * b.reach * math.Cos(max(0, math.Acos(aligned)-math.Acos(max(-1, c))))
}

// aboveWithSlopes adds the derivative in σ, divided by σ, and that in ρ − μ, by central differences.
func (b ball) aboveWithSlopes(sd, excess float64) (above, bySD, byExcess float64) {
	const step = 1e-6
	h := step * sd
	if !(h > 0) {
		return 0, 0, 0
	}
	bySD = (b.above(sd+h, excess) - b.above(sd-h, excess)) / (2 * h * sd)
	byExcess = (b.above(sd, excess+h) - b.above(sd, excess-h)) / (2 * h)
	return b.above(sd, excess), bySD, byExcess
}
