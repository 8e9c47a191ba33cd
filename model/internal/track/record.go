package track

import (
	"context"
	"math"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/measure"
)

// History is a plan, with the measure to bound in each of its periods.
type History struct {
	Plan
	Measure measure.Measure
	// Centres are the periods' references, with nil for one to leave out. With none, each is the window itself.
	Centres []*bounds.Reference
}

// Period is one window, ready to be bounded, and what followed it.
type Period struct {
	// Index is its place in the plan.
	Index int
	*bounds.Problem
	Centre *bounds.Reference
	// Later is the measure on the later losses, and Rescaled the same with those moved to the centre's mean and sd.
	Later, Rescaled float64
	LaterSD         float64
}

// Each visits the periods in order. They share one Problem, so none may be kept.
func (h History) Each(ctx context.Context, progress func(float64), visit func(Period) error) error {
	problem := new(bounds.Problem)
	evaluate := measure.Evaluator(h.Measure)
	for k := range h.Origins {
		if err := ctx.Err(); err != nil {
			return err
		}
		progress(float64(k) / float64(len(h.Origins)))
		centre := h.centre(k)
		if centre == nil {
			continue
		}
		problem.Reset(centre, h.Measure)
		later := dist.NewSample(h.After(k))
		mean, sd := later.Moments()
		p := Period{Index: k, Problem: problem, Centre: centre, Later: evaluate(later), LaterSD: sd}
		p.Rescaled = centre.Mean
		if sd > 0 { // every measure moves with the location and the scale
			p.Rescaled += centre.SD * (p.Later - mean) / sd
		}
		if err := visit(p); err != nil {
			return err
		}
	}
	return nil
}

func (h History) centre(k int) *bounds.Reference {
	if h.Centres != nil {
		return h.Centres[k]
	}
	centre, _ := bounds.NewReference(dist.NewSample(h.Before(k))) // a sample has an sd
	return centre
}

// LeastDelta returns the least tolerance that would have held the rescaled
// figure in a share of the periods, or +Inf if none up to 1 would.
func (h History) LeastDelta(ctx context.Context, share float64, progress func(float64)) (float64, error) {
	const beyond = 2 // stands for any tolerance above 1
	var needed []float64
	err := h.Each(ctx, progress, func(p Period) error {
		delta := float64(beyond)
		if epsilon, reachable := p.Reaching(p.Rescaled); reachable {
			delta = min(beyond, p.Delta(epsilon))
		}
		needed = append(needed, delta)
		return nil
	})
	if err != nil || needed == nil {
		return math.Inf(1), err
	}
	if least := dist.NewSample(needed).Quantile(share); least <= 1 {
		return least, nil
	}
	return math.Inf(1), nil
}
