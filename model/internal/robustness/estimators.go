package robustness

import (
	"context"
	"math"
	"math/rand/v2"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
)

// Experiment draws many samples of independent losses from one distribution.
type Experiment struct {
	Law           dist.Distribution
	Size, Repeats int
	Alpha         float64
	// Seed fixes the uniforms, so that two experiments differ only by their laws.
	Seed uint64
}

// Run returns the distributions of the historical VaR and ES over the samples.
func (e Experiment) Run(ctx context.Context, progress func(float64)) (valueAtRisk, shortfall dist.Sample, err error) {
	vars := make([]float64, e.Repeats)
	shortfalls := make([]float64, e.Repeats)
	err = parallel.Steps(ctx, e.Repeats, progress, func(repeat int) error {
		vars[repeat], shortfalls[repeat] = e.estimate(numeric.Random(e.Seed, repeat))
		return nil
	})
	return dist.NewSample(vars), dist.NewSample(shortfalls), err
}

// estimate draws only a sample's tail, from the top down: the largest of k uniforms below u is u·V^(1/k).
func (e Experiment) estimate(random *rand.Rand) (valueAtRisk, shortfall float64) {
	const highestLevel = 1 - 0x1p-53
	rank := dist.Rank(e.Size, e.Alpha)
	n := float64(e.Size)
	logLevel := 0.0
	sum := 0.0
	for k := e.Size; k >= rank; k-- {
		logLevel -= random.ExpFloat64() / float64(k)
		valueAtRisk = e.Law.Quantile(min(math.Exp(logLevel), highestLevel))
		sum += valueAtRisk * min(1/n, float64(k)/n-e.Alpha)
	}
	return valueAtRisk, sum / (1 - e.Alpha)
}
