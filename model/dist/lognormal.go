package dist

import (
	"errors"
	"math"
)

// LogNormal is the distribution of Shift + exp(N(Mu, Sigma²)).
type LogNormal struct{ Mu, Sigma, Shift float64 }

// NewLogNormal returns the log-normal with the given positive mean and sd.
func NewLogNormal(mean, sd float64) LogNormal {
	variance := math.Log1p(sd * sd / (mean * mean))
	return LogNormal{Mu: math.Log(mean) - variance/2, Sigma: math.Sqrt(variance)}
}

// FitLogNormal fits loss − shift by maximum likelihood.
func FitLogNormal(x []float64, shift float64) (LogNormal, error) {
	logs := make([]float64, len(x))
	for i, v := range x {
		if v <= shift {
			return LogNormal{}, errors.New("a log-normal cannot hold the smallest loss")
		}
		logs[i] = math.Log(v - shift)
	}
	fit, err := FitNormal(logs)
	return LogNormal{Mu: fit.Mean, Sigma: fit.SD, Shift: shift}, err
}

func (d LogNormal) atScore(x float64) float64 { return d.Shift + math.Exp(d.Mu+d.Sigma*x) }

// Quantile implements Distribution.
func (d LogNormal) Quantile(u float64) float64 { return d.atScore(Score(u)) }

// CDF implements Distribution.
func (d LogNormal) CDF(x float64) float64 {
	return Phi((math.Log(max(0, x-d.Shift)) - d.Mu) / d.Sigma)
}

// Integral implements Distribution.
func (d LogNormal) Integral(a, b float64) float64 {
	lo, hi := Score(a)-d.Sigma, Score(b)-d.Sigma
	if lo > 0 {
		lo, hi = -hi, -lo // Φ keeps its digits in the lower tail
	}
	return d.Shift*(b-a) + math.Exp(d.Mu+d.Sigma*d.Sigma/2)*(Phi(hi)-Phi(lo))
}

// Moments implements Distribution.
func (d LogNormal) Moments() (mean, sd float64) {
	mean = math.Exp(d.Mu + d.Sigma*d.Sigma/2)
	return d.Shift + mean, mean * math.Sqrt(math.Expm1(d.Sigma*d.Sigma))
}
