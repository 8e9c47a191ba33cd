package transport

import (
	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// Barycenter returns the distribution whose quantile function is Σ λᵢQᵢ: the
// sum of the weighted losses if they all moved in step. A negative weight
// mirrors its sample. It is exact for samples of one length; shorter ones are
// first averaged over the cells of the longest.
func Barycenter(samples []dist.Sample, weights []float64) dist.Sample {
	n := 0
	for _, s := range samples {
		n = max(n, len(s))
	}
	sum := make(dist.Sample, n)
	for i, s := range samples {
		s = dist.Discretise(s, n)
		if weights[i] >= 0 {
			floats.AddScaled(sum, weights[i], s)
			continue
		}
		for k, x := range s {
			sum[n-1-k] += weights[i] * x
		}
	}
	return sum
}
