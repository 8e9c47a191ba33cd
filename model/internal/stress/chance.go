package stress

import (
	"math"

	"riskscope/model/bounds"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
)

// Rarest is the least chance that WorstChance tells from none.
const Rarest = 1e-7

// WorstChance returns the greatest probability of losing at least so much, among the distributions
// within ε of the reference, under which it is the observed one. That is the p at which the worst
// VaR at 1 − p equals the loss.
func WorstChance(r *bounds.Reference, epsilon, loss, observed float64) float64 {
	const tolerance = 1e-5 // in log p
	if epsilon == 0 || r.SD == 0 || observed >= 1-Rarest {
		return observed
	}
	var problem bounds.Problem
	shortBy := func(logChance float64) float64 {
		problem.Reset(r, measure.ValueAtRisk{Alpha: 1 - math.Exp(logChance)})
		return loss - problem.Bound(bounds.Upper, epsilon).Value
	}
	least := math.Log(max(observed, Rarest))
	if shortBy(least) >= 0 {
		return observed
	}
	most := math.Log(cantelli((loss - r.Mean) / r.SD))
	if most <= least || shortBy(most) <= 0 {
		return max(observed, math.Exp(most))
	}
	return math.Exp(numeric.Root(shortBy, least, most, tolerance))
}

// cantelli bounds the chance of lying so many standard deviations above the mean, whatever the distribution.
func cantelli(sigmas float64) float64 {
	sigmas = max(0, sigmas)
	return min(1-Rarest, 1/(1+sigmas*sigmas))
}
