package simulate

import (
	"math"

	"riskscope/model/internal/numeric"
)

// point is a loss that is certain.
type point float64

func (d point) Quantile(float64) float64      { return float64(d) }
func (d point) Integral(a, b float64) float64 { return float64(d) * (b - a) }
func (d point) Moments() (mean, sd float64)   { return float64(d), 0 }

func (d point) CDF(x float64) float64 {
	if x < float64(d) {
		return 0
	}
	return 1
}

// uniform has Q(u) = low + u·(high − low).
type uniform struct{ low, high float64 }

func (d uniform) Quantile(u float64) float64    { return d.low + u*(d.high-d.low) }
func (d uniform) CDF(x float64) float64         { return numeric.Clamp((x-d.low)/(d.high-d.low), 0, 1) }
func (d uniform) Integral(a, b float64) float64 { return (b - a) * d.Quantile((a+b)/2) }

func (d uniform) Moments() (mean, sd float64) {
	return (d.low + d.high) / 2, (d.high - d.low) / math.Sqrt(12)
}

// exponential has Q(u) = −mean·log(1 − u).
type exponential struct{ mean float64 }

func (d exponential) Quantile(u float64) float64  { return -d.mean * math.Log1p(-u) }
func (d exponential) CDF(x float64) float64       { return -math.Expm1(-max(0, x) / d.mean) }
func (d exponential) Moments() (mean, sd float64) { return d.mean, d.mean }

// Integral follows from the lack of memory: the mean above Q(u) is Q(u) + mean.
func (d exponential) Integral(a, b float64) float64 {
	above := func(u float64) float64 {
		if u >= 1 {
			return 0
		}
		return (1 - u) * (d.Quantile(u) + d.mean)
	}
	return above(a) - above(b)
}

// pareto has Q(u) = (1 − u)^(−1/tail) − 1. It has no mean for tail ≤ 1, and no variance for tail ≤ 2.
type pareto struct{ tail float64 }

func (d pareto) Quantile(u float64) float64 { return math.Expm1(-math.Log1p(-u) / d.tail) }
func (d pareto) CDF(x float64) float64      { return -math.Expm1(-d.tail * math.Log1p(max(0, x))) }

// Integral is ((1 − a)^p − (1 − b)^p)/p − (b − a) for p = 1 − 1/tail, or its limit at p = 0.
func (d pareto) Integral(a, b float64) float64 {
	if a >= b {
		return 0
	}
	power := 1 - 1/d.tail
	logRatio := math.Log1p(-b) - math.Log1p(-a)
	if power == 0 {
		return -logRatio - (b - a)
	}
	return -math.Pow(1-a, power)*math.Expm1(power*logRatio)/power - (b - a)
}

func (d pareto) Moments() (mean, sd float64) {
	if d.tail <= 1 {
		return math.Inf(1), math.Inf(1)
	}
	mean = 1 / (d.tail - 1)
	if d.tail <= 2 {
		return mean, math.Inf(1)
	}
	return mean, mean * math.Sqrt(d.tail/(d.tail-2))
}
