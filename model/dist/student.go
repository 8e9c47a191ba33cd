package dist

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"

	"riskscope/model/internal/numeric"
)

// StudentT is Student's t with Nu > 1 degrees of freedom. Scale is not the
// standard deviation: that is Scale·√(ν/(ν−2)), and infinite for ν ≤ 2.
type StudentT struct{ Location, Scale, Nu float64 }

// UnitT returns the t with mean 0 and standard deviation 1, for ν > 2.
func UnitT(nu float64) StudentT { return StudentT{Scale: math.Sqrt((nu - 2) / nu), Nu: nu} }

// tail returns the standard t's value that is exceeded with probability p ≤ ½.
func (d StudentT) tail(p float64) float64 {
	x := mathext.InvRegIncBeta(d.Nu/2, 0.5, 2*p)
	return math.Sqrt(d.Nu * (1 - x) / x)
}

func (d StudentT) atScore(x float64) float64 {
	return d.Location + d.Scale*math.Copysign(d.tail(Phi(-math.Abs(x))), x)
}

// Quantile implements Distribution.
func (d StudentT) Quantile(u float64) float64 {
	return d.Location + d.Scale*math.Copysign(d.tail(min(u, 1-u)), u-0.5)
}

// CDF implements Distribution.
func (d StudentT) CDF(x float64) float64 {
	return distuv.StudentsT{Mu: d.Location, Sigma: d.Scale, Nu: d.Nu}.CDF(x)
}

// PDF implements Density.
func (d StudentT) PDF(x float64) float64 {
	return distuv.StudentsT{Mu: d.Location, Sigma: d.Scale, Nu: d.Nu}.Prob(x)
}

// Integral implements Distribution, from E[T; T > t] = f(t)(ν + t²)/(ν − 1).
func (d StudentT) Integral(a, b float64) float64 {
	above := func(u float64) float64 {
		if u <= 0 || u >= 1 {
			return 0
		}
		t := d.tail(min(u, 1-u))
		return StudentT{Scale: 1, Nu: d.Nu}.PDF(t) * (d.Nu + t*t) / (d.Nu - 1)
	}
	return d.Location*(b-a) + d.Scale*(above(a)-above(b))
}

// Moments implements Distribution.
func (d StudentT) Moments() (mean, sd float64) {
	if d.Nu <= 2 {
		return d.Location, math.Inf(1)
	}
	return d.Location, d.Scale * math.Sqrt(d.Nu/(d.Nu-2))
}

// FitStudentT fits by maximum likelihood, with ν between 1.05, so that the
// mean exists, and 500, where the t is as good as normal.
func FitStudentT(x []float64) (StudentT, error) {
	normal, err := FitNormal(x)
	if err != nil {
		return StudentT{}, err
	}
	const leastInverse, inverseRange = 1.0 / 500, 1/1.05 - 1.0/500
	decode := func(p []float64) StudentT {
		return StudentT{Location: normal.atScore(p[0]), Scale: normal.SD * math.Exp(p[1]), Nu: 1 / (leastInverse + inverseRange*numeric.Logistic(p[2]))}
	}
	n := float64(len(x))
	best, err := numeric.Minimize(func(p, gradient []float64) float64 {
		d := decode(p)
		var logs numeric.LogSum
		var first, second float64
		inverse := 1 / (d.Scale * math.Sqrt(d.Nu))
		for _, v := range x {
			z := (v - d.Location) * inverse
			logs.Add(1 + z*z)
			w := z / (1 + z*z)
			first += w
			second += w * z
		}
		meanLog, share := logs.Total()/n, numeric.Logistic(p[2])
		byNu := (mathext.Digamma(d.Nu/2) - mathext.Digamma((d.Nu+1)/2) + 1/d.Nu + meanLog - (d.Nu+1)/d.Nu*second/n) / 2
		gradient[0] = -(d.Nu + 1) * first / n * inverse * normal.SD
		gradient[1] = 1 - (d.Nu+1)*second/n
		gradient[2] = -byNu * d.Nu * d.Nu * inverseRange * share * (1 - share)
		return p[1] + mathext.Lbeta(d.Nu/2, 0.5) + math.Log(d.Nu)/2 + (d.Nu+1)/2*meanLog
	}, []float64{0, -0.3, -1.2})
	fit := decode(best)
	if fit.Scale < 1e-6*normal.SD {
		return fit, errors.New("too many losses are equal for a t to fit")
	}
	return fit, err
}
