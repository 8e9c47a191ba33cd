package study

import (
	"riskscope/model/internal/cache"
	"riskscope/model/internal/rearrange"
	"riskscope/model/measure"
)

// AskAggregate is the Question of Aggregate.
var AskAggregate = Question{reads: horizonReads.And(rearrangingStep.Reads)}

var rearrangingStep = &cache.Step{Reads: measureReads.With("seed")}

// Aggregate is the chosen measure under different dependence between the held
// assets, each keeping its own distribution.
type Aggregate struct {
	Scope
	Alpha       float64 `json:"alpha"`
	Measure     string  `json:"measure"`
	Best        float64 `json:"best"`
	Observed    float64 `json:"observed"`
	Comonotonic float64 `json:"comonotonic"`
	Worst       float64 `json:"worst"`
	// Benefit is what diversification saves: Comonotonic − Observed.
	Benefit float64 `json:"benefit"`
}

// Aggregate returns the risk between the best and the worst dependence.
func (q Query) Aggregate() (Aggregate, error) {
	m, err := q.measure()
	if err != nil {
		return Aggregate{}, err
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Aggregate{}, err
	}
	found, err := q.rearranged(h, m)
	a := Aggregate{
		Scope:       q.scope(h),
		Alpha:       q.Alpha,
		Measure:     q.Measure.String(),
		Observed:    measure.Of(m, h.Sample),
		Comonotonic: measure.Of(m, q.comonotonic(h)),
	}
	// The algorithm is a heuristic, and any dependence that is known to exist bounds its ends.
	a.Best = min(found.Lower, a.Observed)
	a.Worst = max(found.Upper, a.Observed, a.Comonotonic)
	a.Benefit = a.Comonotonic - a.Observed
	return a, err
}

// rearranged returns the least and the greatest risk that the rearrangement algorithm finds.
func (q Query) rearranged(h *holding, m measure.Measure) (Range, error) {
	const mostAtOnce = 8000 // losses
	heavy := len(h.Names)*len(h.Losses) > mostAtOnce
	job := cache.Job{Step: rearrangingStep, On: h, Title: "rearranging", Heavy: heavy}
	return slow(q, job, func(q Query, progress func(float64)) (Range, error) {
		positions := rearrange.Positions{Margins: q.margins(h.ledger), Weights: h.Weights}
		best, worst, err := positions.Extremes(q.ctx, m, q.Seed, progress)
		return Range{Lower: best, Upper: worst}, err
	})
}
