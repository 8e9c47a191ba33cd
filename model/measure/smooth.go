package measure

import (
	"math"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// rising is what the smooth, increasing spectra have in common.
type rising struct{}

// Jumps implements Measure.
func (rising) Jumps() []float64 { return nil }

// Coherent implements Measure.
func (rising) Coherent() bool { return true }

// Exponential has γ(u) = k·e^(−k(1−u)) / (1 − e^(−k)), for risk aversion K > 0.
type Exponential struct {
	rising
	K float64
}

// Spectrum implements Measure.
func (m Exponential) Spectrum(u float64) float64 {
	return -m.K * math.Exp(-m.K*(1-u)) / math.Expm1(-m.K)
}

// Cumulative implements Measure.
func (m Exponential) Cumulative(u float64) float64 {
	return math.Exp(-m.K*(1-u)) * math.Expm1(-m.K*u) / math.Expm1(-m.K)
}

// Norm implements Measure.
func (m Exponential) Norm() float64 { return math.Sqrt(m.K / 2 / math.Tanh(m.K/2)) }

// Power has γ(u) = k·u^(k−1), for K ≥ 1: the expected worst of k losses.
type Power struct {
	rising
	K float64
}

// Spectrum implements Measure.
func (m Power) Spectrum(u float64) float64 { return m.K * math.Pow(u, m.K-1) }

// Cumulative implements Measure.
func (m Power) Cumulative(u float64) float64 { return math.Pow(u, m.K) }

// Norm implements Measure.
func (m Power) Norm() float64 { return m.K / math.Sqrt(2*m.K-1) }

// Wang has Γ(u) = Φ(Φ⁻¹(u) − k), for K ≥ 0: on a normal loss, mean + k·sd.
type Wang struct {
	rising
	K float64
}

// atScore returns γ(Φ(x)) = φ(x − k)/φ(x).
func (m Wang) atScore(x float64) float64 { return math.Exp(m.K*x - m.K*m.K/2) }

// Spectrum implements Measure.
func (m Wang) Spectrum(u float64) float64 {
	const reach = 40 // beyond the score of any float64 inside (0, 1); it keeps γ finite at the ends
	return m.atScore(numeric.Clamp(dist.Score(u), -reach, reach))
}

// Cumulative implements Measure.
func (m Wang) Cumulative(u float64) float64 { return dist.Phi(dist.Score(u) - m.K) }

// Norm implements Measure.
func (m Wang) Norm() float64 { return math.Exp(m.K * m.K / 2) }
