package position

import "riskscope/model/measure"

// tabulated is a smooth measure with its weights for one size of sample, which cost more than a sort does.
type tabulated struct {
	measure.Measure
	weights []float64
}

// RankWeights is what measure.Weights looks for.
func (t *tabulated) RankWeights() []float64 { return t.weights }

// Tabulate returns the same measure, made quick for many samples of n.
func Tabulate(m measure.Measure, n int) measure.Measure {
	if len(m.Jumps()) > 0 {
		return m // steps need no table
	}
	return &tabulated{Measure: m, weights: measure.Weights(m, n)}
}
