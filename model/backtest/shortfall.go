package backtest

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// Residuals returns (loss − ES)/ES on the exception days that have a positive ES.
func Residuals(losses, vars, shortfalls []float64) []float64 {
	var residuals []float64
	for t, loss := range losses {
		if IsException(loss, vars[t]) && shortfalls[t] > 0 {
			residuals = append(residuals, loss/shortfalls[t]-1)
		}
	}
	return residuals
}

// McNeilFrey returns the mean residual, with the one-sided bootstrap p-value of
// the hypothesis that ES is not understated. It needs five residuals: resamples
// of fewer take so few values that they reject a true ES far too often.
func McNeilFrey(residuals []float64, seed uint64) (test Test, ok bool) {
	const (
		draws  = 999
		fewest = 5
	)
	n := len(residuals)
	if n < fewest {
		return Test{}, false
	}
	sum := floats.Sum(residuals)
	random := numeric.Random(seed, 0)
	beyond := 1.0 // the sample itself counts, so that p is never 0
	for range draws {
		if resampledSum(residuals, random)-sum >= sum { // centred, so that the hypothesis holds
			beyond++
		}
	}
	return Test{Statistic: sum / float64(n), P: beyond / (draws + 1)}, true
}

// resampledSum adds up as many values as there are, drawn with replacement. Random numbers are
// most of its cost, so each gives two places: its halves, scaled from 2³² to the length.
func resampledSum(values []float64, random *rand.Rand) float64 {
	const half = 32
	n := uint64(len(values))
	var first, second float64
	for range n / 2 {
		bits := random.Uint64()
		first += values[(bits>>half)*n>>half]
		second += values[(bits&math.MaxUint32)*n>>half]
	}
	if n%2 == 1 {
		first += values[random.Uint64N(n)]
	}
	return first + second
}

// AcerbiSzekely returns Z₂ = 1 − Σ loss·1[exception] / (n(1 − α)ES), which is 0
// on average if ES is right and negative if it is understated.
func AcerbiSzekely(losses, vars, shortfalls []float64, alpha float64) float64 {
	residuals := Residuals(losses, vars, shortfalls)
	return 1 - (floats.Sum(residuals)+float64(len(residuals)))/(float64(len(losses))*(1-alpha))
}
