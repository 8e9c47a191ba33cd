// Package copula holds dependence structures on the unit cube: the Clayton,
// Frank and Gumbel families with their multivariate values at risk, and the
// symmetrised Joe–Clayton copula.
package copula

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"

	"riskscope/model/internal/numeric"
)

// Archimedean is the copula C(u₁, …, uₙ) = φ⁻¹(Σ φ(uᵢ)) for a generator φ.
type Archimedean struct {
	generator, inverse func(float64) float64
	slope              func(float64) float64 // φ′, up to a constant factor
}

// Clayton has φ(u) = u^(−θ) − 1, for θ > 0.
func Clayton(theta float64) Archimedean {
	return Archimedean{
		generator: func(u float64) float64 { return math.Expm1(-theta * math.Log(u)) },
		inverse:   func(s float64) float64 { return math.Exp(-math.Log1p(s) / theta) },
		slope:     func(u float64) float64 { return math.Pow(u, -theta-1) },
	}
}

// Frank has φ(u) = −log((e^(−θu) − 1)/(e^(−θ) − 1)), for θ > 0, or in two
// dimensions any θ. Its limit at θ = 0 is independence.
func Frank(theta float64) Archimedean {
	const negligible = 1e-8
	if math.Abs(theta) < negligible {
		return Gumbel(1)
	}
	c := Archimedean{
		generator: func(u float64) float64 { return -math.Log(math.Expm1(-theta*u) / math.Expm1(-theta)) },
		inverse:   func(s float64) float64 { return -math.Log1p(math.Exp(-s)*math.Expm1(-theta)) / theta },
		slope:     func(u float64) float64 { return 1 / math.Expm1(theta*u) },
	}
	if theta > 0 { // the ratio is then near 1, and these forms keep its digits
		c.generator = func(u float64) float64 {
			return -math.Log1p(-math.Exp(-theta*u) * math.Expm1(-theta*(1-u)) / math.Expm1(-theta))
		}
		c.inverse = func(s float64) float64 { return -math.Log(math.Exp(-s-theta)-math.Expm1(-s)) / theta }
	}
	return c
}

// Gumbel has φ(u) = (−log u)^θ, for θ ≥ 1.
func Gumbel(theta float64) Archimedean {
	return Archimedean{
		generator: func(u float64) float64 { return math.Pow(-math.Log(u), theta) },
		inverse:   func(s float64) float64 { return math.Exp(-math.Pow(s, 1/theta)) },
		slope:     func(u float64) float64 { return math.Pow(-math.Log(u), theta-1) / u },
	}
}

// Family is a kind of Archimedean copula, with the range of θ that it takes.
type Family struct {
	Name        string
	Least, Most float64
	New         func(theta float64) Archimedean
}

// Families lists the Archimedean families.
func Families() []Family {
	return []Family{
		{Name: "clayton", Least: 0.01, Most: 20, New: Clayton},
		{Name: "frank", Least: -20, Most: 20, New: Frank},
		{Name: "gumbel", Least: 1, Most: 20, New: Gumbel},
	}
}

// Conditional returns P(V ≤ v | U = u) = φ′(u)/φ′(C(u, v)) in two dimensions, for 0 < u < 1.
func (c Archimedean) Conditional(v, u float64) float64 {
	if v <= 0 || v >= 1 {
		return numeric.Clamp(v, 0, 1)
	}
	return c.slope(u) / c.slope(c.inverse(c.generator(u)+c.generator(v)))
}

// VaR returns each component of the directional VaR along −e in n dimensions,
// whose orthant holds the share a: φ⁻¹(φ(a)/n).
func (c Archimedean) VaR(n int, a float64) float64 { return c.inverse(c.generator(a) / float64(n)) }

// SurvivalVaR is the same along e for the survival copula, that of 1 − U.
func (c Archimedean) SurvivalVaR(n int, a float64) float64 { return 1 - c.VaR(n, a) }

// CousinDiBernardino returns each component of E[U | C(U) = a] in n dimensions.
// Given C(U) = a, φ(U₁)/φ(a) is Beta(1, n − 1).
func (c Archimedean) CousinDiBernardino(n int, a float64) float64 {
	// E[U₁] = a + ∫ₐ¹ P(U₁ > u) du, whose integrand stays smooth for any θ.
	const nodes = 64
	total := c.generator(a)
	exceeds := func(u float64) float64 { return 1 - math.Pow(1-c.generator(u)/total, float64(n-1)) }
	return a + quad.Fixed(exceeds, a, 1, nodes, quad.Legendre{}, 0)
}
