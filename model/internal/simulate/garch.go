package simulate

import (
	"math"

	"riskscope/model/dist"
)

// garch has lossₜ = σₜ·Φ⁻¹(uₜ) and σ²ₜ₊₁ = ω + a·lossₜ² + b·σₜ². It starts at its long-run variance.
type garch struct{ omega, a, b float64 }

func (a Asset) isGARCH() bool { return a.Parts[0].family().member == nil }

func (a Asset) garch() garch {
	v := a.Parts[0].Values
	return garch{omega: v[0], a: v[1], b: v[2]}
}

func (g garch) longRun() float64 { return g.omega / (1 - g.a - g.b) }

func (g garch) after(variance, loss float64) float64 { return g.omega + g.a*loss*loss + g.b*variance }

// run replaces each uniform by its loss.
func (g garch) run(column []float64) {
	variance := g.longRun()
	for t, u := range column {
		column[t] = math.Sqrt(variance) * dist.Score(u)
		variance = g.after(variance, column[t])
	}
}
