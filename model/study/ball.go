package study

import (
	"cmp"
	"fmt"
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

// isMoney reports a typed figure above 1 beside a notional.
func (q Query) isMoney(figure float64) bool {
	return q.Notional > 0 && math.Abs(figure) > 1 && q.NeedsData() && !q.Money()
}

// fraction turns a typed figure that is money into the units of the ball's losses.
// A log loss l costs 1 − e^(−l) of the notional, so a share s of it is l = −log(1 − s).
func (q Query) fraction(b ball, figure float64) (float64, error) {
	if !q.isMoney(figure) {
		return figure, nil
	}
	share := figure / q.Notional
	if b.holding == nil || !b.holding.universe.Logged(b.holding.Assets) {
		return share, nil
	}
	if share >= 1 {
		return 0, fmt.Errorf("no log return loses %s of a notional of %s; give a smaller amount, or use simple returns",
			number(figure), number(q.Notional))
	}
	return -math.Log1p(-share), nil
}
