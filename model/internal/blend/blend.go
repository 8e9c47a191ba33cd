// Package blend combines forecasts into their Wasserstein barycenter, whose quantile function is Σ λₖQₖ.
// So its VaR, its ES and any other spectral risk are the weighted means of theirs.
package blend

import "riskscope/model/dist"

// Blender blends one set of forecasts after another. It keeps what it has worked out of a shape that comes
// again, so it is not for concurrent use.
type Blender struct {
	weights []float64
	shapes  []shapeCells // the latest of each part
}

// New returns a Blender with positive weights that sum to 1.
func New(weights []float64) *Blender {
	return &Blender{weights: weights, shapes: make([]shapeCells, len(weights))}
}

// Of returns the barycenter of one distribution for each weight. It holds as long as they do.
func (b *Blender) Of(parts []dist.Distribution) dist.Distribution {
	if len(parts) == 1 {
		return parts[0]
	}
	return &live{sum: sum{parts: parts, weights: b.weights}, blender: b}
}

// sum is the quantile function Σ λₖQₖ.
type sum struct {
	parts   []dist.Distribution
	weights []float64
}

// Terms lets a measure weigh each part in the way that is exact for it.
func (s *sum) Terms() (parts []dist.Distribution, weights []float64) { return s.parts, s.weights }

func (s *sum) Quantile(u float64) (x float64) {
	for k, part := range s.parts {
		x += s.weights[k] * part.Quantile(u)
	}
	return x
}

func (s *sum) Integral(a, b float64) (total float64) {
	for k, part := range s.parts {
		total += s.weights[k] * part.Integral(a, b)
	}
	return total
}

// CDF bisects between the least and the greatest of the parts' probabilities: below the one every Qₖ is at
// most x, and above the other none is. It errs upward, so that it reaches a level at which Q jumps.
func (s *sum) CDF(x float64) float64 {
	const tolerance = 1e-9
	low := 1.0
	high := 0.0
	for _, part := range s.parts {
		u := part.CDF(x)
		low = min(low, u)
		high = max(high, u)
	}
	for high-low > tolerance {
		middle := (low + high) / 2
		if s.Quantile(middle) <= x {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

// live is a barycenter whose parts may yet change in place.
type live struct {
	sum
	blender *Blender
}

func (l *live) Moments() (mean, sd float64) { return l.blender.moments(l.parts) }

// Snapshot serves dist.Snapshot.
func (l *live) Snapshot() dist.Distribution {
	kept := &lasting{sum: sum{weights: l.weights}}
	for _, part := range l.parts {
		kept.parts = append(kept.parts, dist.Snapshot(part))
	}
	kept.mean, kept.sd = l.Moments()
	return kept
}

// lasting is a barycenter that never changes, and may be shared.
type lasting struct {
	sum
	mean, sd float64
}

func (l *lasting) Moments() (mean, sd float64) { return l.mean, l.sd }
