package bounds

import (
	"math"
	"sort"
)

// Extreme returns the quantile function of the distribution that gives one end
// of the range: μ + σ times the projection scaled to norm 1. Where the bound is
// not attained it is the limit shape.
func (p *Problem) Extreme(side Side, epsilon float64) func(u float64) float64 {
	r := p.reference
	m := p.measure
	sign := float64(side)
	b := p.Bound(side, epsilon)
	mean, sd := r.Mean+r.SD*b.mean, r.SD*b.sd
	if math.IsInf(b.lambda, 1) {
		return r.source.Quantile
	}
	if p.unpooled(sign) {
		norm, _ := p.unpooledGram().norm(b.lambda)
		return func(u float64) float64 {
			z := (r.source.Quantile(u) - r.Mean) / r.SD
			return mean + sd*(b.lambda*z+m.Spectrum(u)-1)/max(norm, leastDivisor)
		}
	}
	q := p.projector.project(b.lambda, sign)
	norm, _ := q.norm(b.lambda)
	height := func(c cell) float64 { return (b.lambda*c.z + sign*c.g) / norm }
	switch {
	case q.flat():
		return func(float64) float64 { return mean }
	case q.spread() == 0:
		// At a kink the projection vanishes, and its shape is that of z, pooled.
		height = func(c cell) float64 { return c.z / math.Sqrt(q.zz) }
	}
	var ends, values []float64
	end := 0.0
	for _, c := range p.projector.blocks() {
		end += c.width
		ends = append(ends, end)
		values = append(values, mean+sd*height(c)/c.width)
	}
	const rounding = 1e-12 // in the summed widths; a level on an edge belongs to the block below
	return func(u float64) float64 {
		return values[min(sort.SearchFloat64s(ends, u-rounding), len(values)-1)]
	}
}
