package dist

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"

	"riskscope/model/internal/numeric"
)

// GEV is the generalised extreme value distribution, with
// CDF exp(−(1 + Xi·(x − Location)/Scale)^(−1/Xi)) for Xi < 1 and not 0.
type GEV struct{ Location, Scale, Xi float64 }

// at returns the quantile whose level is e^(−t).
func (d GEV) at(t float64) float64 { return d.Location + d.Scale*math.Expm1(-d.Xi*math.Log(t))/d.Xi }

func (GEV) costly() {}

func (d GEV) atScore(x float64) float64 {
	if x > 0 {
		return d.at(-math.Log1p(-Phi(-x)))
	}
	return d.Quantile(Phi(x))
}

// Quantile implements Distribution.
func (d GEV) Quantile(u float64) float64 { return d.at(-math.Log(u)) }

// exponent returns t = −log CDF(x), the inverse of at.
func (d GEV) exponent(x float64) float64 {
	return math.Pow(max(0, 1+d.Xi*(x-d.Location)/d.Scale), -1/d.Xi)
}

// CDF implements Distribution.
func (d GEV) CDF(x float64) float64 { return math.Exp(-d.exponent(x)) }

// PDF implements Density.
func (d GEV) PDF(x float64) float64 {
	const underflow = 700 // beyond this e^(−t) is as good as 0, and the power may be infinite
	if t := d.exponent(x); t > 0 && t < underflow {
		return math.Pow(t, d.Xi+1) * math.Exp(-t) / d.Scale
	}
	return 0
}

// Integral implements Distribution, through the incomplete gamma function.
func (d GEV) Integral(a, b float64) float64 {
	above := func(u float64) float64 {
		if u <= 0 {
			return 1
		}
		return mathext.GammaIncReg(1-d.Xi, max(0, -math.Log(u)))
	}
	return d.Location*(b-a) + d.Scale*(math.Gamma(1-d.Xi)*(above(a)-above(b))-(b-a))/d.Xi
}

// Moments implements Distribution.
func (d GEV) Moments() (mean, sd float64) {
	first := math.Gamma(1 - d.Xi)
	mean = d.Location + d.Scale*(first-1)/d.Xi
	if d.Xi >= varianceXi {
		return mean, math.Inf(1)
	}
	return mean, d.Scale * math.Sqrt(math.Gamma(1-2*d.Xi)-first*first) / math.Abs(d.Xi)
}

// FitGEV fits by maximum likelihood, with Xi between −0.95 and 0.95. With z the
// standardised value and y = log(1 + ξz)/ξ, each costs log Scale + (1 + ξ)y + e^(−y).
func FitGEV(x []float64) (GEV, error) {
	normal, err := FitNormal(x)
	if err != nil {
		return GEV{}, err
	}
	decode := func(p []float64) GEV {
		return GEV{
			Location: normal.atScore(p[locationAt]),
			Scale:    normal.SD * math.Exp(p[scaleAt]),
			Xi:       nonZero(mostXi * math.Tanh(p[shapeAt])),
		}
	}
	n := float64(len(x))
	ys := make([]float64, len(x))
	ts := make([]float64, len(x))
	cost := func(p, gradient []float64) float64 {
		d := decode(p)
		perScale := 1 / d.Scale
		perXi := 1 / d.Xi
		// Logs and exponentials have a loop each, in which the processor can overlap them.
		for k, v := range x {
			w := 1 + d.Xi*(v-d.Location)*perScale
			if w <= 0 {
				return math.Inf(1) // outside the support
			}
			ys[k] = math.Log(w) * perXi
		}
		for k, y := range ys {
			ts[k] = math.Exp(-y)
		}
		var sum, byLocation, byScale, byXi float64
		for k, v := range x {
			z := (v - d.Location) * perScale
			y, t := ys[k], ts[k]
			perW := 1 / (1 + d.Xi*z)
			byZ := (1 + d.Xi - t) * perW
			sum += (1+d.Xi)*y + t
			byLocation -= byZ
			byScale -= byZ * z
			byXi += y + (1+d.Xi-t)*(z*perW-y)*perXi
		}
		gradient[locationAt] = byLocation / n * normal.SD / d.Scale
		gradient[scaleAt] = 1 + byScale/n
		gradient[shapeAt] = byXi / n * (mostXi - d.Xi*d.Xi/mostXi)
		return p[scaleAt] + sum/n
	}
	// The start is near the Gumbel with the sample's moments, but wide enough to
	// give the smallest value a density that does not vanish.
	spread := max(0.8, (normal.Mean-slices.Min(x))/normal.SD/4)
	start := []float64{locationAt: -0.4, scaleAt: math.Log(spread), shapeAt: -1e-3}
	best, err := numeric.MinimizeWithin(cost, start, numeric.Slopes{Aim: 1e-5, Limit: 5e-2})
	if d := decode(best); d.Scale > collapsedScale*normal.SD {
		return d, err
	}
	return GEV{}, errors.New("too many losses are equal for a GEV to fit")
}
