package bounds

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
)

// Reaching returns the smallest radius at which the range holds the value, or
// false if the value lies outside the moment bounds. It searches over √ε, in
// which a bound is nearly linear.
func (p *Problem) Reaching(value float64) (epsilon float64, ok bool) {
	const (
		rounding  = 1e-12 // of a bound, in standard deviations
		tolerance = 1e-11 // of the search, as a share of its range
	)
	side := Upper
	if value < p.Value {
		side = Lower
	}
	beyond := func(root float64) float64 { return float64(side) * (p.Bound(side, p.least+root*root).Value - value) }
	// A correlation of −1 is the farthest that a distribution can lie.
	farthest := 2 * p.reference.SD
	if b := p.box; b != nil {
		farthest = p.reference.SD * math.Hypot(max(-b.mean.Low, b.mean.High), 1+b.sd.High)
	}
	if beyond(farthest) < -rounding*p.reference.SD {
		return 0, false
	}
	root := numeric.Root(beyond, 0, farthest, tolerance*farthest)
	return p.least + root*root, true
}

// Between returns W₂² between two distributions once the second is moved to the
// first's mean and sd: 2σ²(1 − the correlation of their quantile functions).
// The sample stands for the first; the second must have a finite sd.
func Between(sample dist.Sample, d dist.Distribution) float64 {
	mean, sd := sample.Moments()
	otherMean, otherSD := d.Moments()
	if sd == 0 || otherSD == 0 {
		return 0
	}
	covariance := 0.0
	for k, y := range dist.Discretise(d, len(sample)) {
		covariance += (sample[k] - mean) * (y - otherMean)
	}
	return max(0, 2*sd*(sd-covariance/float64(len(sample))/otherSD))
}

// Bootstrap returns the distribution of Between for seeded resamples of the
// sample. Its quantile at a level is the radius that covers that share of them.
func Bootstrap(
	ctx context.Context, sample dist.Sample, draws int, seed uint64, progress func(float64),
) (dist.Sample, error) {
	const batch = 20 // draws that share a random stream and working space
	n := len(sample)
	mean, sd := sample.Moments()
	centred := slices.Clone(sample)
	floats.AddConst(-mean, centred)
	radii := make([]float64, draws)
	err := parallel.Steps(ctx, (draws+batch-1)/batch, progress, func(step int) error {
		random := numeric.Random(seed, step)
		counts := make([]int32, n)
		resample := make([]float64, n)
		for draw := step * batch; draw < min(draws, (step+1)*batch); draw++ {
			resampleInOrder(resample, centred, counts, random)
			if _, spread := dist.Moments(resample); spread > 0 {
				radii[draw] = max(0, 2*sd*(sd-floats.Dot(centred, resample)/float64(n)/spread))
			}
		}
		return nil
	})
	return dist.NewSample(radii), err
}

// resampleInOrder fills out with draws from sorted, with replacement. It counts
// how often each value is drawn, so the result needs no sorting.
func resampleInOrder(out, sorted []float64, counts []int32, random *rand.Rand) {
	clear(counts)
	for range sorted {
		counts[random.IntN(len(sorted))]++
	}
	next := 0
	for k, count := range counts {
		for range count {
			out[next] = sorted[k]
			next++
		}
	}
}

// Concentration returns the tolerance δ ≈ √(log(C/β)/n), with β = 1 − coverage.
// It assumes tails thinner than the normal's.
func Concentration(c, coverage float64, n int) float64 {
	return math.Sqrt(max(0, math.Log(c/(1-coverage))) / float64(n))
}
