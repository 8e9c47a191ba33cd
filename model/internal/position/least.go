package position

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// tangent touches the risk at one amount added.
type tangent struct{ added, risk, slope float64 }

// Least returns the amount of an asset to add, or below 0 to sell, that leaves the least risk, and that risk.
// The measure must be coherent, so that the risk is convex in the amount. It reports false if the risk falls
// without end, as it does with an asset that gains even on its worst days.
//
// The tangents at the ends of a bracket cross below the least risk, and where they cross is tried next. The risk
// of a history is made of straight pieces, so this ends on the corner itself.
func (p *Portfolio) Least(asset []float64) (added, risk float64, exists bool) {
	const (
		mostSteps = 100
		precision = 1e-13 // of the largest loss
	)
	left, right, exists := p.bracket(asset)
	if !exists {
		return 0, 0, false
	}
	tolerance := precision * p.largest
	for step := 0; step < mostSteps && left.slope < 0 && right.slope > 0; step++ {
		width := right.added - left.added
		along := (left.risk - right.risk + right.slope*width) / (right.slope - left.slope)
		if lowest := left.risk + left.slope*along; min(left.risk, right.risk)-lowest <= tolerance {
			break
		}
		if next := p.tangent(asset, left.added+along); next.slope < 0 {
			left = next
		} else {
			right = next
		}
	}
	if right.risk < left.risk {
		return right.added, right.risk, true
	}
	return left.added, left.risk, true
}

func (p *Portfolio) tangent(asset []float64, added float64) tangent {
	risk, slope := p.After(asset, added)
	return tangent{added: added, risk: risk, slope: slope}
}

// bracket walks downhill in growing steps until the risk stops falling. It starts from the hedge of least
// variance, which is near, and short steps change few days of the tail.
func (p *Portfolio) bracket(asset []float64) (left, right tangent, exists bool) {
	const (
		firstStep = 0.05 // of the amount that moves as much as the portfolio
		growth    = 3
		mostSteps = 24
	)
	squares := floats.Dot(asset, asset)
	if squares == 0 {
		still := p.tangent(asset, 0)
		return still, still, true
	}
	near := p.tangent(asset, -floats.Dot(asset, p.losses)/squares)
	if near.slope == 0 {
		return near, near, true
	}
	step := firstStep * math.Sqrt(floats.Dot(p.losses, p.losses)/squares)
	if step == 0 {
		step = 1
	}
	step = math.Copysign(step, -near.slope)
	for range mostSteps {
		far := p.tangent(asset, near.added+step)
		switch {
		case far.slope*step < 0:
			near = far
			step *= growth
		case step > 0:
			return near, far, true
		default:
			return far, near, true
		}
	}
	return near, near, false
}
