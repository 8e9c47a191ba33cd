package dist

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// tail returns the standard t's value that is exceeded with probability p ≤ ½.
//
// gonum's inverse of the incomplete beta function is slow, and wrong by orders of magnitude in the far tail, so
// this solves log S(t) = log p for log t by Halley's method, which seldom takes more than two steps. With the
// density f and h = t·f/S, the first two derivatives of log S by log t are
//
//	−h  and  −h·(1 + h − (ν + 1)t²/(ν + t²))
func (d StudentT) tail(p float64) float64 {
	const (
		linearWithin = 1e-6 // this near the median, S is a straight line to rounding
		powerBeyond  = 1e10 // this far out, S is a power of t to rounding
		settledStep  = 1e-5 // the error that is left is about the cube of the last step
		mostSteps    = 20
	)
	nu := d.Nu
	logPeak := -mathext.Lbeta(nu/2, 0.5) - math.Log(nu)/2 // log f(0)
	if 0.5-p < linearWithin {
		return (0.5 - p) / math.Exp(logPeak)
	}
	// S(t) < f(0)·ν^((ν−1)/2)·t^(−ν), and the two meet as t grows.
	most := math.Exp((logPeak + (nu-1)/2*math.Log(nu) - math.Log(p)) / nu)
	if most > powerBeyond {
		return most
	}
	t := min(most, roughTail(nu, p))
	for range mostSteps {
		survival := studentSurvival(nu, t)
		if survival == 0 {
			break // p is at the least that a float can hold
		}
		h := t * math.Exp(logPeak-(nu+1)/2*math.Log1p(t*t/nu)) / survival
		newton := math.Log(survival/p) / h
		bend := 1 + h - (nu+1)*t*t/(nu+t*t)
		step := newton / max(1+newton*bend/2, 0.5)
		t *= math.Exp(step)
		if math.Abs(step) < settledStep {
			break
		}
	}
	return t
}

// roughTail inverts Wallace's (1959) normal approximation, z ≈ (8ν + 1)/(8ν + 3)·√(ν·log(1 + t²/ν)).
func roughTail(nu, p float64) float64 {
	z := mathext.NormalQuantile(p) * (8*nu + 3) / (8*nu + 1)
	return math.Sqrt(nu * math.Expm1(z*z/nu))
}

// studentSurvival is S(t) = ½·I(ν/(ν + t²); ν/2, ½), for t ≥ 0.
func studentSurvival(nu, t float64) float64 {
	if t < 1 { // the argument would round toward 1, so take the complement
		return (1 - mathext.RegIncBeta(0.5, nu/2, t*t/(nu+t*t))) / 2
	}
	return mathext.RegIncBeta(nu/2, 0.5, nu/(nu+t*t)) / 2
}
