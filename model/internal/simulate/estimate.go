package simulate

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
)

// Estimate is the historical VaR and ES of one sample.
type Estimate struct{ VaR, ES float64 }

// Experiment estimates a portfolio's risk from many samples, at each of some sizes.
type Experiment struct {
	Model     Model
	Portfolio []Position
	Alpha     float64
	Sizes     []int // ascending
	Samples   int
}

// Run returns the estimates by sample, and then by size. The samples are the same on every run.
func (e Experiment) Run(ctx context.Context, progress func(float64)) ([][]Estimate, error) {
	const firstSeed = 1 << 60 // beyond those that can be typed
	sampler := e.Model.Sampler()
	largest := e.Sizes[len(e.Sizes)-1]
	estimates := make([][]Estimate, e.Samples)
	err := parallel.Steps(ctx, e.Samples, progress, func(i int) error {
		keys, lossOf := sampler.ranked(e.Portfolio, largest, firstSeed+uint64(i))
		estimates[i] = growing(keys, lossOf, e.Sizes, e.Alpha)
		return nil
	})
	return estimates, err
}

// ranked returns keys that rank as a portfolio's draws do, and the function from a key to its loss.
// One long position ranks as its uniforms, so only those in the tail need their quantiles.
func (s Sampler) ranked(portfolio []Position, size int, seed uint64) (keys []float64, lossOf func(float64) float64) {
	held := portfolio[0]
	if law := s.laws[held.Asset]; len(portfolio) == 1 && held.Weight > 0 && law != nil {
		return s.levels(size, seed)[held.Asset], func(u float64) float64 { return held.Weight * law.Quantile(u) }
	}
	columns := s.Draw(size, seed)
	losses := make([]float64, size)
	for _, p := range portfolio {
		floats.AddScaled(losses, p.Weight, columns[p.Asset])
	}
	return losses, itself
}

func itself(loss float64) float64 { return loss }

// Growing returns the estimates from the first so many losses, for each of some ascending sizes.
func Growing(losses []float64, sizes []int, alpha float64) []Estimate {
	return growing(losses, itself, sizes, alpha)
}

// growing keeps only as many of the highest keys as the largest size needs.
func growing(keys []float64, lossOf func(float64) float64, sizes []int, alpha float64) []Estimate {
	if len(sizes) == 0 {
		return nil
	}
	fromVaROn := func(n int) int { return n - dist.Rank(n, alpha) + 1 }
	needed := fromVaROn(sizes[len(sizes)-1])
	var estimates []Estimate
	var highest, candidates []float64
	seen := 0
	for _, n := range sizes {
		candidates = append(candidates[:0], highest...)
		for _, key := range keys[seen:n] {
			if len(highest) < needed || key > highest[0] {
				candidates = append(candidates, key)
			}
		}
		seen = n
		highest = slices.Grow(highest[:0], len(candidates))[:len(candidates)]
		numeric.SortInto(highest, candidates)
		highest = slices.Delete(highest, 0, max(0, len(highest)-needed))
		tail := highest[len(highest)-fromVaROn(n):]
		estimates = append(estimates, estimate(tail, lossOf, float64(n)*(1-alpha)))
	}
	return estimates
}

// estimate uses ES = VaR + Σ (loss − VaR)⁺ / (n·(1 − α)). The tail ascends from VaR's own key.
func estimate(tail []float64, lossOf func(float64) float64, expected float64) Estimate {
	valueAtRisk := lossOf(tail[0])
	excess := 0.0
	for _, key := range tail[1:] {
		excess += lossOf(key) - valueAtRisk
	}
	return Estimate{VaR: valueAtRisk, ES: valueAtRisk + excess/expected}
}
