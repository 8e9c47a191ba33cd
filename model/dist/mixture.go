package dist

import (
	"math"

	"riskscope/model/internal/numeric"
)

// Mixture draws from one of its parts at random. Each is multiplied by its scale,
// which may be negative but not 0.
type Mixture struct {
	Parts   []Sample
	Scales  []float64
	Weights []float64 // they sum to 1
}

// below returns the probability of at most x, and the integral of Q up to there.
func (m Mixture) below(x float64, integrate bool) (mass, integral float64) {
	for i, part := range m.Parts {
		from, to := 0.0, part.CDF(x/m.Scales[i])
		if m.Scales[i] < 0 { // mirrored, so the part's largest values lie below x
			from, to = part.CDF(math.Nextafter(x/m.Scales[i], math.Inf(-1))), 1
		}
		mass += m.Weights[i] * (to - from)
		if integrate {
			integral += m.Weights[i] * m.Scales[i] * part.Integral(from, to)
		}
	}
	return mass, integral
}

// CDF returns the probability of a loss of at most x.
func (m Mixture) CDF(x float64) float64 {
	mass, _ := m.below(x, false)
	return min(mass, 1)
}

// Quantile returns the least x with CDF(x) ≥ u, to twelve digits of the range.
func (m Mixture) Quantile(u float64) float64 {
	reach := 0.0
	for i, part := range m.Parts {
		reach = max(reach, math.Abs(m.Scales[i])*max(-part[0], part[len(part)-1]))
	}
	lo, hi := -reach, reach
	const halvings = 42 // 2⁴² ≈ 4·10¹²
	for range halvings {
		middle := (lo + hi) / 2
		if m.CDF(middle) >= u*numeric.RankGuard {
			hi = middle
		} else {
			lo = middle
		}
	}
	return hi
}

// Shortfall returns the mean of the quantiles above alpha.
func (m Mixture) Shortfall(alpha float64) float64 {
	x := m.Quantile(alpha)
	_, mean := m.below(math.MaxFloat64, true)
	mass, integral := m.below(x, true)
	return (mean - integral + x*(mass-alpha)) / (1 - alpha)
}
