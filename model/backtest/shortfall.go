package backtest

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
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
// the hypothesis that ES is not understated. It needs two residuals.
func McNeilFrey(residuals []float64, seed uint64) (test Test, ok bool) {
	const draws = 999
	n := len(residuals)
	if n < 2 {
		return Test{}, false
	}
	sum, random, beyond := floats.Sum(residuals), numeric.Random(seed, 0), 1.0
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

// CostanzinoCurran tests any spectrum. Given each day's forecast probability
// Fₜ(lossₜ), it returns the z-score of the mean of Γ(Fₜ); positive means that
// risk was understated.
func CostanzinoCurran(m measure.Measure, probabilities []float64) float64 {
	sum := 0.0
	for _, u := range probabilities {
		sum += m.Cumulative(u)
	}
	return SpectralScore(m, sum/float64(len(probabilities)), len(probabilities))
}

// SpectralScore is CostanzinoCurran given the mean of Γ(Fₜ) over n days.
func SpectralScore(m measure.Measure, observed float64, n int) float64 {
	mean, square := cumulativeMoments(m)
	return (observed - mean) / math.Sqrt((square-mean*mean)/float64(n))
}

// cumulativeMoments returns ∫Γ and ∫Γ². Between jumps Γ is linear, so the
// two-point Gauss rule is exact; a smooth Γ is summed in normal scores.
func cumulativeMoments(m measure.Measure) (mean, square float64) {
	add := func(u, weight float64) {
		g := m.Cumulative(u)
		mean, square = mean+weight*g, square+weight*g*g
	}
	edges := append(m.Jumps(), 1)
	for i, to := range edges[1:] {
		middle, half := (edges[i]+to)/2, (to-edges[i])/2
		add(middle-half/math.Sqrt(3), half)
		add(middle+half/math.Sqrt(3), half)
	}
	for x := -8.0; len(edges) == 1 && x <= 8; x += 0.0625 {
		add(dist.Phi(x), 0.0625*dist.Normal{SD: 1}.PDF(x))
	}
	return mean, square
}
