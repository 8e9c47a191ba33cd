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
	room  [4]float64 // for the knots, so that a day's forecast is one allocation
}

// CornishFisher returns the Cornish–Fisher expansion of a standardised loss
// with the given skew s and excess kurtosis k, rearranged to be increasing:
//
//	z + (z² − 1)s/6 + (z³ − 3z)k/24 − (2z³ − 5z)s²/36
func CornishFisher(skew, kurtosis float64) Distribution {
	d := &cubic{c: [4]float64{
		-skew / 6,
		1 - kurtosis/8 + 5*skew*skew/36,
		skew / 6,
		kurtosis/24 - skew*skew/18,
	}}
	d.knots = append(d.room[:0], -cubicReach)
	// p turns at the roots of p′ = az² + bz + c, taken in the form that cancels no digits.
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
			visit(from, d.crossing(x, from, to))
		} else {
			visit(d.crossing(x, to, from), to)
		}
	}
}

// crossing returns the z between two knots at which p is x, or else the nearer knot. p is least at low and
// greatest at high. It is Newton's method from z = x, since p is near the identity; a step that would leave
// the bracket halves it instead.
func (d *cubic) crossing(x, low, high float64) float64 {
	const (
		tolerance = 1e-12
		mostSteps = 100
	)
	switch {
	case x <= d.at(low):
		return low
	case x >= d.at(high):
		return high
	}
	z := x
	for range mostSteps {
		if isWithin := (z-low)*(z-high) < 0; !isWithin {
			z = (low + high) / 2
		}
		excess := d.at(z) - x
		if excess < 0 {
			low = z
		} else {
			high = z
		}
		step := excess / (d.c[1] + z*(2*d.c[2]+3*z*d.c[3]))
		if math.Abs(step) < tolerance || math.Abs(high-low) < tolerance {
			break
		}
		z -= step
	}
	return z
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

// atScore is p itself where the rearrangement leaves it alone, and elsewhere inverts the CDF.
func (d *cubic) atScore(z float64) float64 {
	const tolerance = 1e-10
	z = numeric.Clamp(z, -cubicReach, cubicReach)
	if d.alone(z) {
		return d.at(z)
	}
	lo, hi := math.Inf(1), math.Inf(-1)
	for _, knot := range d.knots {
		lo, hi = min(lo, d.at(knot)), max(hi, d.at(knot))
	}
	u := Phi(z)
	return numeric.Root(func(x float64) float64 { return d.CDF(x) - u }, lo, hi, tolerance)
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

func (d *cubic) Integral(a, b float64) float64 { return d.integralTo(b) - d.integralTo(a) }

// integralTo returns the integral of Q over (0, u), which is E[p(Z); p(Z) ≤ Q(u)].
func (d *cubic) integralTo(u float64) float64 {
	z := numeric.Clamp(Score(u), -cubicReach, cubicReach)
	if u <= 0 || u >= 1 || d.alone(z) {
		return d.primitive(z)
	}
	x := d.Quantile(u)
	var sum, mass float64
	d.below(x, func(from, to float64) {
		sum = sum + d.primitive(to) - d.primitive(from)
		mass = mass + Phi(to) - Phi(from)
	})
	return sum + x*(u-mass) // cancels the error in x to first order
}

// Moments follows from E[Z²] = 1, E[Z⁴] = 3 and E[Z⁶] = 15.
func (d *cubic) Moments() (mean, sd float64) {
	c := d.c
	return c[0] + c[2], math.Sqrt(c[1]*c[1] + 6*c[1]*c[3] + 15*c[3]*c[3] + 2*c[2]*c[2])
}
