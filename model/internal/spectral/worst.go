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
