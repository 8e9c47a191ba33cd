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
		tracer := newBandTracer(r, q.Alpha)
		err := r.each(q.ctx, progress, tracer.add)
		return tracer.bands(), err
	})
}

// keepBands caches bands that were traced on another pass through the days.
func (q Query) keepBands(t *bandTracer) {
	sure(q, cache.Job{Step: bandsStep, On: t.run}, t.bands)
}

// bandTracer gathers VaR and ES during a pass through a run's days.
type bandTracer struct {
	run                 *run
	alpha               float64
	quantile, shortfall func(dist.Distribution) float64
	vars, shortfalls    []float64
}

func newBandTracer(r *run, alpha float64) *bandTracer {
	return &bandTracer{
		run:        r,
		alpha:      alpha,
		quantile:   measure.Evaluator(measure.ValueAtRisk{Alpha: alpha}),
		shortfall:  measure.Evaluator(measure.ExpectedShortfall(alpha)),
		vars:       make([]float64, len(r.outcomes())),
		shortfalls: make([]float64, len(r.outcomes())),
	}
}

func (t *bandTracer) add(day int, d dist.Distribution) {
	t.vars[day-t.run.window] = t.quantile(d)
	t.shortfalls[day-t.run.window] = t.shortfall(d)
}

func (t *bandTracer) bands() Bands {
	n := len(t.vars)
	exceptions, verdict := backtest.Judge(t.run.outcomes(), t.vars, t.alpha)
	return Bands{
		Model:      t.run.model.Name,
		Window:     t.run.window,
		VaR:        t.vars,
		ES:         t.shortfalls,
		Exceptions: exceptions,
		Expected:   float64(n) * (1 - t.alpha),
		KupiecP:    backtest.Kupiec(exceptions, n, t.alpha).P,
		Verdict:    verdict,
	}
}
