package forecast

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// garchSums is what vectorGARCHSums reads and writes.
type garchSums struct {
	mean, omega, a, b, start float64
	// hBy holds the derivatives of h₁ in the mean, ω, a and b, and by sums those of twice the cost through h.
	// The first lane of each is divided by −2a.
	hBy, by   lanes
	squares   float64 // Σ e²/h
	residuals float64 // Σ e/h
	// The product of the h is mantissa·2^exponent, with the exponent's bias added on each day.
	mantissa float64
	exponent int64
}

// vectorCost is cost under normal shocks, on the vector unit.
func (g *garch) vectorCost(x []float64) (value float64, by derivatives) {
	n := float64(len(x))
	centre := floats.Sum(x) / n
	// Nothing cancels here, since x is standardised.
	meanSquare := floats.Dot(x, x)/n - 2*g.mean*centre + g.mean*g.mean
	g.start = g.omega + (g.a+g.b)*meanSquare
	sums := garchSums{
		mean:  g.mean,
		omega: g.omega,
		a:     g.a,
		b:     g.b,
		start: g.start,
		hBy:   lanes{(g.a + g.b) * (centre - g.mean) / g.a, 1, meanSquare, meanSquare},
	}
	vectorGARCHSums(&sums, x)
	by = derivatives{
		mean:  -(g.a*sums.by[0] + sums.residuals) / n,
		omega: sums.by[1] / (2 * n),
		a:     sums.by[2] / (2 * n),
		b:     sums.by[3] / (2 * n),
	}
	logs := logOfProduct(sums.mantissa, sums.exponent, len(x))
	return (math.Log(2*math.Pi) + (logs+sums.squares)/n) / 2, by
}

// logOfProduct takes a product as the vector routines leave it, with a biased exponent for each factor.
func logOfProduct(mantissa float64, exponents int64, factors int) float64 {
	const bias = 1023
	return math.Log(mantissa) + math.Ln2*float64(exponents-bias*int64(factors))
}
