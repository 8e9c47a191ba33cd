package study

import (
	"fmt"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/minimax"
	"riskscope/model/measure"
)

// AskWalk is the Question of Walk.
var AskWalk = Question{reads: windowReads.And(walkStep.Reads)}

var walkStep = &cache.Step{Reads: convexStep.Reads.With("joint")}

// Walk is what robust weights have been worth out of sample. They are fitted to a window, held for a third as
// long, and fitted again. Every risk is the chosen measure of all the days after the first window.
type Walk struct {
	Window int `json:"window"`
	Hold   int `json:"hold"`
	Fits   int `json:"fits"`
	// Observations counts the days out of sample.
	Observations int `json:"observations"`
	// Risk and Turnover are named by δ, and in the order of Deltas. Turnover is the share of the book
	// that changes hands at a refit, on average.
	Deltas   []float64      `json:"-"`
	Risk     Named[float64] `json:"risk"`
	Turnover Named[float64] `json:"turnover"`
	// JointRisk and JointTurnover are for the joint ball, if one is set.
	JointRisk     *float64 `json:"joint_risk,omitempty"`
	JointTurnover *float64 `json:"joint_turnover,omitempty"`
	// Equal and Current are the risks of equal weights and of the scenario's own, on the same days.
	Equal   float64  `json:"equal"`
	Current float64  `json:"current"`
	Notes   []string `json:"-"`
	// Thin reports that the measure rests on too few of those days to tell the weights apart.
	Thin bool `json:"thin"`
}

// Walk tests the robust weights on days that they were not fitted to. It stays at one period whatever the
// horizon, since overlapping returns would let a window see the days after it.
func (q Query) Walk() (Walk, error) {
	const holdsInWindow = 3
	q.Horizon = 1
	r, err := q.robustAtZero()
	if err != nil {
		return Walk{}, err
	}
	days := len(r.Losses)
	window, err := q.windowFor(days)
	if err != nil {
		return Walk{}, err
	}
	plan := minimax.Walk{Window: window, Hold: max(1, window/holdsInWindow), Deltas: []float64{0, 0.01, 0.1, 1}}
	job := cache.Job{Step: walkStep, On: r.ledger, Given: window, Title: "walking the weights forward", Heavy: true}
	records, err := slow(q, job, func(q Query, progress func(float64)) ([]minimax.Record, error) {
		return plan.Run(q.ctx, r.within(q.Joint).Problem, progress)
	})
	if err != nil {
		return Walk{}, err
	}
	riskOf := func(losses []float64) float64 { return r.size * measure.Of(r.Measure, dist.NewSample(losses)) }
	equal := slices.Repeat([]float64{1 / float64(len(r.Names))}, len(r.Names))
	w := Walk{
		Window:       window,
		Hold:         plan.Hold,
		Fits:         plan.Fits(days),
		Observations: days - window,
		Deltas:       plan.Deltas,
		Equal:        riskOf(r.lossesOf(equal)[window:]),
		Current:      riskOf(r.lossesOf(r.currentShares())[window:]),
	}
	for k, delta := range plan.Deltas {
		w.Risk.add(number(delta), riskOf(records[k].Losses))
		w.Turnover.add(number(delta), records[k].Turnover)
	}
	if hasJoint(q.values()) {
		joint := records[len(plan.Deltas)]
		w.JointRisk = finite(riskOf(joint.Losses))
		w.JointTurnover = &joint.Turnover
	}
	const fewestTailDays = 5
	w.Thin = w.tailDays(r.Measure) < fewestTailDays
	w.Notes, err = q.walkNotes(w, r.Measure)
	return w, err
}

// tailDays counts the days that a measure rests on, since ‖γ‖² is 1/(1 − α) for ES.
func (w Walk) tailDays(m measure.Measure) float64 {
	return float64(w.Observations) / (m.Norm() * m.Norm())
}

func (q Query) walkNotes(w Walk, m measure.Measure) ([]string, error) {
	scope, err := q.Scope()
	if err != nil {
		return nil, err
	}
	said := q.windowNotes(w.Window, scope.Period)
	if w.Thin {
		const note = "Out of sample the risk rests on about %.1f of %d returns, so the differences may well be chance."
		said = append(said, fmt.Sprintf(note, w.tailDays(m), w.Observations))
	}
	return said, nil
}
