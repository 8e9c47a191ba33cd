package bounds

import (
	"math"
)

// unpooled reports that λz + sign·(γ − 1) never falls, and so is its own
// projection. Its inner products are then known exactly, whereas averaging a
// smooth γ over cells would understate them.
func (p *Problem) unpooled(sign float64) bool {
	return p.degenerate() || sign > 0 && p.measure.Coherent()
}

// unpooledGram returns those inner products: ‖z‖² = 1, ⟨z, γ − 1⟩ = s·c₀ and ‖γ − 1‖² = s².
func (p *Problem) unpooledGram() gram {
	return gram{zz: 1, zg: p.reach * p.alignment, gg: p.reach * p.reach}
}

// minimise finds the best λ and the pools there. The objective is convex in λ,
// and for fixed pools its minimum is cheap to find, so each projection proposes
// the next λ; bisection takes over whenever a proposal leaves the bracket.
func (p *Problem) minimise(b ball) (gram, float64) {
	const mostRounds = 200
	if p.unpooled(b.sign) {
		q := p.unpooledGram()
		return q, min(b.best(q), maxLambda)
	}
	start := p.start.of(b.sign)
	lambda := *start
	if !(lambda > 0 && lambda < maxLambda) {
		lambda = p.reach / math.Sqrt(b.radius)
	}
	within := bracket{lo: -1, hi: math.Inf(1)}
	for round := 0; ; round++ {
		q := p.projector.project(lambda, b.sign)
		proposal := b.best(q)
		if proposal > lambda {
			within.lo = lambda
		} else {
			within.hi = lambda
		}
		if within.settled(lambda, proposal) || round == mostRounds {
			*start = lambda
			return q, lambda
		}
		lambda = within.next(lambda, proposal, round)
	}
}

// bracket is an open interval that holds the best λ. It starts below 0, which may be the best.
type bracket struct{ lo, hi float64 }

// settled reports that λ proposes itself, or is pinned at a kink, or is as good as infinite.
func (b bracket) settled(lambda, proposal float64) bool {
	const (
		agreement = 1e-9
		narrowest = 1e-12
	)
	return math.Abs(proposal-lambda) <= agreement*lambda || b.hi-b.lo <= narrowest*lambda || b.lo >= maxLambda
}

// next returns the λ to try after the given one.
func (b bracket) next(lambda, proposal float64, round int) float64 {
	const (
		aboveKink     = 1 + 1e-10 // staying just above a kink keeps the pools that describe the limit
		trustedRounds = 12        // proposals may creep, so after these every other round bisects
		growth        = 4
		leastStep     = 1e-3
	)
	proposal *= aboveKink
	trusted := round < trustedRounds || round%2 == 0
	switch {
	case trusted && proposal > b.lo && proposal < b.hi:
		return min(proposal, maxLambda)
	case math.IsInf(b.hi, 1):
		return min(growth*lambda+leastStep, maxLambda)
	}
	return (max(b.lo, 0) + b.hi) / 2
}
