package study

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/scenario"
	"riskscope/model/internal/track"
	"riskscope/model/parallel"
)

// AskShapeDelta is the Question of ShapeDelta.
var AskShapeDelta = Question{reads: pastReads.And(measureReads.When(needsData))}

var (
	pastReads = referenceReads.And(scenario.Settings("window").When(needsData))

	pastStep       = cache.NewStep("reference")
	pastRadiiStep  = cache.NewStep("seed coverage")
	shapeDeltaStep = &cache.Step{Reads: measureReads}
)

// trackPlan is a holding's history, cut into the periods of a track record.
type trackPlan struct {
	cache.Layer
	plan    track.Plan
	holding *holding
	// centres are the fitted references, with nil where one has no sd. There are none for the empirical reference.
	centres []*bounds.Reference
}

func (q Query) trackPlan() (*trackPlan, error) {
	if !q.NeedsData() {
		return nil, errors.New("a typed reference has no history, and so no track record; use the empirical reference")
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return nil, err
	}
	window := q.Window
	if window == 0 {
		window, _ = q.windowFor(len(h.Losses) - (q.Horizon - 1)) // the plan refuses too short a history
	}
	plan, err := track.NewPlan(h.Losses, window, q.Horizon)
	if err != nil {
		return nil, err
	}
	isFitted := q.Reference != empirical
	job := cache.Job{Step: pastStep, On: h, Given: window, Title: "fitting past windows", Heavy: isFitted}
	return slow(q, job, func(q Query, progress func(float64)) (p *trackPlan, err error) {
		p = &trackPlan{plan: plan, holding: h}
		if isFitted {
			p.centres, err = q.fitWindows(p, progress)
		}
		return p, err
	})
}

// fitWindows fits the reference's family to each window.
func (q Query) fitWindows(p *trackPlan, progress func(float64)) ([]*bounds.Reference, error) {
	centres := make([]*bounds.Reference, len(p.plan.Origins))
	err := parallel.Steps(q.ctx, len(centres), progress, func(k int) error {
		window := &holding{ledger: p.holding.ledger, Holding: book.Holding{Sample: dist.NewSample(p.plan.Before(k))}}
		if d, _, err := fitReference(window, q.Reference); err == nil {
			centres[k] = newReference(d, bounds.NewRoughReference).prepared
		}
		return nil
	})
	if err == nil && !slices.ContainsFunc(centres, isPresent) {
		err = fmt.Errorf("the %s reference fits no past window with a standard deviation; use the empirical one",
			q.Reference)
	}
	return centres, err
}

func isPresent(centre *bounds.Reference) bool { return centre != nil }

// periods returns how many have a reference.
func (p *trackPlan) periods() int {
	if p.centres == nil {
		return len(p.plan.Origins)
	}
	return len(slices.DeleteFunc(slices.Clone(p.centres), func(c *bounds.Reference) bool { return c == nil }))
}

func (q Query) history(p *trackPlan) (track.History, error) {
	m, err := q.measure()
	return track.History{Plan: p.plan, Measure: m, Centres: p.centres}, err
}

// pastRadii returns the radius that the coverage would have chosen from each window alone.
func (q Query) pastRadii(p *trackPlan) ([]float64, error) {
	const draws = 400
	job := cache.Job{Step: pastRadiiStep, On: p, Title: "resampling past windows", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) ([]float64, error) {
		radii := make([]float64, len(p.plan.Origins))
		for k := range radii {
			progress(float64(k) / float64(len(radii)))
			resampled, err := bounds.Bootstrap(q.ctx, dist.NewSample(p.plan.Before(k)), draws, q.Seed, func(float64) {})
			if err != nil {
				return nil, err
			}
			radii[k] = resampled.Quantile(q.Coverage)
		}
		return radii, nil
	})
}

// ShapeDelta returns the least δ, to three digits, that would have held the shape in 95% of the
// track record's periods, with the mean and sd fixed. It is nil if no δ up to 1 would.
func (q Query) ShapeDelta() (*float64, error) {
	const (
		share  = 0.95
		fewest = 20 // periods, of which that share leaves out one
		// The period that decides lies on the edge of its range, where rounding must not put it outside.
		margin = 1 + 1e-6
	)
	p, err := q.trackPlan()
	if err != nil {
		return nil, err
	}
	if p.periods() < fewest {
		return nil, fmt.Errorf("choosing δ from the record takes %d periods, and it has %d; shorten the window",
			fewest, p.periods())
	}
	history, err := q.history(p)
	if err != nil {
		return nil, err
	}
	job := cache.Job{Step: shapeDeltaStep, On: p, Title: "reading the record", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (*float64, error) {
		delta, err := history.LeastDelta(q.ctx, share, progress)
		return finite(roundedUp(delta * margin)), err
	})
}

// roundedUp keeps three digits, so that the δ which is shown, and typed back, is enough.
func roundedUp(delta float64) float64 {
	if delta == 0 || math.IsInf(delta, 0) {
		return delta
	}
	scale := math.Pow10(2 - int(math.Floor(math.Log10(delta))))
	return math.Ceil(delta*scale) / scale
}
