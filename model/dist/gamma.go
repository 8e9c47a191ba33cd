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

// normalShape stands for the gamma's limit as its shape grows, which is the normal. Its skew is two in a million.
const normalShape = 1e12

// limit returns the normal with the same moments, and whether the shape is so large that the two are one.
func (d Gamma) limit() (normal Normal, reached bool) {
	normal.Mean, normal.SD = d.Moments()
	return normal, d.Shape >= normalShape
}

func (Gamma) costly() {}

func (d Gamma) atScore(x float64) float64 {
	if normal, reached := d.limit(); reached {
		return normal.atScore(x)
	}
	if x > 0 {
		return d.Shift + d.Scale*mathext.GammaIncRegCompInv(d.Shape, Phi(-x))
	}
	return d.Quantile(Phi(x))
}

// Quantile implements Distribution.
func (d Gamma) Quantile(u float64) float64 {
	if normal, reached := d.limit(); reached {
		return normal.Quantile(u)
	}
	if u > 0 && u < farTail {
		return d.Shift + d.Scale*farQuantile(d.Shape, u)
	}
	return d.Shift + d.Scale*mathext.GammaIncRegInv(d.Shape, u)
}

// farTail is the level below which gonum's inverse may panic or give NaN.
const farTail = 1e-16

// farQuantile halves an interval of log x, at unit scale.
func farQuantile(shape, u float64) float64 {
	const halvings = 64
	low := math.Log(math.SmallestNonzeroFloat64)
	high := math.Log(shape) // the mean
	for range halvings {
		middle := (low + high) / 2
		if mathext.GammaIncReg(shape, math.Exp(middle)) < u {
			low = middle
		} else {
			high = middle
		}
	}
	return math.Exp(high)
}

// CDF implements Distribution.
func (d Gamma) CDF(x float64) float64 {
	if normal, reached := d.limit(); reached {
		return normal.CDF(x)
	}
	return mathext.GammaIncReg(d.Shape, max(0, x-d.Shift)/d.Scale)
}

// PDF implements Density.
func (d Gamma) PDF(x float64) float64 {
	if normal, reached := d.limit(); reached {
		return normal.PDF(x)
	}
	return distuv.Gamma{Alpha: d.Shape, Beta: 1 / d.Scale}.Prob(x - d.Shift)
}

// Integral implements Distribution, from E[X; X > x] = k·P(X > x) + x·f(x) at unit scale.
func (d Gamma) Integral(a, b float64) float64 {
	if normal, reached := d.limit(); reached {
		return normal.Integral(a, b)
	}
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
// standard deviations. A gamma is skewed to the right, so on a sample that is not,
// the likelihood rises all the way to the normal; that limit has a Shape of 1e12.
func FitGamma(x []float64) (Gamma, error) {
	// The gap from the shift to the smallest value, in standard deviations.
	const (
		leastLogGap = -12
		mostGap     = 60
		tolerance   = 1e-4
	)
	normal, err := FitNormal(x)
	if err != nil {
		return Gamma{}, err
	}
	smallest := slices.Min(x)
	profile := func(logGap float64) (Gamma, float64) {
		return fitGammaAt(x, normal.Mean, smallest-normal.SD*math.Exp(logGap))
	}
	cost := func(logGap float64) float64 {
		_, cost := profile(logGap)
		return cost
	}
	best, least := profile(numeric.Golden(cost, leastLogGap, math.Log(mostGap), tolerance))
	if normalCost := math.Log(2*math.Pi*math.E)/2 + math.Log(normal.SD); normalCost <= least {
		root := math.Sqrt(normalShape)
		return Gamma{Shape: normalShape, Scale: normal.SD / root, Shift: normal.Mean - normal.SD*root}, nil
	}
	return best, nil
}

// fitGammaAt returns the best gamma with a given shift, and its mean negative
// log-likelihood. With y = x − shift and s = log mean(y) − mean(log y), the
// shape k solves log k − ψ(k) = s, and the scale is mean(y)/k.
func fitGammaAt(x []float64, sampleMean, shift float64) (d Gamma, cost float64) {
	const (
		mostLogShape = 14
		tolerance    = 1e-9
	)
	mean := sampleMean - shift
	var logs numeric.LogSum
	for _, v := range x {
		logs.Add((v - shift) / mean)
	}
	s := -logs.Total() / float64(len(x))
	equation := func(logK float64) float64 { return s - logK + mathext.Digamma(math.Exp(logK)) }
	k := math.Exp(numeric.Root(equation, 0, mostLogShape, tolerance))
	logGamma, _ := math.Lgamma(k)
	return Gamma{Shape: k, Scale: mean / k, Shift: shift}, math.Log(mean) + logGamma - k*math.Log(k) + (k-1)*s + k
}
