package minimax

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/measure"
)

// objective is the worst case as a function of the weights. It depends on them only through the portfolio's
// mean μ, sd σ and risk ρ, and through the distance ‖w − b‖ that the joint ball charges for.
type objective struct {
	Problem
	ball   ball
	risk   *rounded
	charge float64 // for each unit of distance: R·‖γ‖₂
	// σ and the distance are cones. Their tips are rounded off by these amounts.
	sdTip, distanceTip float64

	// The last call of at leaves these.
	losses             []float64
	mean, sd, distance float64
	rise               rise

	byDay      []float64
	covariance covariance
	pooled     []float64
}

func newObjective(p Problem) *objective {
	days := len(p.Assets[0])
	return &objective{
		Problem:    p,
		ball:       p.ball(),
		risk:       newRounded(measure.Weights(p.Measure, days)),
		charge:     p.Joint.Radius * p.Measure.Norm(),
		losses:     make([]float64, days),
		byDay:      make([]float64, days),
		covariance: newCovariance(p.Assets),
	}
}

// hold sets the losses, with their mean and sd, and the distance.
func (o *objective) hold(weights []float64) {
	clear(o.losses)
	for i, w := range weights {
		if w != 0 {
			floats.AddScaled(o.losses, w, o.Assets[i])
		}
	}
	o.mean, o.sd = dist.Moments(o.losses)
	o.distance = o.Joint.Distance(weights)
}

// exact returns the worst case with nothing rounded.
func (o *objective) exact(weights []float64) float64 {
	o.hold(weights)
	return o.mean + o.ball.above(o.sd, o.risk.exact(o.losses)-o.mean).value + o.charge*o.distance
}

// at returns the rounded worst case.
func (o *objective) at(weights []float64) float64 {
	o.hold(weights)
	o.sd = math.Hypot(o.sd, o.sdTip)
	o.distance = math.Hypot(o.distance, o.distanceTip)
	o.rise = o.ball.above(o.sd, o.risk.at(o.losses)-o.mean)
	return o.mean + o.rise.value + o.charge*o.distance
}

// gradient returns some assets' derivatives at the weights last given to at. The chain rule gives each day
// a weight, and an asset's derivative is its losses under those.
func (o *objective) gradient(weights []float64, assets []int) []float64 {
	days := float64(len(o.losses))
	flat := (1 - o.rise.byExcess) / days
	spread := o.rise.bySD / (o.sd * days)
	for t, loss := range o.losses {
		o.byDay[t] = flat + spread*(loss-o.mean) + o.rise.byExcess*o.risk.byDay[t]
	}
	gradient := make([]float64, len(assets))
	for k, i := range assets {
		gradient[k] = floats.Dot(o.Assets[i], o.byDay) + o.charge*o.Joint.active(weights, i)/o.distance
	}
	return gradient
}

// curvature returns some assets' second derivatives at the weights last given to at, by rows. It leaves out
// a few terms of rank one, which bend downwards, and damps each weight in proportion to its asset's variance.
func (o *objective) curvature(assets []int, damping float64) []float64 {
	n := len(assets)
	o.pooled = o.pooled[:0]
	for _, i := range assets {
		o.pooled = o.risk.appendPooled(o.pooled, o.Assets[i])
	}
	days := len(o.pooled) / n
	pooled := func(k int) []float64 { return o.pooled[k*days : (k+1)*days] }
	ofRisk := max(0, o.rise.byExcess) / o.risk.h
	ofSD := o.rise.bySD / o.sd
	matrix := make([]float64, n*n)
	for k, i := range assets {
		for l, j := range assets[:k+1] {
			entry := ofRisk * floats.Dot(pooled(k), pooled(l))
			if ofSD > 0 {
				entry += ofSD * o.covariance.of(i, j)
			}
			matrix[k*n+l] = entry
			matrix[l*n+k] = entry
		}
		matrix[k*n+k] += o.charge/o.distance + damping*(o.covariance.of(i, i)/o.sd+o.sd)
	}
	return matrix
}
