// Package copula holds dependence structures on the unit cube: the Clayton,
// Frank and Gumbel families with their multivariate values at risk, and the
// symmetrised Joe–Clayton copula.
package copula

import (
	"math"
	"slices"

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
// dimensions any θ but 0.
func Frank(theta float64) Archimedean {
	return Archimedean{
		generator: func(u float64) float64 {
			return -math.Log1p(-math.Exp(-theta*u) * math.Expm1(-theta*(1-u)) / math.Expm1(-theta))
		},
		inverse: func(s float64) float64 { return -math.Log(math.Exp(-s-theta)-math.Expm1(-s)) / theta },
		slope:   func(u float64) float64 { return 1 / math.Expm1(theta*u) },
	}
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
	return []Family{{Name: "clayton", Least: 0.01, Most: 20, New: Clayton}, {Name: "frank", Least: 0.01, Most: 20, New: Frank}, {Name: "gumbel", Least: 1, Most: 20, New: Gumbel}}
}

// Conditional returns P(V ≤ v | U = u) in two dimensions, for 0 < u < 1.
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
	total := c.generator(a)
	return a + quad.Fixed(func(u float64) float64 {
		return 1 - math.Pow(1-c.generator(u)/total, float64(n-1))
	}, a, 1, 64, quad.Legendre{}, 0)
}

// Directional returns the point on the line (½, ½) + t·(cos angle, sin angle)
// whose oriented orthant holds the share a, in two dimensions. It integrates
// the conditional probability of each vertical slice of the orthant.
func (c Archimedean) Directional(angle, a float64) (u, v float64) {
	const nodes = 48
	at, weights := make([]float64, nodes), make([]float64, nodes)
	quad.Legendre{}.FixedLocations(at, weights, 0, 1)
	share := func(t float64) (sum float64) {
		u, v = 0.5+t*math.Cos(angle), 0.5+t*math.Sin(angle)
		// The slice has kinks at the corner and where an edge leaves the square.
		cuts := []float64{0, 1, u}
		var normals [2][2]float64
		for k, turn := range []float64{-math.Pi / 4, math.Pi / 4} {
			sin, cos := math.Sincos(angle + turn)
			if normals[k] = [2]float64{cos, sin}; math.Abs(cos) > 1e-12 {
				cuts = append(cuts, u+v*sin/cos, u-(1-v)*sin/cos)
			}
		}
		slices.Sort(cuts)
		for k, to := range cuts[1:] {
			from, to := max(0, cuts[k]), min(1, to)
			for i := 0; i < nodes && to-from > 1e-12; i++ {
				x, lo, hi := from+(to-from)*at[i], 0.0, 1.0
				for _, normal := range normals {
					if edge := v - normal[0]*(x-u)/normal[1]; math.Signbit(normal[1]) {
						hi = min(hi, edge)
					} else {
						lo = max(lo, edge)
					}
				}
				if hi > lo {
					sum += (to - from) * weights[i] * (c.Conditional(hi, x) - c.Conditional(lo, x))
				}
			}
		}
		return sum
	}
	share(numeric.Root(func(t float64) float64 { return a - share(t) }, -1.01, 1.01, 1e-7))
	return u, v
}
