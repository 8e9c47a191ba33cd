package bounds

import (
	"math"

	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
)

// Below these, in the reference's standard deviations, rounding outweighs the quantity.
const (
	leastNorm   = 1e-7
	leastRadius = leastNorm * leastNorm
)

// Problem bounds one measure around one reference, at any radius. It keeps
// working space, so it is not for concurrent use.
type Problem struct {
	// Value is the measure on the reference itself.
	Value float64

	reference *Reference
	measure   measure.Measure
	reach     float64   // s = ‖Pγ − 1‖, the moment bound in standard deviations
	alignment float64   // c₀ = ⟨Pγ − 1, z⟩ / s
	weights   []float64 // of each rank, for a smooth measure on a sample; otherwise nil
	box       *box      // nil fixes the mean and sd
	least     float64   // the radius at which the ball first meets the box
	projector projector
	start     bySide[float64] // the last λ; a curve's next point is near
}

// New returns the problem of bounding m around r.
func New(r *Reference, m measure.Measure) *Problem {
	p := new(Problem)
	p.Reset(r, m)
	return p
}

// Reset turns p to another reference or measure, reusing its memory. It drops
// any box of moments.
func (p *Problem) Reset(r *Reference, m measure.Measure) {
	smooth := r.exact && len(m.Jumps()) == 0
	switch {
	case !smooth:
		p.weights = nil
	case len(p.weights) != len(r.z) || p.measure != m: // smooth measures are plain numbers, and so can be compared
		p.weights = r.weights(m)
	}
	p.reference = r
	p.measure = m
	p.box = nil
	p.least = 0
	if smooth {
		p.Value = r.Mean
		for k, w := range p.weights {
			p.Value += r.SD * w * r.z[k]
		}
	} else {
		p.Value = measure.Of(m, r.source)
	}
	// For VaR and RVaR, Pγ is the spectrum of ES at α.
	envelope := m
	value := p.Value
	if !m.Coherent() {
		envelope = measure.ExpectedShortfall(m.Jumps()[0])
		value = measure.Of(envelope, r.source)
	}
	p.reach = math.Sqrt(max(0, envelope.Norm()*envelope.Norm()-1))
	p.alignment = 0
	if p.degenerate() {
		return
	}
	p.alignment = numeric.Clamp((value-r.Mean)/(r.SD*p.reach), 0, 1)
	p.projector.cut(r, m, p.weights)
}

// degenerate reports that every member of the set has the same risk.
func (p *Problem) degenerate() bool { return p.reference.SD == 0 || p.reach < leastNorm }

// Epsilon returns the radius ε = 2σ²δ(1 − c₀) for a tolerance δ.
func (p *Problem) Epsilon(delta float64) float64 {
	return 2 * p.reference.SD * p.reference.SD * delta * (1 - p.alignment)
}

// Delta returns the tolerance for a radius, which may exceed 1. Where every
// tolerance means ε = 0, it is 0 or 1.
func (p *Problem) Delta(epsilon float64) float64 {
	if full := p.Epsilon(1); full > 0 {
		return epsilon / full
	}
	if epsilon > 0 {
		return 1
	}
	return 0
}

// MomentBounds returns the bounds when only the mean and sd are known. The upper
// is μ + σs. The lower is μ for a coherent measure, and otherwise Cantelli's
// μ − σ√((1 − β)/β), where β is the highest level that has weight.
func (p *Problem) MomentBounds() (lower, upper float64) {
	below := 0.0
	if !p.measure.Coherent() {
		jumps := p.measure.Jumps()
		top := jumps[len(jumps)-1]
		below = math.Sqrt((1 - top) / top)
	}
	r := p.reference
	if p.box != nil {
		sd := r.SD * p.box.sd.High
		return r.Mean + r.SD*p.box.mean.Low - sd*below, r.Mean + r.SD*p.box.mean.High + sd*p.reach
	}
	return r.Mean - r.SD*below, r.Mean + r.SD*p.reach
}

// Side chooses an end of the range.
type Side int

// The best and the worst case.
const (
	Lower Side = -1
	Upper Side = 1
)

// bySide holds something for each end of the range.
type bySide[T any] struct{ lower, upper T }

// of returns the one for the side with the given sign.
func (s *bySide[T]) of(sign float64) *T {
	if sign < 0 {
		return &s.lower
	}
	return &s.upper
}

// Bound is one end of the range.
type Bound struct {
	Value float64
	// Slope is the derivative of Value in ε. At ε = 0 it is infinite.
	Slope float64
	// Attained is false when distributions in the set approach Value but none
	// reaches it.
	Attained bool

	lambda, mean, sd float64 // the optimum, standardised
}

// Range returns the best and worst case within the radius epsilon.
func (p *Problem) Range(epsilon float64) (lower, upper float64) {
	return p.Bound(Lower, epsilon).Value, p.Bound(Upper, epsilon).Value
}

// Bound returns one end of the range within the radius epsilon.
func (p *Problem) Bound(side Side, epsilon float64) Bound {
	r := p.reference
	sign := float64(side)
	atReference := Bound{Value: p.Value, Attained: true, lambda: math.Inf(1), sd: 1}
	if r.SD == 0 || p.degenerate() && p.box == nil {
		return atReference
	}
	ball := ball{radius: epsilon / (r.SD * r.SD), sign: sign, box: p.box}
	if ball.radius < leastRadius {
		atReference.Slope = math.Inf(int(side))
		return atReference
	}
	q, lambda := p.minimise(ball)
	value, mean, sd := ball.value(q, lambda)
	norm, _ := q.norm(lambda)
	hasShape := norm > leastNorm*(1+lambda) // at a kink the projection vanishes
	// VaR's worst case jumps at α, where a quantile function takes the lower value.
	_, isVaR := p.measure.(measure.ValueAtRisk)
	b := Bound{
		Value:    r.Mean + sign*r.SD*value,
		Slope:    sign * lambda / (2 * r.SD),
		Attained: hasShape && (!isVaR || side == Lower),
		lambda:   lambda,
		mean:     mean,
		sd:       sd,
	}
	if p.box == nil {
		b.Value = sign * max(sign*b.Value, sign*p.Value) // the reference is in the set
	}
	return b
}
