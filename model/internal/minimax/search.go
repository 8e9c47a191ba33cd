package minimax

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// A width is how far apart two days' losses can be and still share their weights, in the portfolio's sds.
const (
	coldWidth  = 1.0
	warmWidth  = 0.1
	leastWidth = 1e-3
	narrowing  = 3 // in each round
)

const (
	// tolerance is the gap at which a search ends, in the portfolio's sds.
	tolerance = 1e-6
	// stillness is a change in the worst case that counts as none, in the same units.
	stillness   = 1e-9
	usualRounds = 12
	mostRounds  = 60
	// batch is how many assets may join a small working set in one round.
	batch = 32
)

// search is the state of one descent.
type search struct {
	*objective
	weights []float64
	damping float64
	every   []int // asset
}

func newSearch(p Problem) *search {
	s := &search{objective: newObjective(p), damping: firstDamping}
	for i := range p.Assets {
		s.every = append(s.every, i)
	}
	return s
}

// from returns the best weights met on the way down from a start.
func (s *search) from(ctx context.Context, start Start, progress func(float64)) Solution {
	s.weights = nearest(start.Weights, s.Cap, 1)
	best := Solution{Start: Start{Weights: s.weights}, Upper: s.exact(s.weights)}
	leastScale := s.leastScale()
	width := warmWidth
	copy(s.risk.centre, start.byDay)
	if start.byDay == nil {
		width = coldWidth
		floats.AddConst(1/float64(len(s.losses)), s.risk.centre)
	}
	if !start.isSolution {
		s.round(width, max(s.sd, leastScale), 0)
		s.thin()
	}
	upper := s.exact(s.weights)
	before := upper
	for round := 0; round < mostRounds && ctx.Err() == nil; round++ {
		scale := max(s.sd, leastScale)
		s.round(width, scale, round)
		value := s.at(s.weights)
		gradient := s.gradient(s.weights, s.every)
		rounding := upper - value
		gap := rounding + s.fall(gradient)
		// The fall is of first order, so at a sharp kink it outlasts any change that the value can show.
		isStill := math.Abs(before-upper) < stillness*scale && math.Abs(rounding) < tolerance*scale
		if round > 0 && (gap < tolerance*scale || isStill) {
			break
		}
		const closeEnough = 1e-3 // of the gap; the next round moves the target anyway
		s.descend(ctx, s.workingSet(gradient), value, closeEnough*gap*min(1, gap/scale))
		copy(s.risk.centre, s.risk.byDay)
		width = max(leastWidth, width/narrowing)
		progress(min(1, float64(round+1)/usualRounds))
		before = upper
		upper = s.exact(s.weights)
		if upper < best.Upper {
			best.Weights = s.weights
			best.Upper = upper
		}
	}
	best.byDay = s.risk.centre
	best.isSolution = true
	return s.swept(best)
}

// leastScale stands in for the sd of a portfolio that has next to none, such as one that is its benchmark.
func (s *search) leastScale() float64 {
	const share = 1e-4 // of the root mean square loss of some asset
	for _, losses := range s.Assets {
		if size := floats.Norm(losses, 2); size > 0 {
			return share * size / math.Sqrt(float64(len(losses)))
		}
	}
	return 1
}

// round sets how much the kinks and the tips are rounded off in a round.
func (s *search) round(width, scale float64, round int) {
	const firstTip, leastTip = 1e-2, 1e-7
	s.risk.h = width * scale / floats.Dot(s.risk.byRank, s.risk.byRank)
	s.distanceTip = max(leastTip, firstTip*math.Pow10(-round))
	s.sdTip = s.distanceTip * scale
}

// thin replaces a start that holds very many assets by the few that add least to its worst case,
// since a step costs the square of the number held.
func (s *search) thin() {
	few := batch + int(1/s.Cap)
	if floats.Count(func(w float64) bool { return w > 0 }, s.weights) <= 2*few {
		return
	}
	s.at(s.weights)
	cheapest := ascending(s.gradient(s.weights, s.every))[:few]
	s.weights = make([]float64, len(s.weights))
	for _, i := range cheapest {
		s.weights[i] = 1 / float64(few)
	}
}

// fall returns the most that any allowed weights gain if the objective is linear. If it is convex, none gain more.
func (s *search) fall(gradient []float64) float64 {
	fall := floats.Dot(gradient, s.weights)
	left := 1.0
	for _, i := range ascending(gradient) {
		weight := min(left, s.Cap)
		fall -= weight * gradient[i]
		left -= weight
	}
	return fall
}

// workingSet returns the assets that are held, and those of the others that would add least.
func (s *search) workingSet(gradient []float64) []int {
	working := slices.DeleteFunc(slices.Clone(s.every), func(i int) bool { return s.weights[i] == 0 })
	dearest := floats.Max(numeric.Pick(gradient, working))
	most := len(working) + max(batch, len(working)/2)
	for _, i := range ascending(gradient) {
		if len(working) == most || gradient[i] > dearest {
			break
		}
		if s.weights[i] == 0 {
			working = append(working, i)
		}
	}
	return working
}

// swept returns a solution without the dust that a shortened step leaves of a weight on its way to 0.
func (s *search) swept(found Solution) Solution {
	const dust = 1e-7
	held := slices.DeleteFunc(slices.Clone(s.every), func(i int) bool { return found.Weights[i] < dust })
	if float64(len(held))*s.Cap < 1 {
		return found
	}
	shares := nearest(numeric.Pick(found.Weights, held), s.Cap, 1)
	found.Weights = make([]float64, len(s.every))
	for k, i := range held {
		found.Weights[i] = shares[k]
	}
	found.Upper = s.exact(found.Weights)
	return found
}

func ascending(x []float64) []int {
	order := make([]int, len(x))
	numeric.Order(order, x)
	return order
}
