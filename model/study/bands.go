package study

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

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

	truth *trueBand
}

// Bands returns a model's rolling forecasts. Those of the user's own
// forecast, under its name in a Backtest, have no ES, and NaN for a missing VaR.
func (q Query) Bands(model string) (Bands, error) {
	if q.isOwn(model) {
		return q.ownBands()
	}
	r, err := q.rolling(model)
	if err != nil {
		return Bands{}, err
	}
	b, err := q.bands(r)
	if err != nil {
		return Bands{}, err
	}
	b.Scope = q.scope(r.holding)
	b.truth = q.trueBand(r.holding)
	b.Notes = notes(b.Notes, q.windowNotes(r.window, b.Period), q.haltNotes(r.holding, model), r.remarks())
	b.Notes = append(b.Notes, q.shockTestNotes(b.Scope, b.VaR[len(b.VaR)-1:])...)
	return b, nil
}

// shockTestNotes says that the added day is tested like a real one, given each model's VaR for that day.
func (q Query) shockTestNotes(s Scope, vars []float64) []string {
	if len(q.Shock) == 0 || len(vars) == 0 {
		return nil
	}
	loss := s.Losses[len(s.Losses)-1]
	breached := floats.Count(func(v float64) bool { return backtest.IsException(loss, v) }, vars)
	outcome := "an exception"
	switch {
	case breached == 0:
		outcome = "no exception"
	case len(vars) > 1:
		outcome = fmt.Sprintf("an exception for %d of %d models", breached, len(vars))
	}
	const note = "Verdicts count the shock: they take it as a real %s, and it is %s. " +
		"Clear it to test the history alone."
	return []string{fmt.Sprintf(note, s.Period, outcome)}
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

// recordedBands is bands, by the short way if the run's record has one.
func (q Query) recordedBands(r *run, past *record) (Bands, error) {
	if past == nil || past.scaled.broken {
		return q.bands(r)
	}
	return kept(q, cache.Job{Step: bandsStep, On: r}, func() (Bands, error) {
		vars := past.scaled.risks(measure.ValueAtRisk{Alpha: q.Alpha})
		return judged(r, q.Alpha, vars, past.scaled.risks(measure.ExpectedShortfall(q.Alpha))), nil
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

func (t *bandTracer) bands() Bands { return judged(t.run, t.alpha, t.vars, t.shortfalls) }

// judged returns the bands of some forecasts, with their exceptions.
func judged(r *run, alpha float64, vars, shortfalls []float64) Bands {
	exceptions, verdict := backtest.Judge(r.outcomes(), vars, alpha)
	return Bands{
		Model:      r.model.Name,
		Window:     r.window,
		VaR:        vars,
		ES:         shortfalls,
		Exceptions: exceptions,
		Expected:   float64(len(vars)) * (1 - alpha),
		KupiecP:    backtest.Kupiec(exceptions, len(vars), alpha).P,
		Verdict:    verdict,
	}
}
