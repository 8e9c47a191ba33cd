package study

import (
	"cmp"
	"fmt"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

var (
	// AskHistoricalRisk is the Question of Risk under the historical model, whatever the scenario's.
	AskHistoricalRisk = Question{reads: horizonReads.And(measureReads, deltaReads)}
	// AskRisk is the Question of Risk. Its model is fitted once, to the whole history.
	AskRisk = Question{reads: AskHistoricalRisk.reads.And(modelReads(riskModel).Without("refit"))}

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

	Distribution dist.Distribution `json:"-"`
}

// Risk returns the next period's risk under a model that sees the whole range
// of dates. An empty name means the scenario's model, or else historical.
func (q Query) Risk(model string) (Risk, error) {
	m, err := q.measure()
	if err != nil {
		return Risk{}, err
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Risk{}, err
	}
	r := Risk{
		Scope:   q.scope(h),
		Alpha:   q.Alpha,
		Measure: q.Measure.String(),
		Model:   cmp.Or(model, riskModel(q.values())[0]),
		Horizon: q.Horizon,
	}
	centre, err := q.nextPeriod(h, &r)
	if err != nil {
		return Risk{}, err
	}
	delta, err := q.delta()
	if err != nil {
		return Risk{}, err
	}
	r.Distribution = centre.Distribution
	r.VaR, r.ES = varAndES(r.Distribution, q.Alpha)
	r.Risk, r.Range = q.bounded(centre, m, delta)
	if r.Range == nil {
		r.Notes = append(r.Notes, "The model's tails are too heavy for a standard deviation, so it has no δ range.")
	}
	parts := q.historicalParts(h, m)
	if total := floats.Sum(parts); r.Model != historical && total != 0 {
		parts = floats.ScaleTo(make([]float64, len(parts)), r.Risk/total, parts)
	}
	r.Contributions = Named[float64]{Names: h.Names, Values: parts}
	r.ShockLoss = q.shockLoss()
	return r, nil
}

// bounded returns a distribution's risk, and its range if it has one. A screen asks several times.
func (q Query) bounded(centre *reference, m measure.Measure, delta float64) (float64, *Range) {
	type figures struct {
		risk   float64
		bounds *Range
	}
	f := sure(q, cache.Job{Step: boundedStep, On: centre, Given: delta}, func() figures {
		return figures{risk: measure.Of(m, centre.Distribution), bounds: centre.within(new(bounds.Problem), m, delta)}
	})
	return f.risk, f.bounds
}

// historicalParts returns each position's contribution to the risk of the history.
func (q Query) historicalParts(h *holding, m measure.Measure) []float64 {
	return sure(q, cache.Job{Step: partsStep, On: h}, func() []float64 {
		return measure.Contributions(m, h.Losses, h.Columns, h.Weights)
	})
}

// nextPeriod returns the distribution of the next loss under r's model, and adds that model's parameters and notes.
func (q Query) nextPeriod(h *holding, r *Risk) (*reference, error) {
	if r.Model == historical {
		return q.referenceOf(h, empirical)
	}
	whole, err := q.run(h, r.Model, len(h.Losses))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", r.Model, err)
	}
	r.Parameters = whole.Parameters
	r.Notes = append(notes(r.Notes, whole.Notes, q.haltNotes(h, r.Model)), fmt.Sprintf(
		"The %s model is %s. Contributions are the historical shares of its figure.", r.Model, whole.model.About))
	return q.tomorrow(whole), nil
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
