package study

import (
	"cmp"
	"math"

	"riskscope/model/bounds"
	"riskscope/model/measure"
)

var problemReads = measureReads.And(referenceReads).With("mean-range sd-range")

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
	if r.err != nil {
		return ball{}, r.err
	}
	b := ball{Problem: new(bounds.Problem), centre: r, holding: h}
	err = q.aim(&b, m)
	return b, err
}

// aim turns a ball to a measure. A mean or an sd that has no range stays the reference's.
func (q Query) aim(b *ball, m measure.Measure) (err error) {
	r := b.centre.prepared
	b.Reset(r, m)
	if q.MeanRange == nil && q.SDRange == nil {
		return nil
	}
	mean := cmp.Or(q.MeanRange, &bounds.Interval{Low: r.Mean, High: r.Mean})
	sd := cmp.Or(q.SDRange, &bounds.Interval{Low: r.SD, High: r.SD})
	b.least, err = b.Widen(*mean, *sd)
	return err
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
	p := Point{Alpha: alpha, Delta: b.Delta(epsilon), Epsilon: epsilon, Reference: b.Value}
	p.Lower, p.Upper = b.Range(epsilon)
	return p
}

// fraction reads a typed figure above 1 as money, if there is a notional.
func (q Query) fraction(figure float64) float64 {
	if q.Notional > 0 && math.Abs(figure) > 1 && !q.Money() {
		return figure / q.Notional
	}
	return figure
}
