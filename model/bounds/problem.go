package bounds

import (
	"math"

	"riskscope/model/measure"
)

// Problem bounds one measure around one reference, at any radius. It keeps
// working space, so it is not for concurrent use.
type Problem struct {
	// Value is the measure on the reference itself.
	Value float64

	reference *Reference
	measure   measure.Measure
	reach     float64 // s = ‖Pγ − 1‖, the moment bound in standard deviations
	alignment float64 // c₀ = ⟨Pγ − 1, z⟩ / s
	weights   []float64
	box       *box
	least     float64 // the radius at which the ball first meets the box
	projector projector
	start     [2]float64 // the last λ on each side; a curve's next point is near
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
	// Smooth measures are plain numbers, and so can be compared.
	if !smooth || len(p.weights) != len(r.z) || p.measure != m {
		if p.weights = nil; smooth {
			p.weights = measure.Weights(m, len(r.z))
		}
	}
	p.reference, p.measure, p.box, p.least = r, m, nil, 0
	if smooth {
		p.Value = r.Mean
		for k, w := range p.weights {
			p.Value += r.SD * w * r.z[k]
		}
	} else {
		p.Value = measure.Of(m, r.source)
	}
	// For VaR and RVaR, Pγ is the spectrum of ES at α.
	envelope, value := m, p.Value
	if !m.Coherent() {
		envelope = measure.ExpectedShortfall(m.Jumps()[0])
		value = measure.Of(envelope, r.source)
	}
	p.reach, p.alignment = math.Sqrt(max(0, envelope.Norm()*envelope.Norm()-1)), 0
	if p.degenerate() {
		return
	}
	p.alignment = max(0, min(1, (value-r.Mean)/(r.SD*p.reach)))
	p.projector.cut(r, m, p.weights)
}

// degenerate reports that every member of the set has the same risk.
func (p *Problem) degenerate() bool { return p.reference.SD == 0 || p.reach < 1e-7 }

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

// MomentBounds returns the bounds when only the mean and sd are known.
func (p *Problem) MomentBounds() (lower, upper float64) {
	below := 0.0
	if jumps := p.measure.Jumps(); !p.measure.Coherent() {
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
	r, sign := p.reference, float64(side)
	if r.SD == 0 || p.degenerate() && p.box == nil {
		return Bound{Value: p.Value, Attained: true, lambda: math.Inf(1), sd: 1}
	}
	ball := ball{radius: epsilon / (r.SD * r.SD), sign: sign, box: p.box}
	if ball.radius < 1e-14 {
		return Bound{Value: p.Value, Slope: math.Inf(int(side)), Attained: true, lambda: math.Inf(1), sd: 1}
	}
	q, lambda := p.minimise(ball)
	value, mean, sd := ball.value(q, lambda)
	b := Bound{Value: r.Mean + sign*r.SD*value, Slope: sign * lambda / (2 * r.SD), lambda: lambda, mean: mean, sd: sd}
	norm, _ := q.norm(lambda)
	_, atom := p.measure.(measure.ValueAtRisk)
	// VaR's worst case jumps at α, where a quantile function takes the lower value.
	b.Attained = norm > 1e-7*(1+lambda) && (!atom || side == Lower)
	if p.box == nil {
		b.Value = sign * max(sign*b.Value, sign*p.Value) // the reference is in the set
	}
	return b
}

// unpooled reports that λz + sign·(γ − 1) never falls, and so is its own
// projection. Its inner products are then known exactly, whereas averaging a
// smooth γ over cells would understate them.
func (p *Problem) unpooled(sign float64) bool {
	return p.degenerate() || sign > 0 && p.measure.Coherent()
}

// minimise finds the best λ and the pools there. The objective is convex in λ,
// and for fixed pools its minimum is cheap to find, so each projection proposes
// the next λ; bisection takes over whenever a proposal leaves the bracket.
func (p *Problem) minimise(b ball) (gram, float64) {
	if p.unpooled(b.sign) {
		q := gram{zz: 1, zg: p.reach * p.alignment, gg: p.reach * p.reach}
		return q, min(b.best(q), maxLambda)
	}
	start := &p.start[int(b.sign+1)/2]
	lambda := *start
	if !(lambda > 0 && lambda < maxLambda) {
		lambda = p.reach / math.Sqrt(b.radius)
	}
	var q gram
	for i, lo, hi := 0, -1.0, math.Inf(1); ; i++ {
		q = p.projector.project(lambda, b.sign)
		next := b.best(q)
		if next > lambda {
			lo = lambda
		} else {
			hi = lambda
		}
		if math.Abs(next-lambda) <= 1e-9*lambda || hi-lo <= 1e-12*lambda || lo >= maxLambda || i == 200 {
			*start = lambda
			return q, lambda
		}
		// Staying just above a kink keeps the pools that describe the limit.
		switch next *= 1 + 1e-10; {
		case next > lo && next < hi && (i < 12 || i%2 == 0):
			lambda = min(next, maxLambda)
		case math.IsInf(hi, 1):
			lambda = min(4*lambda+1e-3, maxLambda)
		default:
			lambda = (max(lo, 0) + hi) / 2
		}
	}
}
