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

func (StudentT) costly() {}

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
// mean exists, and 500, where the t is as good as normal. It searches over 1/ν,
// in which the likelihood does not flatten out toward the normal. With
// z = (x − Location)/(Scale·√ν), each value costs
//
//	log Scale + log B(ν/2, ½) + ½·log ν + (ν + 1)/2·log(1 + z²)
func FitStudentT(x []float64) (StudentT, error) {
	const (
		leastInverse = 1.0 / 500
		inverseRange = 1/1.05 - leastInverse
	)
	normal, err := FitNormal(x)
	if err != nil {
		return StudentT{}, err
	}
	decode := func(p []float64) StudentT {
		return StudentT{
			Location: normal.atScore(p[locationAt]),
			Scale:    normal.SD * math.Exp(p[scaleAt]),
			Nu:       1 / (leastInverse + inverseRange*numeric.Logistic(p[shapeAt])),
		}
	}
	n := float64(len(x))
	cost := func(p, gradient []float64) float64 {
		d := decode(p)
		var logs numeric.LogSum
		var first, second float64 // Σ z/(1 + z²) and Σ z²/(1 + z²)
		inverse := 1 / (d.Scale * math.Sqrt(d.Nu))
		for _, v := range x {
			z := (v - d.Location) * inverse
			logs.Add(1 + z*z)
			w := z / (1 + z*z)
			first += w
			second += w * z
		}
		meanLog := logs.Total() / n
		digammas := mathext.Digamma(d.Nu/2) - mathext.Digamma((d.Nu+1)/2)
		byNu := (digammas + 1/d.Nu + meanLog - (d.Nu+1)/d.Nu*second/n) / 2
		share := numeric.Logistic(p[shapeAt])
		gradient[locationAt] = -(d.Nu + 1) * first / n * inverse * normal.SD
		gradient[scaleAt] = 1 - (d.Nu+1)*second/n
		gradient[shapeAt] = -byNu * d.Nu * d.Nu * inverseRange * share * (1 - share)
		return p[scaleAt] + mathext.Lbeta(d.Nu/2, 0.5) + math.Log(d.Nu)/2 + (d.Nu+1)/2*meanLog
	}
	start := []float64{locationAt: 0, scaleAt: -0.3, shapeAt: -1.2} // ν ≈ 4.5, with the sample's moments
	best, err := numeric.Minimize(cost, start)
	fit := decode(best)
	if fit.Scale < collapsedScale*normal.SD {
		return fit, errors.New("too many losses are equal for a t to fit")
	}
	return fit, err
}
