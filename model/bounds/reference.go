// Package bounds finds the best and worst value that a risk measure takes
// among the distributions near a reference.
//
// The set holds every distribution with the reference's mean μ and standard
// deviation σ whose squared Wasserstein distance W₂² from it is at most ε. With
// z the standardised reference quantile function, c = 1 − ε/(2σ²) and P the
// isotonic projection,
//
//	upper = μ + σ · min over λ ≥ 0 of ‖P(λz + γ − 1)‖ − λc
//	lower = μ − σ · min over λ ≥ 0 of ‖P(λz − γ + 1)‖ − λc
//
// The tolerance δ rescales ε so that the worst case reaches its moment bound
// at δ = 1. The approach is Pesenti's.
package bounds

import (
	"errors"
	"math"
	"sync"

	"riskscope/model/dist"
	"riskscope/model/measure"
)

// Reference is a distribution prepared for bounding: standardised, and cut
// into cells on which its quantile function is flat.
type Reference struct {
	Mean, SD float64

	source dist.Distribution
	exact  bool      // the source is flat on each cell
	edges  []float64 // one more than z, from 0 to 1; nil if exact, since the cells are then even
	z      []float64
	// weights returns a smooth measure's weight on each even cell. It is nil unless the source is exact.
	weights func(measure.Measure) []float64
}

// The widths of a continuous distribution's cells, in normal scores.
const (
	fineStep  = 0.01
	roughStep = 0.099
)

// NewReference prepares d. A sample is exact; a continuous distribution is cut
// into 1,400 cells, which gives its bounds to about five digits.
func NewReference(d dist.Distribution) (*Reference, error) { return newReference(d, fineStep) }

// NewRoughReference is NewReference with a tenth of the cells, for pictures.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func NewRoughReference(d dist.Distribution) (*Reference, error) { return newReference(d, roughStep) }

func newReference(d dist.Distribution, step float64) (*Reference, error) {
	r := &Reference{source: d}
	r.Mean, r.SD = d.Moments()
	switch {
	case math.IsInf(r.SD, 0) || math.IsNaN(r.SD):
		return nil, errors.New(
			"the reference's tails are so heavy that it has no standard deviation; use the empirical reference")
	case r.SD == 0:
		return r, nil
	}
	if scaled, ok := d.(dist.Scaled); ok {
		d = scaled.Shape // standardising removes location and scale anyway
	}
	mean, sd := d.Moments()
	if sample, ok := d.(dist.Discrete); ok {
		r.cutSample(sample.Sorted(), mean, sd)
	} else {
		r.cutContinuous(dist.Tabulate(d), mean, sd, step)
	}
	return r, nil
}

func (r *Reference) cutSample(sorted []float64, mean, sd float64) {
	r.exact = true
	r.weights = lastWeights(len(sorted))
	r.z = make([]float64, len(sorted))
	for k, x := range sorted {
		r.z[k] = (x - mean) / sd
	}
}

// lastWeights returns measure.Weights for n cells, and remembers the last. They cost more than a bound does,
// and a screen sets up several problems with one measure.
func lastWeights(n int) func(measure.Measure) []float64 {
	var (
		mutex   sync.Mutex
		last    measure.Measure
		weights []float64
	)
	return func(m measure.Measure) []float64 {
		mutex.Lock()
		defer mutex.Unlock()
		if m != last { // smooth measures are plain numbers, and so can be compared
			last = m
			weights = measure.Weights(m, n)
		}
		return weights
	}
}

// edge returns where cell k begins.
func (r *Reference) edge(k int) float64 {
	if r.exact {
		return float64(k) / float64(len(r.z))
	}
	return r.edges[k]
}

// cutContinuous uses cells of even width in the normal score. Averaging over
// cells loses a little variance, or under heavy tails a fair amount beyond the
// last edge. The outermost cells, of width 1e-12, take it up, which leaves the
// mean as it was.
func (r *Reference) cutContinuous(d dist.Distribution, mean, sd, step float64) {
	const reach = 7.0
	r.edges = []float64{0}
	for x := -reach; x <= reach; x += step {
		r.edges = append(r.edges, dist.Phi(x))
	}
	r.edges = append(r.edges, 1)
	r.z = make([]float64, len(r.edges)-1)
	variance := 0.0
	for k := range r.z {
		width := r.edges[k+1] - r.edges[k]
		r.z[k] = (d.Integral(r.edges[k], r.edges[k+1])/width - mean) / sd
		if k > 0 {
			r.z[k] = max(r.z[k], r.z[k-1]) // rounding in the far tails
		}
		variance += width * r.z[k] * r.z[k]
	}
	last := len(r.z) - 1
	ends := r.edges[1]*r.z[0]*r.z[0] + (1-r.edges[last])*r.z[last]*r.z[last]
	stretch := math.Sqrt(1 + max(0, 1-variance)/ends)
	r.z[0] *= stretch
	r.z[last] *= stretch
}

// part returns the mean of z over (a, b) within cell k.
func (r *Reference) part(k int, a, b float64) float64 {
	const narrowest = 1e-10 // dividing by less would leave only rounding
	if r.exact || b-a < narrowest {
		return r.z[k]
	}
	return (r.source.Integral(a, b)/(b-a) - r.Mean) / r.SD
}
