// Package spectral holds closed forms for a spectral measure, for callers that
// keep a few sums in place of a whole distribution or every day's probability.
package spectral

import (
	"math"

	"riskscope/model/dist"
	"riskscope/model/measure"
)

// Score returns (observed − ∫Γ) / √((∫Γ² − (∫Γ)²)/n), given the mean of Γ(Fₜ(lossₜ)) over n days.
func Score(m measure.Measure, observed float64, n int) float64 {
	mean, square := cumulativeMoments(m)
	return (observed - mean) / math.Sqrt((square-mean*mean)/float64(n))
}

// cumulativeMoments returns ∫Γ and ∫Γ², the moments of Γ(Fₜ) if the forecasts are
// right. Between jumps Γ is linear, so the two-point Gauss rule is exact; a
// smooth Γ is summed in normal scores.
func cumulativeMoments(m measure.Measure) (mean, square float64) {
	add := func(u, weight float64) {
		g := m.Cumulative(u)
		mean += weight * g
		square += weight * g * g
	}
	if len(m.Jumps()) == 0 {
		const (
			reach = 8.0
			step  = 0.0625
		)
		for x := -reach; x <= reach; x += step {
			add(dist.Phi(x), step*dist.Normal{SD: 1}.PDF(x))
		}
		return mean, square
	}
	edges := append(m.Jumps(), 1)
	for i, to := range edges[1:] {
		middle := (edges[i] + to) / 2
		half := (to - edges[i]) / 2
		add(middle-half/math.Sqrt(3), half)
		add(middle+half/math.Sqrt(3), half)
	}
	return mean, square
}
