package study

import (
	"cmp"
	"fmt"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/measure"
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
	if model == "" && q.Models != nil {
		model = q.Models[0]
	}
	m, err := q.measure()
	if err != nil {
		return Risk{}, err
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Risk{}, err
	}
	r := Risk{Scope: q.scope(h), Alpha: q.Alpha, Measure: q.Measure.String(), Model: cmp.Or(model, "historical"), Horizon: q.Horizon, Distribution: h.Sample}
	centre, err := q.referenceOf(h, "empirical")
	if r.Model != "historical" {
		var run *run
		if run, err = q.run(h, model, len(h.Losses)); err != nil {
			return Risk{}, fmt.Errorf("%s: %w", model, err)
		}
		centre = q.tomorrow(run)
		r.Distribution, r.Parameters = centre.Distribution, run.Parameters
		r.Notes = append(notes(r.Notes, run.Notes), fmt.Sprintf("The %s model is %s. Contributions are the historical shares of its figure.", model, run.model.About))
	}
	if err != nil {
		return Risk{}, err
	}
	r.VaR, r.ES = varAndES(r.Distribution, q.Alpha)
	r.Risk = measure.Of(m, r.Distribution)
	delta, err := q.delta()
	if err != nil {
		return Risk{}, err
	}
	if r.Range = centre.within(new(bounds.Problem), m, delta); r.Range == nil {
		r.Notes = append(r.Notes, "The model's tails are too heavy for a standard deviation, so it has no δ range.")
	}
	r.Contributions = Named[float64]{h.Names, measure.Contributions(m, h.Losses, h.Columns, h.Weights)}
	if total := measure.Of(m, h.Sample); r.Model != "historical" && total != 0 {
		floats.Scale(r.Risk/total, r.Contributions.Values)
	}
	if daily, err := q.holding(1); q.Shock != nil && err == nil {
		r.ShockLoss = &daily.Losses[len(daily.Losses)-1]
	}
	return r, nil
}
