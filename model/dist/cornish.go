package dist

import (
	"math"

	"riskscope/model/internal/numeric"
)

// cubicReach is the normal score beyond which no probability is left to matter.
const cubicReach = 9.0

// cubic is the distribution of p(Z), for a cubic p and a standard normal Z.
// Where p is not increasing, its quantile function is p's rearrangement.
type cubic struct {
	c     [4]float64 // p(z) = c₀ + c₁z + c₂z² + c₃z³
	knots []float64  // p is monotone between neighbours
}

// CornishFisher returns the Cornish–Fisher expansion of a standardised loss
// with the given skew and excess kurtosis, rearranged to be increasing.
func CornishFisher(skew, kurtosis float64) Distribution {
	s, k := skew, kurtosis
	d := &cubic{c: [4]float64{-s / 6, 1 - k/8 + 5*s*s/36, s / 6, k/24 - s*s/18}}
	d.knots = append(make([]float64, 0, 4), -cubicReach)
	a, b, c := 3*d.c[3], 2*d.c[2], d.c[1]
	if discriminant := b*b - 4*a*c; discriminant > 0 {
		q := -(b + math.Copysign(math.Sqrt(discriminant), b)) / 2
		for _, z := range [2]float64{min(q/a, c/q), max(q/a, c/q)} {
			if math.Abs(z) < cubicReach {
				d.knots = append(d.knots, z)
			}
		}
	}
	d.knots = append(d.knots, cubicReach)
	return d
}

func (d *cubic) at(z float64) float64 { return d.c[0] + z*(d.c[1]+z*(d.c[2]+z*d.c[3])) }

// below visits the intervals of z on which p(z) ≤ x.
func (d *cubic) below(x float64, visit func(from, to float64)) {
	for i, to := range d.knots[1:] {
		from := d.knots[i]
		if d.at(from) < d.at(to) {
			visit(from, numeric.Root(func(z float64) float64 { return d.at(z) - x }, from, to, 1e-12))
		} else {
			visit(numeric.Root(func(z float64) float64 { return x - d.at(z) }, from, to, 1e-12), to)
		}
	}
}

// alone reports that p rises through z, and takes that value nowhere else.
func (d *cubic) alone(z float64) bool {
	x := d.at(z)
	for _, knot := range d.knots {
		if (knot < z) != (d.at(knot) < x) {
			return false
		}
	}
	return true
}

func (d *cubic) atScore(z float64) float64 {
	if z = numeric.Clamp(z, -cubicReach, cubicReach); d.alone(z) {
		return d.at(z)
	}
	lo, hi, u := math.Inf(1), math.Inf(-1), Phi(z)
	for _, knot := range d.knots {
		lo, hi = min(lo, d.at(knot)), max(hi, d.at(knot))
	}
	return numeric.Root(func(x float64) float64 { return d.CDF(x) - u }, lo, hi, 1e-10)
}

func (d *cubic) Quantile(u float64) float64 { return d.atScore(Score(u)) }

func (d *cubic) CDF(x float64) (u float64) {
	d.below(x, func(from, to float64) { u += Phi(to) - Phi(from) })
	return u
}

// primitive is an antiderivative of p(z)φ(z).
func (d *cubic) primitive(z float64) float64 {
	return (d.c[0]+d.c[2])*Phi(z) - bell(z)*(d.c[1]+d.c[2]*z+d.c[3]*(z*z+2))
}

func (d *cubic) Integral(a, b float64) float64 {
	upTo := func(u float64) (sum float64) {
		if z := numeric.Clamp(Score(u), -cubicReach, cubicReach); u <= 0 || u >= 1 || d.alone(z) {
			return d.primitive(z)
		}
		x, mass := d.Quantile(u), 0.0
		d.below(x, func(from, to float64) {
			sum, mass = sum+d.primitive(to)-d.primitive(from), mass+Phi(to)-Phi(from)
		})
		return sum + x*(u-mass) // cancels the error in x to first order
	}
	return upTo(b) - upTo(a)
}

func (d *cubic) Moments() (mean, sd float64) {
	c := d.c
	return c[0] + c[2], math.Sqrt(c[1]*c[1] + 6*c[1]*c[3] + 15*c[3]*c[3] + 2*c[2]*c[2])
}
