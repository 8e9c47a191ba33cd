package bounds

import (
	"errors"
	"fmt"
	"math"

	"riskscope/model/internal/numeric"
)

const (
	// maxLambda stands in for an infinite multiplier.
	maxLambda = 1e13
	// leastDivisor stands in for 0 where a quotient must stay finite.
	leastDivisor = 1e-300
)

// Interval is a closed range of values.
type Interval struct{ Low, High float64 }

// box is the range of the mean and sd, in units of the reference's sd and
// with the mean measured from the reference's.
type box struct{ mean, sd Interval }

// Widen lets the mean and the standard deviation lie anywhere in the given
// intervals. It returns the least radius at which the set is not empty; Bound
// must not be asked for less.
func (p *Problem) Widen(mean, sd Interval) (least float64, err error) {
	r := p.reference
	ordered := mean.Low <= mean.High && sd.Low <= sd.High
	positive := sd.Low >= 0 && sd.High > 0
	switch {
	case !ordered || !positive:
		return 0, fmt.Errorf(
			"the mean %g to %g and sd %g to %g make no box; give each range low end first, with a positive sd",
			mean.Low, mean.High, sd.Low, sd.High)
	case r.SD == 0:
		return 0, errors.New(
			"the losses do not vary, so there is no shape to rescale; leave out the mean and sd ranges")
	}
	p.box = &box{
		mean: Interval{Low: (mean.Low - r.Mean) / r.SD, High: (mean.High - r.Mean) / r.SD},
		sd:   Interval{Low: sd.Low / r.SD, High: sd.High / r.SD},
	}
	// The nearest member is the reference, moved to the nearest point of the box.
	meanGap := numeric.Clamp(r.Mean, mean.Low, mean.High) - r.Mean
	sdGap := numeric.Clamp(r.SD, sd.Low, sd.High) - r.SD
	p.least = meanGap*meanGap + sdGap*sdGap
	return p.least, nil
}

// ball is the dual objective for one end of the range, standardised. For a
// mean m and sd t the ball is m² + t² + 1 − 2t·correlation ≤ radius, and the
// objective is concave in (m, t) and convex in λ. So the best moments can be
// taken first, in closed form, which leaves one convex problem in λ:
//
//	sign·m + t·‖P(λz + g)‖ − λ(m² + t² + 1 − radius)/2
type ball struct {
	radius float64 // ε/σ²
	sign   float64
	box    *box // nil fixes m = 0 and t = 1
}

// moments returns the best (m, t) at λ, and the correlation times t that
// the ball then asks for.
func (b ball) moments(norm, lambda float64) (m, t, needed float64) {
	m, t = 0, 1
	if b.box != nil {
		lambda = max(lambda, leastDivisor)
		m = numeric.Clamp(b.sign/lambda, b.box.mean.Low, b.box.mean.High)
		t = numeric.Clamp(norm/lambda, b.box.sd.Low, b.box.sd.High)
	}
	return m, t, (m*m + t*t + 1 - b.radius) / 2
}

// value returns the objective at λ, with the moments that give it.
func (b ball) value(q gram, lambda float64) (value, m, t float64) {
	norm, _ := q.norm(lambda)
	m, t, needed := b.moments(norm, lambda)
	return b.sign*m + t*norm - lambda*needed, m, t
}

// best returns the λ ≥ 0 that minimises the objective if the pools stay as in
// q, or +Inf if it falls for ever.
func (b ball) best(q gram) float64 {
	if b.box != nil {
		return b.search(q)
	}
	c := 1 - b.radius/2
	switch {
	case c <= 0:
		return 0
	case q.zz <= c*c:
		return math.Inf(1)
	}
	return max(0, (c*math.Sqrt(q.spread()/(q.zz-c*c))-q.zg)/q.zz)
}

// search is best within a box, which has no closed form: it finds the zero of
// the objective's derivative, in log λ.
func (b ball) search(q gram) float64 {
	const (
		least     = -30.0
		tolerance = 1e-11
	)
	most := math.Log(maxLambda)
	derivative := func(logLambda float64) float64 {
		lambda := math.Exp(logLambda)
		norm, correlation := q.norm(lambda)
		_, t, needed := b.moments(norm, lambda)
		return t*correlation - needed
	}
	switch logLambda := numeric.Root(derivative, least, most, tolerance); logLambda {
	case least:
		return 0
	case most:
		return math.Inf(1)
	default:
		return math.Exp(logLambda)
	}
}
