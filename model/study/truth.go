package study

import (
	"math"

	"riskscope/model/dist"
	"riskscope/model/forecast"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/simulate"
	"riskscope/model/measure"
)

var (
	truthStep      = &cache.Step{Reads: measureReads.With("alpha")}
	volatilityStep = cache.NewStep("")
)

// Truth is what an estimate from simulated losses aims at.
type Truth struct {
	VaR float64 `json:"var"`
	// ES is nil if it is infinite.
	ES *float64 `json:"es,omitempty"`
	// Risk is the chosen measure. It is nil if the tail is so heavy that it may be infinite.
	Risk *float64 `json:"risk,omitempty"`
	// IsNext says that these are the figures of the period after the last, and not of every period.
	IsNext       bool              `json:"next,omitempty"`
	Distribution dist.Distribution `json:"-"`
}

// positionsIn returns a holding as positions in the simulated assets. It returns none for real data,
// and under the settings that rework the draws, since those then follow no known law.
func (q Query) positionsIn(h *holding) (*drawn, []simulate.Position) {
	isReworked := q.Volatility != nil || q.Correlation > 0 || q.FX != nil
	if q.Simulate == "" || isReworked {
		return nil, nil
	}
	d, _ := q.drawn() // it gave the holding
	positions := make([]simulate.Position, len(h.Names))
	for i, name := range h.Names {
		place, _ := d.index.Find(name) // it is held
		positions[i] = simulate.Position{Asset: place, Weight: h.Weights[i]}
	}
	return d, positions
}

// trueLaw returns the distribution of a holding's loss over some periods, or nil if that is not known.
func (q Query) trueLaw(h *holding, periods int) dist.Distribution {
	d, positions := q.positionsIn(h)
	if positions == nil {
		return nil
	}
	return d.model.Truth(positions, periods)
}

// trueVolatilities returns the sd of each period's loss and of the next, if one GARCH series is held, or else nil.
func (q Query) trueVolatilities(h *holding) []float64 {
	d, positions := q.positionsIn(h)
	if len(positions) != 1 || q.Shock != nil {
		return nil
	}
	return sure(q, cache.Job{Step: volatilityStep, On: h}, func() []float64 {
		held := positions[0]
		sds := d.model.Assets[held.Asset].Volatilities(d.index.Panel.Series[held.Asset].Values)
		for t := range sds {
			sds[t] *= math.Abs(held.Weight)
		}
		return sds
	})
}

// trueBand is the true VaR of each period: one level, times each period's sd if that moves.
type trueBand struct {
	level float64
	sds   []float64
}

// trueBand returns nil if the truth is not known.
func (q Query) trueBand(h *holding) *trueBand {
	if sds := q.trueVolatilities(h); sds != nil {
		return &trueBand{level: dist.Score(q.Alpha), sds: sds}
	}
	if law := q.trueLaw(h, 1); law != nil {
		return &trueBand{level: law.Quantile(q.Alpha)}
	}
	return nil
}

// TrueVaR returns what the VaR of one of the Scope's days should have been, or NaN if that is not known.
func (b Bands) TrueVaR(day int) float64 {
	switch {
	case b.truth == nil:
		return math.NaN()
	case b.truth.sds == nil:
		return b.truth.level
	}
	return b.truth.level * b.truth.sds[day]
}

// truth returns what a model's figures over the horizon aim at, or nil if that is not known.
// For a GARCH series it is the next period's risk, which only a dynamic model tries to forecast.
func (q Query) truth(model string) *Truth {
	if q.Simulate == "" {
		return nil
	}
	h, errHolding := q.holding(1)
	m, errMeasure := q.measure()
	if errHolding != nil || errMeasure != nil {
		return nil // the estimate reports it
	}
	type aim struct {
		horizon int
		isNext  bool
	}
	found, _ := forecast.Find(model) // it has been run
	given := aim{horizon: q.Horizon, isNext: found.Dynamic && q.Horizon == 1}
	return sure(q, cache.Job{Step: truthStep, On: h, Given: given}, func() *Truth {
		if sds := q.trueVolatilities(h); sds != nil && given.isNext {
			next := q.truthOf(dist.Normal{SD: sds[len(sds)-1]}, m)
			next.IsNext = true
			return next
		}
		return q.truthOf(q.trueLaw(h, q.Horizon), m)
	})
}

// trueTail returns a law's VaR and ES, or nil for none.
func (q Query) trueTail(law dist.Distribution) *Truth {
	if law == nil {
		return nil
	}
	t := &Truth{VaR: law.Quantile(q.Alpha), Distribution: law}
	if shortfall := law.Integral(q.Alpha, 1) / (1 - q.Alpha); shortfall < math.Inf(1) {
		t.ES = &shortfall
	}
	return t
}

// truthOf is trueTail with the chosen measure.
func (q Query) truthOf(law dist.Distribution, m measure.Measure) *Truth {
	t := q.trueTail(law)
	if t == nil {
		return nil
	}
	_, sd := law.Moments()
	switch {
	case q.Measure.Name == "var":
		t.Risk = &t.VaR
	case q.Measure.Name == "es":
		t.Risk = t.ES
	case sd < math.Inf(1):
		t.Risk = new(simulate.Risk(m, law))
	}
	return t
}
