package study

import (
	"cmp"
	"fmt"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/forecast"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

var (
	// AskHistoricalRisk is the Question of Risk under the historical model, whatever the scenario's.
	AskHistoricalRisk = Question{reads: horizonReads.And(measureReads, deltaReads)}
	// AskRisk is the Question of Risk. Its model is fitted once, to the whole history.
	AskRisk = Question{reads: AskHistoricalRisk.reads.And(outlookReads(riskModel))}

	figureStep  = &cache.Step{Reads: measureReads}
	boundedStep = &cache.Step{Reads: measureReads}
	partsStep   = &cache.Step{Reads: measureReads}
)

// Risk is the portfolio's risk under one model.
type Risk struct {
	Scope
	Alpha   float64 `json:"alpha"`
	Measure string  `json:"measure"`
	Model   string  `json:"model"`
	Horizon int     `json:"horizon"`
	VaR     float64 `json:"var"`
	ES      float64 `json:"es"`
	// Risk is the chosen measure.
	Risk float64 `json:"risk"`
	// Range holds its best and worst case, if the distribution has an sd.
	*Range
	Contributions Named[float64]     `json:"contributions"`
	Parameters    map[string]float64 `json:"parameters,omitempty"`
	// ShockLoss is the portfolio's loss under the typed shock.
	ShockLoss *float64 `json:"shock_loss,omitempty"`
	// TrackingError is the sd of one period's active loss, if there is a benchmark.
	TrackingError *float64 `json:"tracking_error,omitempty"`
	// Truth is set for simulated losses, where it is known.
	Truth *Truth `json:"truth,omitempty"`

	Distribution dist.Distribution `json:"-"`
	// Method is the note on how a model was run forward over the horizon. It is empty if it was not.
	Method string `json:"-"`
}

// Risk returns the risk over the horizon under a model that sees the whole range
// of dates. An empty name means the scenario's model, or else historical.
func (q Query) Risk(model string) (Risk, error) {
	m, err := q.measure()
	if err != nil {
		return Risk{}, err
	}
	r := Risk{
		Alpha:   q.Alpha,
		Measure: q.Measure.String(),
		Model:   cmp.Or(model, riskModel(q.values())[0]),
		Horizon: q.Horizon,
	}
	fill := q.fillFromModel
	if r.Model == historical {
		fill = q.fillFromHistory
	}
	centre, err := fill(&r, m)
	if err != nil {
		return Risk{}, err
	}
	delta, err := q.delta()
	if err != nil {
		return Risk{}, err
	}
	if q.Radius != ByDelta && !q.NeedsData() {
		r.Notes = append(r.Notes, fmt.Sprintf("δ is %.3g, as worked out on the reference %s.", delta, q.Reference))
	}
	r.Distribution = centre.Distribution
	r.VaR, r.ES = varAndES(r.Distribution, q.Alpha)
	r.Risk, r.Range = q.bounded(centre, m, delta)
	if r.Range == nil {
		r.Notes = append(r.Notes, "The model's tails are too heavy for a standard deviation, so it has no δ range.")
	}
	r.Truth = q.truth(r.Model)
	r.ShockLoss = q.shockLoss()
	r.TrackingError = q.trackingError()
	return r, nil
}

// fillFromHistory gives r its scope and contributions, and returns the distribution of the losses as they were.
func (q Query) fillFromHistory(r *Risk, m measure.Measure) (*reference, error) {
	h, err := q.holding(q.Horizon)
	if err != nil {
		return nil, err
	}
	r.Scope = q.scope(h)
	r.Contributions = Named[float64]{Names: h.Names, Values: q.historicalParts(h, m)}
	return q.referenceOf(h, empirical)
}

// fillFromModel is fillFromHistory for r's model, with its parameters and notes.
func (q Query) fillFromModel(r *Risk, m measure.Measure) (*reference, error) {
	model, err := forecast.Find(r.Model)
	if err != nil {
		return nil, err
	}
	o, err := q.outlookOver(model)
	if err != nil {
		return nil, err
	}
	parts, err := q.modelParts(o, m)
	if err != nil {
		return nil, err
	}
	r.Scope = q.scope(o.holding)
	r.Contributions = Named[float64]{Names: o.holding.Names, Values: parts}
	r.Parameters = o.Parameters
	r.Method = o.method()
	r.Notes = notes(r.Notes, modelNotes(r.Model, o.Notes), q.haltNotes(o.holding, r.Model), o.remarks())
	return q.next(o), nil
}

// riskOf returns a distribution's risk, which does not move with δ.
func (q Query) riskOf(centre *reference, m measure.Measure) float64 {
	weigh := func() float64 { return measure.Of(m, centre.Distribution) }
	return sure(q, cache.Job{Step: figureStep, On: centre}, weigh)
}

// bounded returns a distribution's risk, and its range if it has one. A screen asks several times.
func (q Query) bounded(centre *reference, m measure.Measure, delta float64) (float64, *Range) {
	within := func() *Range { return centre.within(new(bounds.Problem), m, delta) }
	return q.riskOf(centre, m), sure(q, cache.Job{Step: boundedStep, On: centre, Given: delta}, within)
}

// historicalParts returns each position's contribution to the risk of the history.
func (q Query) historicalParts(h *holding, m measure.Measure) []float64 {
	return sure(q, cache.Job{Step: partsStep, On: h}, func() []float64 {
		return measure.Contributions(m, h.Losses, h.Columns, h.Weights)
	})
}

// shockLoss returns the portfolio's loss on the added day, if there is one.
func (q Query) shockLoss() *float64 {
	if q.Shock == nil {
		return nil
	}
	daily, err := q.holding(1)
	if err != nil {
		return nil
	}
	return new(daily.Losses[len(daily.Losses)-1])
}
