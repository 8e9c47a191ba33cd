package study

import (
	"errors"
	"fmt"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/scenario"
	"riskscope/model/internal/stress"
)

// AskReverse is the Question of Reverse.
var AskReverse = Question{reads: chanceReads.With("limit").And(scenario.Settings("notional").When(limitIsSet))}

func limitIsSet(v *scenario.Values) bool { return v.Limit != nil }

var covariancesStep = cache.NewStep("")

// Reverse is the likeliest move that loses a limit L over the horizon: −L·Σw / (wᵀΣw).
type Reverse struct {
	// Limit is in the units of the losses. Default says that none was set, so that it is an example.
	Limit   float64 `json:"limit"`
	Default bool    `json:"default"`
	// Returns and Parts of the Limit are those of the held assets.
	Returns Named[float64] `json:"returns"`
	Parts   Named[float64] `json:"parts"`
	// Sigmas is L/σ, and Normal the probability of so many under a normal distribution.
	Sigmas float64  `json:"sigmas"`
	Normal float64  `json:"normal"`
	Chance Chance   `json:"chance"`
	Notes  []string `json:"-"`
}

// Reverse breaks the scenario's Limit, or else a round one of about four standard deviations.
func (q Query) Reverse() (Reverse, error) {
	q = q.ofHistory()
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Reverse{}, err
	}
	_, sd := h.Sample.Moments()
	if h.Sample[0] == h.Sample[len(h.Sample)-1] {
		return Reverse{}, errors.New("the portfolio's losses never vary, so no move breaks a limit; change the weights")
	}
	r := Reverse{Limit: defaultLimit(h), Default: q.Limit == nil, Notes: q.remarks(h)}
	if !r.Default {
		r.Limit, err = q.fraction(ball{holding: h}, *q.Limit)
	}
	if err != nil {
		return Reverse{}, fmt.Errorf("limit: %w", err)
	}
	if r.Limit <= 0 {
		return Reverse{}, errors.New("limit: a reverse stress needs a loss above 0, such as 5%")
	}
	r.Sigmas = r.Limit / sd
	r.Normal = dist.Phi(-r.Sigmas)
	job := cache.Job{Step: covariancesStep, On: h}
	belowZero := false
	for i, covariance := range sure(q, job, func() []float64 { return stress.Covariances(h.Columns, h.Losses) }) {
		loss := r.Sigmas * covariance / sd
		r.Returns.add(h.Names[i], 0-loss)
		r.Parts.add(h.Names[i], h.Weights[i]*loss)
		belowZero = belowZero || loss > 1 && h.universe.Compounds(h.Assets[i])
	}
	if belowZero {
		r.Notes = append(r.Notes, "A limit of "+percent(r.Limit)+" takes a price below zero; "+
			"write a percentage with its sign, or give a notional for an amount.")
	}
	r.Chance, err = q.chance(h, r.Limit)
	return r, err
}

func defaultLimit(h *holding) float64 {
	const sigmas = 4
	_, sd := h.Sample.Moments()
	return roundFigure(sigmas * sd)
}
