package robustness

import "riskscope/model/internal/numeric"

// FarMass sets Gₙ beside the uniform on (0, 1). Gₙ is that uniform with a share 1/n moved to the point n².
type FarMass struct {
	N float64
	// The distances from the uniform. Psi is for ψ(x) = |x|.
	KS, Prohorov, Psi, W1 float64
	// Gₙ's own figures. The uniform's are α and (1 + α)/2.
	VaR, ES float64
}

// NewFarMass works them out in closed form, for n ≥ 2.
func NewFarMass(n, alpha float64) FarMass {
	moved := 1 / n
	kept := 1 - moved
	point := n * n
	meanGap := moved * (point - 0.5)
	f := FarMass{
		N:        n,
		KS:       moved, // reached at 1
		Prohorov: moved, // the point lies more than 1 from all of the uniform
		Psi:      moved + meanGap,
		W1:       meanGap, // since Gₙ dominates
		VaR:      point,
		ES:       point,
	}
	if alpha*numeric.RankGuard <= kept {
		f.VaR = min(1, alpha/kept)
		f.ES = ((kept-alpha)*(f.VaR+1)/2 + moved*point) / (1 - alpha)
	}
	return f
}
