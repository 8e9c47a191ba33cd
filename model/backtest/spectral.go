package backtest

import (
	"riskscope/model/internal/spectral"
	"riskscope/model/measure"
)

// CostanzinoCurran tests any spectrum. Given each day's forecast probability
// Fₜ(lossₜ), it returns the z-score of the mean of Γ(Fₜ); positive means that
// risk was understated.
func CostanzinoCurran(m measure.Measure, probabilities []float64) float64 {
	sum := 0.0
	for _, u := range probabilities {
		sum += m.Cumulative(u)
	}
	return spectral.Score(m, sum/float64(len(probabilities)), len(probabilities))
}

// SpectralScore is CostanzinoCurran given the mean of Γ(Fₜ) over n days.
//
// Deprecated: use CostanzinoCurran, which takes the days' probabilities.
func SpectralScore(m measure.Measure, observed float64, n int) float64 {
	return spectral.Score(m, observed, n)
}
