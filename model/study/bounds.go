package study

import (
	"cmp"
	"fmt"
	"math"

	"riskscope/model/bounds"
	"riskscope/model/measure"
)

// ball is the scenario's set of distributions, with one measure to bound on it.
type ball struct {
	*bounds.Problem
	centre  *reference
	holding *holding // nil if the reference is typed
	least   float64  // the radius at which the set stops being empty
	epsilon float64
}

// problem returns the ball for the chosen measure, with no radius yet.
func (q Query) problem() (ball, error) {
	m, err := q.measure()
	if err != nil {
		return ball{}, err
	}
	r, h, err := q.reference()
	if err != nil {
		return ball{}, err
	}
	b := ball{Problem: new(bounds.Problem), centre: r, holding: h}
	return b, q.aim(&b, m)
}

// aim turns a ball to a measure.
func (q Query) aim(b *ball, m measure.Measure) (err error) {
	r := b.centre.prepared
	if b.Reset(r, m); q.MeanRange != nil || q.SDRange != nil {
		b.least, err = b.Widen(*cmp.Or(q.MeanRange, &bounds.Interval{Low: r.Mean, High: r.Mean}), *cmp.Or(q.SDRange, &bounds.Interval{Low: r.SD, High: r.SD}))
	}
	return err
}

// ball returns the ball for the chosen measure, at the radius in force.
func (q Query) ball() (ball, error) {
	b, err := q.problem()
	if err != nil {
		return b, err
	}
	switch q.Radius {
	case ByDelta:
		b.epsilon = b.Epsilon(q.Delta)
	case ByEpsilon:
		b.epsilon = q.Epsilon
	case ByEvidence:
		marks, err := q.evidence(b, false)
		if err != nil {
			return b, err
		}
		for _, mark := range marks {
			b.epsilon = max(b.epsilon, mark.Epsilon)
		}
	}
	return b, nil
}

// delta returns the tolerance in force, however the radius was given.
func (q Query) delta() (float64, error) {
	if q.Radius == ByDelta {
		return q.Delta, nil
	}
	b, err := q.ball()
	if err != nil {
		return 0, err
	}
	return b.Delta(b.epsilon), nil
}

// Bounds is the range of the chosen measure over the ball.
type Bounds struct {
	Alpha        float64 `json:"alpha"`
	Measure      string  `json:"measure"`
	Distribution string  `json:"distribution"`
	Mean         float64 `json:"mean"`
	SD           float64 `json:"sd"`
	Reference    float64 `json:"reference"`
	Range
	Delta       float64 `json:"delta"`
	Epsilon     float64 `json:"epsilon"`
	MomentLower float64 `json:"moment_lower"`
	MomentUpper float64 `json:"moment_upper"`
	// A bound that is not attained is approached, but reached by no distribution.
	LowerAttained bool `json:"lower_attained"`
	UpperAttained bool `json:"upper_attained"`
	// Slope is the derivative of Upper in δ, which is infinite at 0.
	Slope *float64 `json:"slope"`
	// Width is Upper − Lower as a share of Reference.
	Width *float64 `json:"width"`
	Limit *Limit   `json:"limit,omitempty"`
	Notes []string `json:"notes"`
}

// Limit is the outcome of a reverse stress test.
type Limit struct {
	Value float64 `json:"value"`
	// Delta and Epsilon are the least that breach it, or nil if none does.
	Delta   *float64 `json:"delta"`
	Epsilon *float64 `json:"epsilon"`
}

// Bounds returns the best and worst case at the radius in force.
func (q Query) Bounds() (Bounds, error) {
	b, err := q.ball()
	if err != nil {
		return Bounds{}, err
	}
	r := Bounds{
		Alpha: q.Alpha, Measure: q.Measure.String(), Distribution: q.Reference, Mean: b.centre.prepared.Mean, SD: b.centre.prepared.SD,
		Reference: b.Value, Delta: b.Delta(b.epsilon), Epsilon: b.epsilon, Notes: notes(q.tailNotes(0)),
	}
	if q.Radius == ByDelta {
		r.Delta = q.Delta
	}
	if b.epsilon < b.least {
		return r, fmt.Errorf("the mean and sd ranges miss the ball around mean %.4g and sd %.4g; widen them, or raise ε to at least %.4g (δ %.4g)", r.Mean, r.SD, b.least, b.Delta(b.least))
	}
	lower, upper := b.Bound(bounds.Lower, b.epsilon), b.Bound(bounds.Upper, b.epsilon)
	r.Range, r.LowerAttained, r.UpperAttained = Range{lower.Value, upper.Value}, lower.Attained, upper.Attained
	r.MomentLower, r.MomentUpper = b.MomentBounds()
	r.Slope, r.Width = finite(upper.Slope*b.Epsilon(1)), finite((r.Upper-r.Lower)/math.Abs(r.Reference))
	if b.holding != nil {
		r.Notes = notes(q.remarks(b.holding), b.centre.notes)
	}
	for _, end := range []struct {
		name     string
		attained bool
	}{{"best", lower.Attained}, {"worst", upper.Attained}} {
		if !end.attained {
			r.Notes = append(r.Notes, "The "+end.name+" case is approached but not attained; its quantile function is the limit shape.")
		}
	}
	if q.Concentration > 0 {
		r.Notes = append(r.Notes, "The concentration formula assumes tails thinner than the normal's.")
	}
	if q.Limit != nil {
		r.Limit = b.reverse(q.fraction(*q.Limit))
	}
	return r, nil
}

// fraction reads a typed figure above 1 as money, if there is a notional.
func (q Query) fraction(figure float64) float64 {
	if q.Notional > 0 && math.Abs(figure) > 1 && !q.Money() {
		return figure / q.Notional
	}
	return figure
}

func (b ball) reverse(limit float64) *Limit {
	epsilon, ok := b.least, true
	if limit > b.Value {
		epsilon, ok = b.Reaching(limit)
	}
	if !ok {
		return &Limit{Value: limit}
	}
	return &Limit{limit, finite(b.Delta(epsilon)), &epsilon}
}

// Point is the range at one tolerance and confidence.
type Point struct {
	Alpha     float64 `json:"alpha"`
	Delta     float64 `json:"delta"`
	Epsilon   float64 `json:"epsilon"`
	Reference float64 `json:"reference"`
	Range
}

func (b ball) point(alpha, epsilon float64) Point {
	lower, upper := b.Range(epsilon)
	return Point{alpha, b.Delta(epsilon), epsilon, b.Value, Range{lower, upper}}
}

// Tolerances returns n tolerances: 0, and then from 0.0001 to 1 in equal ratios.
func Tolerances(n int) []float64 {
	deltas := make([]float64, n)
	for k := 1; k < n; k++ {
		deltas[k] = math.Pow(10, -4*float64(n-1-k)/float64(n-2))
	}
	return deltas
}

// Sweep returns the range at each tolerance that leaves the set not empty.
func (q Query) Sweep(deltas []float64) ([]Point, error) {
	b, err := q.problem()
	if err != nil {
		return nil, err
	}
	return b.sweep(q.Alpha, deltas), nil
}

func (b ball) sweep(alpha float64, deltas []float64) (points []Point) {
	for _, delta := range deltas {
		if epsilon := b.Epsilon(delta); epsilon >= b.least {
			p := b.point(alpha, epsilon)
			p.Delta = delta
			points = append(points, p)
		}
	}
	return points
}

// AcrossAlpha returns a row of points for each confidence that the measure
// allows: one for each tolerance or, with none given, one at the δ or ε in
// force. A measure that has no α is replaced by ES.
func (q Query) AcrossAlpha(alphas, deltas []float64) ([][]Point, error) {
	b, err := q.ball()
	if err != nil {
		return nil, err
	}
	spec := q.Measure
	if !spec.Family().UsesAlpha {
		spec = measure.Spec{Name: "es"}
	}
	if deltas == nil && q.Radius == ByDelta {
		deltas = []float64{q.Delta}
	}
	var rows [][]Point
	for _, alpha := range alphas {
		m, err := spec.At(alpha)
		switch {
		case err != nil || q.aim(&b, m) != nil:
		case deltas != nil:
			if row := b.sweep(alpha, deltas); row != nil {
				rows = append(rows, row)
			}
		case b.epsilon >= b.least:
			rows = append(rows, []Point{b.point(alpha, b.epsilon)})
		}
	}
	return rows, nil
}

// Quantile is the reference and both extreme distributions at one level.
type Quantile struct {
	Level     float64 `json:"level"`
	Reference float64 `json:"reference"`
	Range
}

// Extremes returns the quantile functions behind the best and worst case.
func (q Query) Extremes(levels []float64) ([]Quantile, error) {
	if _, err := q.Bounds(); err != nil {
		return nil, err
	}
	b, err := q.ball()
	if err != nil {
		return nil, err
	}
	lower, upper := b.Extreme(bounds.Lower, b.epsilon), b.Extreme(bounds.Upper, b.epsilon)
	quantiles := make([]Quantile, len(levels))
	for k, u := range levels {
		quantiles[k] = Quantile{u, b.centre.Quantile(u), Range{lower(u), upper(u)}}
	}
	return quantiles, nil
}
