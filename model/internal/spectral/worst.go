package spectral

import (
	"math"

	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
)

// WorstCase returns a coherent measure's upper bound at a tolerance, from the reference's mean, sd and risk alone:
//
//	μ + σs·cos(max(0, arccos c₀ − arccos c)), with s = ‖γ − 1‖, c₀ = (ρ − μ)/(σs) and c = 1 − δ(1 − c₀)
func WorstCase(m measure.Measure, mean, sd, risk, delta float64) float64 {
	reach := sd * math.Sqrt(max(0, m.Norm()*m.Norm()-1))
	if reach == 0 || delta == 0 {
		return risk
	}
	alignment := numeric.Clamp((risk-mean)/reach, 0, 1)
	closeness := max(-1, 1-delta*(1-alignment))
	angle := max(0, math.Acos(alignment)-math.Acos(closeness))
	return max(risk, mean+reach*math.Cos(angle))
}

// Slopes are the derivatives of WorstCase in the reference's mean, sd and risk.
type Slopes struct{ Mean, SD, Risk float64 }

// WorstSlopes differentiates WorstCase at a fixed tolerance. Write it as μ + σs·g(c₀); then the slope in ρ is g′,
// that in μ is 1 − g′, and that in σ is s·(g − c₀g′). It is of degree 1, so μ, σ and ρ times these add up to it.
func WorstSlopes(m measure.Measure, mean, sd, risk, delta float64) Slopes {
	spread := math.Sqrt(max(0, m.Norm()*m.Norm()-1))
	alignment := max(0, (risk-mean)/(sd*spread))
	if sd*spread == 0 || delta == 0 || alignment >= 1 {
		return Slopes{Risk: 1}
	}
	if delta >= 1 {
		return Slopes{Mean: 1, SD: spread}
	}
	from := math.Acos(alignment)
	turn := math.Acos(1 - delta*(1-alignment))
	if turn == 0 {
		return Slopes{Risk: 1}
	}
	slope := math.Sin(from-turn) * (1/math.Sin(from) - delta/math.Sin(turn))
	return Slopes{Mean: 1 - slope, SD: spread * (math.Cos(from-turn) - alignment*slope), Risk: slope}
}
