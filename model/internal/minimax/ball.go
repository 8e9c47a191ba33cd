package minimax

import (
	"math"

	"riskscope/model/internal/numeric"
)

// ball is the set of distributions over which the worst case is taken, in the terms of package bounds.
type ball struct {
	delta, epsilon float64
	reach          float64 // s = ‖γ − 1‖
}

func (p Problem) ball() ball {
	const least = 1e-30 // a flat spectrum has no reach, and above divides by it
	norm := p.Measure.Norm()
	return ball{delta: p.Delta, epsilon: p.Epsilon, reach: math.Sqrt(max(least, norm*norm-1))}
}

// rise is how far the worst case lies above the mean, with its derivatives in σ and in ρ − μ.
type rise struct{ value, bySD, byExcess float64 }

// above returns the rise of a coherent measure. With cos θ₀ = (ρ − μ)/(σs) and cos θ = 1 − ε/(2σ²), it is
//
//	σ·s·cos(max(0, θ₀ − θ))
func (b ball) above(sd, excess float64) rise {
	if isPoint := b.delta == 0 && b.epsilon == 0; isPoint || sd == 0 {
		return rise{value: excess, byExcess: 1}
	}
	aligned := numeric.Clamp(excess/(sd*b.reach), -1, 1)
	c := 1 - b.delta*(1-aligned)
	if b.epsilon > 0 {
		c = 1 - b.epsilon/(2*sd*sd)
	}
	if c <= aligned {
		return rise{value: sd * b.reach, bySD: b.reach}
	}
	const leastSine = 1e-9
	own := math.Acos(aligned)
	allowed := math.Acos(c)
	sin, cos := math.Sincos(own - allowed)
	// The derivatives of cos(θ₀ − θ) in cos θ₀ and in cos θ.
	byAligned := sin / max(leastSine, math.Sin(own))
	byC := -sin / max(leastSine, math.Sin(allowed))
	r := rise{value: sd * b.reach * cos}
	if b.epsilon > 0 {
		r.bySD = b.reach * byC * b.epsilon / (sd * sd)
	} else {
		byAligned += byC * b.delta
	}
	r.bySD += b.reach * (cos - aligned*byAligned)
	r.byExcess = byAligned
	return r
}
