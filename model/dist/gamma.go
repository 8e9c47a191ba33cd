package dist

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"

	"riskscope/model/internal/numeric"
)

// Gamma is the gamma distribution moved to start at Shift.
type Gamma struct{ Shape, Scale, Shift float64 }

func (Gamma) costly() {}

func (d Gamma) atScore(x float64) float64 {
	if x > 0 {
		return d.Shift + d.Scale*mathext.GammaIncRegCompInv(d.Shape, Phi(-x))
	}
	return d.Quantile(Phi(x))
}

// Quantile implements Distribution.
func (d Gamma) Quantile(u float64) float64 {
	return d.Shift + d.Scale*mathext.GammaIncRegInv(d.Shape, u)
}

// CDF implements Distribution.
func (d Gamma) CDF(x float64) float64 { return mathext.GammaIncReg(d.Shape, max(0, x-d.Shift)/d.Scale) }

// PDF implements Density.
func (d Gamma) PDF(x float64) float64 {
	return distuv.Gamma{Alpha: d.Shape, Beta: 1 / d.Scale}.Prob(x - d.Shift)
}

// Integral implements Distribution, from E[X; X > x] = k·P(X > x) + x·f(x) at unit scale.
func (d Gamma) Integral(a, b float64) float64 {
	unit := Gamma{Shape: d.Shape, Scale: 1}
	edge := func(u float64) float64 {
		if u <= 0 || u >= 1 {
			return 0
		}
		x := unit.Quantile(u)
		return x * unit.PDF(x)
	}
	mean, _ := d.Moments()
	return mean*(b-a) + d.Scale*(edge(a)-edge(b))
}

// Moments implements Distribution.
func (d Gamma) Moments() (mean, sd float64) {
	return d.Shift + d.Shape*d.Scale, math.Sqrt(d.Shape) * d.Scale
}

// FitGamma fits by maximum likelihood, searching over the shift. Shape stays at
// 1 or more, below which the likelihood is unbounded, and the shift within 60
// standard deviations, where the gamma is as good as normal.
func FitGamma(x []float64) (Gamma, error) {
	normal, err := FitNormal(x)
	if err != nil {
		return Gamma{}, err
	}
	n, least := float64(len(x)), slices.Min(x)
	profile := func(logGap float64) (Gamma, float64) {
		shift := least - normal.SD*math.Exp(logGap)
		mean := normal.Mean - shift
		var logs numeric.LogSum
		for _, v := range x {
			logs.Add((v - shift) / mean)
		}
		s := -logs.Total() / n
		k := math.Exp(numeric.Root(func(logK float64) float64 { return s - logK + mathext.Digamma(math.Exp(logK)) }, 0, 14, 1e-9))
		logGamma, _ := math.Lgamma(k)
		return Gamma{Shape: k, Scale: mean / k, Shift: shift}, math.Log(mean) + logGamma - k*math.Log(k) + (k-1)*s + k
	}
	best, _ := profile(numeric.Golden(func(logGap float64) float64 {
		_, cost := profile(logGap)
		return cost
	}, -12, math.Log(60), 1e-4))
	return best, nil
}
