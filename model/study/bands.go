package study

import (
	"riskscope/model/backtest"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

// AskBands is the Question of Bands.
var AskBands = Question{reads: rollingReads.And(bandsStep.Reads)}

var bandsStep = cache.NewStep("alpha")

// Bands is a model's daily VaR and ES, for the days from Window on.
type Bands struct {
	Scope
	Model      string
	Window     int
	VaR, ES    []float64
	Exceptions int
	Expected   float64
	KupiecP    float64
	Verdict    backtest.Verdict
}

// Bands returns a model's rolling forecasts.
func (q Query) Bands(model string) (Bands, error) {
	r, err := q.rolling(model)
	if err != nil {
		return Bands{}, err
	}
	b, err := q.bands(r)
	if err != nil {
		return Bands{}, err
	}
	b.Scope = q.scope(r.holding)
	b.Notes = notes(b.Notes, q.windowNotes(r.window, b.Period))
	return b, nil
}

// bands returns a run's forecasts at α, without their Scope.
func (q Query) bands(r *run) (Bands, error) {
	job := cache.Job{Step: bandsStep, On: r, Title: "forecasting with " + r.model.Name, Heavy: r.Costly}
	return slow(q, job, func(q Query, progress func(float64)) (Bands, error) {
		n := len(r.outcomes())
		b := Bands{Model: r.model.Name, Window: r.window, VaR: make([]float64, n), ES: make([]float64, n)}
		quantile := measure.Evaluator(measure.ValueAtRisk{Alpha: q.Alpha})
		shortfall := measure.Evaluator(measure.ExpectedShortfall(q.Alpha))
		err := r.each(q.ctx, progress, func(day int, d dist.Distribution) {
			b.VaR[day-r.window] = quantile(d)
			b.ES[day-r.window] = shortfall(d)
		})
		b.Expected = float64(n) * (1 - q.Alpha)
		b.Exceptions, b.Verdict = backtest.Judge(r.outcomes(), b.VaR, q.Alpha)
		b.KupiecP = backtest.Kupiec(b.Exceptions, n, q.Alpha).P
		return b, err
	})
}
