// Package dist describes loss distributions by their quantile functions, and
// fits them to samples. A fit that runs out of evaluations returns the best that
// it found, with an error that says so.
package dist

import (
	"math"
	"slices"

	"riskscope/model/internal/numeric"

	"gonum.org/v1/gonum/mathext"
)

// Distribution is a loss distribution on the line.
type Distribution interface {
	// Quantile returns Q(u), the least x with CDF(x) ≥ u, for 0 < u < 1.
	Quantile(u float64) float64
	// CDF returns the probability of a loss of at most x.
	CDF(x float64) float64
	// Integral returns the integral of Q over (a, b), for 0 ≤ a ≤ b ≤ 1.
	Integral(a, b float64) float64
	// Moments returns the mean and the standard deviation, which may be +Inf.
	Moments() (mean, sd float64)
}

// Discrete is a distribution of equally likely outcomes.
type Discrete interface {
	Distribution
	// Sorted returns the outcomes in ascending order, not to be changed.
	Sorted() []float64
}

// Density is a distribution with a probability density.
type Density interface {
	Distribution
	PDF(x float64) float64
}

// scorer is a distribution that can reach further into its upper tail than a
// float64 just below 1 can.
type scorer interface{ atScore(x float64) float64 }

// AtScore returns Q(Φ(x)), the quantile at the normal score x.
func AtScore(d Distribution, x float64) float64 {
	if s, ok := d.(scorer); ok {
		return s.atScore(x)
	}
	const margin = 1e-15 // a quantile needs a level strictly inside (0, 1)
	return d.Quantile(numeric.Clamp(Phi(x), margin, 1-margin))
}

// Phi is the standard normal distribution function Φ.
func Phi(x float64) float64 { return math.Erfc(-x/math.Sqrt2) / 2 }

// Score is Φ⁻¹, infinite at 0 and 1.
func Score(u float64) float64 { return mathext.NormalQuantile(max(0, min(1, u))) }

// bell is the standard normal density φ.
func bell(x float64) float64 { return math.Exp(-x*x/2) / (math.Sqrt2 * math.SqrtPi) }

// composite is a distribution that is made of others, and so copies itself.
type composite interface{ Snapshot() Distribution }

// Snapshot returns a copy of d that shares no outcomes with it.
func Snapshot(d Distribution) Distribution {
	switch d := d.(type) {
	case Scaled:
		d.Shape = Snapshot(d.Shape)
		return d
	case Discrete:
		return Sample(slices.Clone(d.Sorted()))
	case composite:
		return d.Snapshot()
	}
	return d
}
