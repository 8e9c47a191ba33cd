package dist

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// ParetoTail is a sample whose largest values are replaced by a generalised
// Pareto distribution: above Threshold, P(X > Threshold + y) is proportional
// to (1 + Xi·y/Scale)^(−1/Xi).
type ParetoTail struct {
	Threshold, Scale, Xi float64

	sample Sample
	kept   int // how many of the sample's values lie at or below Threshold
}

// FitParetoTail fits the excesses over the sample's quantile at level by
// maximum likelihood, with Xi between −0.5 and 0.95 so that the mean exists.
// An excess y costs log Scale + (1 + 1/Xi)·log(1 + Xi·y/Scale).
func FitParetoTail(sample Sample, level float64) (*ParetoTail, error) {
	const (
		leastTail = 10
		leastXi   = -0.5
		tolerance = 1e-10
	)
	d := &ParetoTail{sample: sample, kept: Rank(len(sample), level), Threshold: sample.Quantile(level)}
	tail := sample[d.kept:]
	if len(tail) < leastTail {
		return nil, fmt.Errorf("fewer than %d losses lie in the tail; use a longer window", leastTail)
	}
	meanExcess := floats.Sum(tail)/float64(len(tail)) - d.Threshold
	if !(meanExcess > 0) {
		return nil, ErrConstant
	}
	decode := func(p []float64) (scale, xi float64) {
		return meanExcess * math.Exp(p[0]), nonZero((mostXi-leastXi)*numeric.Logistic(p[1]) + leastXi)
	}
	cost := func(p []float64) float64 {
		scale, xi := decode(p)
		sum := 0.0
		for _, x := range tail {
			sum += math.Log1p(xi * (x - d.Threshold) / scale)
		}
		return p[0] + (1+1/xi)*sum/float64(len(tail))
	}
	start := []float64{-0.1, -0.3} // near the exponential: 0.9 of the mean excess, and ξ ≈ 0.1
	best, err := numeric.Search(cost, start, tolerance)
	if best == nil {
		return nil, err
	}
	d.Scale, d.Xi = decode(best)
	return d, err
}

// level is the probability at which the tail begins.
func (d *ParetoTail) level() float64 { return float64(d.kept) / float64(len(d.sample)) }

// Quantile implements Distribution.
func (d *ParetoTail) Quantile(u float64) float64 {
	if u <= d.level() {
		return d.sample.Quantile(u)
	}
	return d.exceededWith(1 - u)
}

// exceededWith returns the value in the tail that has the probability p above it.
func (d *ParetoTail) exceededWith(p float64) float64 {
	return d.Threshold + d.Scale/d.Xi*math.Expm1(-d.Xi*math.Log(p/(1-d.level())))
}

func (d *ParetoTail) atScore(x float64) float64 {
	if u := Phi(x); u <= d.level() {
		return d.sample.Quantile(u)
	}
	return d.exceededWith(Phi(-x))
}

// CDF implements Distribution.
func (d *ParetoTail) CDF(x float64) float64 {
	if x <= d.Threshold {
		return min(d.sample.CDF(x), d.level())
	}
	return 1 - (1-d.level())*math.Pow(max(0, 1+d.Xi*(x-d.Threshold)/d.Scale), -1/d.Xi)
}

// Integral implements Distribution. Within the tail, the mean above a
// quantile q is (q + Scale − Xi·Threshold)/(1 − Xi).
func (d *ParetoTail) Integral(a, b float64) float64 {
	above := func(u float64) float64 {
		u = max(u, d.level())
		if u >= 1 {
			return 0
		}
		return (1 - u) * (d.Quantile(u) + d.Scale - d.Xi*d.Threshold) / (1 - d.Xi)
	}
	return d.sample.Integral(min(a, d.level()), min(b, d.level())) + above(a) - above(b)
}

// Moments implements Distribution. An excess Y has E[Y] = Scale/(1 − Xi) and
// E[Y²] = 2·E[Y]·Scale/(1 − 2Xi).
func (d *ParetoTail) Moments() (mean, sd float64) {
	mean = d.Integral(0, 1)
	if d.Xi >= varianceXi {
		return mean, math.Inf(1)
	}
	body := d.sample[:d.kept]
	excess := d.Scale / (1 - d.Xi)
	tailSquare := d.Threshold*d.Threshold + 2*d.Threshold*excess + 2*excess*d.Scale/(1-2*d.Xi)
	square := floats.Dot(body, body)/float64(len(d.sample)) + (1-d.level())*tailSquare
	return mean, math.Sqrt(square - mean*mean)
}
