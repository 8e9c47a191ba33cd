package dist

import (
	"errors"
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
func FitParetoTail(sample Sample, level float64) (*ParetoTail, error) {
	d := &ParetoTail{sample: sample, kept: Rank(len(sample), level), Threshold: sample.Quantile(level)}
	tail := sample[d.kept:]
	if len(tail) < 10 {
		return nil, errors.New("fewer than 10 losses lie in the tail; use a longer window")
	}
	mean := floats.Sum(tail)/float64(len(tail)) - d.Threshold
	if !(mean > 0) {
		return nil, ErrConstant
	}
	decode := func(p []float64) (scale, xi float64) {
		return mean * math.Exp(p[0]), nonZero(1.45*numeric.Logistic(p[1]) - 0.5)
	}
	best, err := numeric.Search(func(p []float64) float64 {
		scale, xi := decode(p)
		sum := 0.0
		for _, x := range tail {
			sum += math.Log1p(xi * (x - d.Threshold) / scale)
		}
		return p[0] + (1+1/xi)*sum/float64(len(tail))
	}, []float64{-0.1, -0.3}, 1e-10)
	if err != nil {
		return nil, err
	}
	d.Scale, d.Xi = decode(best)
	return d, nil
}

// nonZero keeps a shape parameter off the removable singularity at 0.
func nonZero(xi float64) float64 { return math.Copysign(max(math.Abs(xi), 1e-4), xi) }

func (d *ParetoTail) level() float64 { return float64(d.kept) / float64(len(d.sample)) }

// Quantile implements Distribution.
func (d *ParetoTail) Quantile(u float64) float64 {
	if u <= d.level() {
		return d.sample.Quantile(u)
	}
	return d.Threshold + d.Scale/d.Xi*math.Expm1(-d.Xi*math.Log((1-u)/(1-d.level())))
}

// CDF implements Distribution.
func (d *ParetoTail) CDF(x float64) float64 {
	if x <= d.Threshold {
		return min(d.sample.CDF(x), d.level())
	}
	return 1 - (1-d.level())*math.Pow(max(0, 1+d.Xi*(x-d.Threshold)/d.Scale), -1/d.Xi)
}

// Integral implements Distribution.
func (d *ParetoTail) Integral(a, b float64) float64 {
	above := func(u float64) float64 {
		if u = max(u, d.level()); u >= 1 {
			return 0
		}
		return (1 - u) * (d.Quantile(u) + d.Scale - d.Xi*d.Threshold) / (1 - d.Xi)
	}
	return d.sample.Integral(min(a, d.level()), min(b, d.level())) + above(a) - above(b)
}

// Moments implements Distribution.
func (d *ParetoTail) Moments() (mean, sd float64) {
	if mean = d.Integral(0, 1); d.Xi >= 0.5 {
		return mean, math.Inf(1)
	}
	body, excess := d.sample[:d.kept], d.Scale/(1-d.Xi)
	square := floats.Dot(body, body)/float64(len(d.sample)) +
		(1-d.level())*(d.Threshold*d.Threshold+2*d.Threshold*excess+2*excess*d.Scale/(1-2*d.Xi))
	return mean, math.Sqrt(square - mean*mean)
}
