package bounds

import (
	"fmt"
	"math"

	"riskscope/model/internal/numeric"
)

// maxLambda stands in for an infinite multiplier.
const maxLambda = 1e13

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
	switch {
	case !(mean.Low <= mean.High && 0 <= sd.Low && sd.Low <= sd.High && sd.High > 0):
		return 0, fmt.Errorf("the mean %g to %g and sd %g to %g make no box; give each range low end first, with a positive sd", mean.Low, mean.High, sd.Low, sd.High)
	case r.SD == 0:
		return 0, fmt.Errorf("the losses do not vary, so there is no shape to rescale; leave out the mean and sd ranges")
	}
	p.box = &box{
		mean: Interval{Low: (mean.Low - r.Mean) / r.SD, High: (mean.High - r.Mean) / r.SD},
		sd:   Interval{Low: sd.Low / r.SD, High: sd.High / r.SD},
	}
	m, t := numeric.Clamp(r.Mean, mean.Low, mean.High)-r.Mean, numeric.Clamp(r.SD, sd.Low, sd.High)-r.SD
	p.least = m*m + t*t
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
		lambda = max(lambda, 1e-300)
		m = numeric.Clamp(b.sign/lambda, b.box.mean.Low, b.box.mean.High)
		t = numeric.Clamp(norm/lambda, b.box.sd.Low, b.box.sd.High)
	}
	return m, t, (m*m + t*t + 1 - b.radius) / 2
}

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

func (b ball) search(q gram) float64 {
	const least = -30.0
	most := math.Log(maxLambda)
	switch x := numeric.Root(func(x float64) float64 {
		norm, correlation := q.norm(math.Exp(x))
		_, t, needed := b.moments(norm, math.Exp(x))
		return t*correlation - needed
	}, least, most, 1e-11); x {
	case least:
		return 0
	case most:
		return math.Inf(1)
	default:
		return math.Exp(x)
	}
}
