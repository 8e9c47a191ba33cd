package study

import (
	"math"

	"riskscope/model/internal/cache"
	"riskscope/model/internal/minimax"
)

var (
	searchStep = &cache.Step{Reads: convexStep.Reads}
	refineStep = &cache.Step{Reads: convexStep.Reads}
)

// optimum returns the best shares. A full search is made at each power of ten of δ, and any other δ starts warm
// from the nearest of those. Nothing starts from the last answer shown, so the way that δ came does not matter.
func (q Query) optimum(r robust) ([]float64, error) {
	anchor := r.at(nearestDecade(r.Delta))
	if r.Epsilon > 0 {
		anchor = r
	}
	start, err := q.search(anchor)
	if isAnchor := (anchor.Delta == r.Delta || r.Delta > 1) && r.Joint.Radius == 0; isAnchor || err != nil {
		return start.Weights, err
	}
	job := cache.Job{
		Step:  refineStep,
		On:    r.holding,
		Given: []float64{r.Delta, r.Joint.Radius},
		Title: "refining robust weights",
		Heavy: r.isHeavy(),
	}
	return slow(q, job, func(q Query, progress func(float64)) ([]float64, error) {
		best, err := r.Solve(q.ctx, progress, start)
		return best.Weights, err
	})
}

// nearestDecade returns the power of ten nearest to a tolerance, or 0 for one that is next to none.
func nearestDecade(delta float64) float64 {
	const least = 1e-4
	if delta < least {
		return 0
	}
	if delta >= 1 {
		return 1
	}
	return math.Pow10(int(math.Round(math.Log10(delta))))
}

// search starts from both convex ends and from the current weights, since between the ends a minimum may be local.
func (q Query) search(r robust) (minimax.Start, error) {
	if isAtAnEnd := r.Epsilon == 0 && (r.Delta == 0 || r.Delta == 1); isAtAnEnd {
		return q.end(r, r.Delta)
	}
	ends, err := q.ends(r)
	if err != nil {
		return minimax.Start{}, err
	}
	radius := []float64{r.Delta, r.Epsilon}
	job := cache.Job{Step: searchStep, On: r.holding, Given: radius, Title: "comparing robust weights", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (minimax.Start, error) {
		best, err := r.Solve(q.ctx, progress, ends[0], ends[1], ends[0].With(r.currentShares()))
		return best.Start, err
	})
}

// isHeavy reports that one warm search does not fit in a frame. A smooth spectrum has a kink at every rank.
func (r robust) isHeavy() bool {
	const mostAssets, mostCells = 40, 100_000
	n := len(r.Names)
	return n > mostAssets || n*len(r.Losses) > mostCells || len(r.Measure.Jumps()) == 0
}
