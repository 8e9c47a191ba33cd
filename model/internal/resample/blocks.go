// Package resample finds the sampling error of a history's figures by a
// circular block bootstrap. Runs of days are drawn whole, so that a resample
// keeps the bunches in which large losses come.
package resample

import (
	"context"
	"math"
	"math/rand/v2"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// Blocks describes a bootstrap.
type Blocks struct {
	// Losses are in order of time.
	Losses []float64
	// Length is that of a block, at most that of the losses.
	Length int
	Draws  int
	Seed   uint64
}

// BlockLength is ∛n, the usual rate, stretched by the days that overlapping returns share on either side.
func BlockLength(n, horizon int) int { return int(math.Round(math.Cbrt(float64(n)))) + 2*(horizon-1) }

// Figures returns the distribution of each measure over the resamples.
func (b Blocks) Figures(
	ctx context.Context, measures []measure.Measure, progress func(float64),
) ([]dist.Sample, error) {
	const batch = 100 // draws that share a random stream and working space
	n := len(b.Losses)
	order := make([]int, n)
	numeric.Order(order, b.Losses)
	figures := make([]dist.Sample, len(measures))
	for i := range figures {
		figures[i] = make(dist.Sample, b.Draws)
	}
	err := parallel.Steps(ctx, (b.Draws+batch-1)/batch, progress, func(step int) error {
		random := numeric.Random(b.Seed, step)
		counts := make([]int32, n)
		resample := make(dist.Sample, 0, n)
		var evaluators []func(dist.Distribution) float64
		for _, m := range measures {
			evaluators = append(evaluators, measure.Evaluator(m))
		}
		for draw := step * batch; draw < min(b.Draws, (step+1)*batch) && ctx.Err() == nil; draw++ {
			b.count(counts, random)
			resample = resample[:0]
			for _, day := range order { // so that it needs no sorting
				for range counts[day] {
					resample = append(resample, b.Losses[day])
				}
			}
			for i, evaluate := range evaluators {
				figures[i][draw] = evaluate(resample)
			}
		}
		return ctx.Err()
	})
	for i := range figures {
		figures[i] = dist.NewSample(figures[i])
	}
	return figures, err
}

// count draws blocks until they hold as many days as the history, and notes how often each day came.
func (b Blocks) count(counts []int32, random *rand.Rand) {
	clear(counts)
	n := len(counts)
	for left := n; left > 0; left -= b.Length {
		day := random.IntN(n)
		for range min(left, b.Length) {
			counts[day]++
			day++
			if day == n {
				day = 0
			}
		}
	}
}
