package study

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/backtest"
	"riskscope/model/dist"
	"riskscope/model/forecast"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// Backtest ranks models by their quantile loss, the best first.
type Backtest struct {
	Scope
	Alpha   float64      `json:"alpha"`
	Measure string       `json:"measure"`
	Window  int          `json:"window"`
	Models  Named[Score] `json:"models"`
}

// Score is one model's row. Tests is nil if it failed or has not run yet.
type Score struct {
	*Tests
	Error string `json:"error,omitempty"`
	// Pending says that the model is still running. Any Tests are then from an
	// earlier scenario.
	Pending bool `json:"-"`
}

// Tests holds a model's backtests.
type Tests struct {
	Forecasts     int              `json:"forecasts"`
	Exceptions    int              `json:"exceptions"`
	Expected      float64          `json:"expected"`
	AverageVaR    float64          `json:"average_var"`
	LastVaR       float64          `json:"last_var"`
	Verdict       backtest.Verdict `json:"verdict"`
	Zone          backtest.Zone    `json:"zone"`
	KupiecP       float64          `json:"kupiec_p"`
	IndependenceP float64          `json:"independence_p"`
	ConditionalP  float64          `json:"conditional_coverage_p"`
	Shortfall
	AcerbiSzekely float64            `json:"acerbi_szekely_z2"`
	SpectralZ     float64            `json:"spectral_z"`
	QuantileLoss  float64            `json:"quantile_loss"`
	Levels        []Level            `json:"levels"`
	Parameters    map[string]float64 `json:"parameters,omitempty"`
}

// Shortfall is McNeil and Frey's test, which needs two exceptions.
type Shortfall struct {
	Residual *float64 `json:"mcneil_frey_residual"`
	P        *float64 `json:"mcneil_frey_p"`
}

func testShortfall(residuals []float64, seed uint64) Shortfall {
	if test, ok := backtest.McNeilFrey(residuals, seed); ok {
		return Shortfall{&test.Statistic, &test.P}
	}
	return Shortfall{}
}

// Level is a model's record at one of the four standard confidences.
type Level struct {
	Alpha      float64          `json:"alpha"`
	Exceptions int              `json:"exceptions"`
	Verdict    backtest.Verdict `json:"verdict"`
}

// Backtest scores the named models. With none it takes the scenario's, or else
// all that need no fitting. A model that fails says why in its own row.
func (q Query) Backtest(models []string) (Backtest, error) {
	if models == nil {
		models = q.Models
	}
	if models == nil {
		for _, m := range slices.DeleteFunc(forecast.Models(), func(m forecast.Model) bool { return m.Fitted }) {
			models = append(models, m.Name)
		}
	}
	m, err := q.measure()
	if err != nil {
		return Backtest{}, err
	}
	window, err := q.window()
	if err != nil {
		return Backtest{}, err
	}
	h, _ := q.holding(1) // it gave the window
	b := Backtest{Scope: q.scope(h), Alpha: q.Alpha, Measure: q.Measure.String(), Window: window}
	scores, remarks := make([]Score, len(models)), make([][]string, len(models))
	parallel.Each(len(models), func(i int) {
		switch tests, said, err := q.score(h, window, models[i], m); {
		case errors.Is(err, ErrPending):
			last, _ := q.study.lastScores.Load(models[i])
			scores[i].Tests, _ = last.(*Tests)
			scores[i].Pending = true
		case err != nil:
			scores[i].Error = err.Error()
			q.study.lastScores.Delete(models[i])
		default:
			scores[i].Tests, remarks[i] = tests, said
			q.study.lastScores.Store(models[i], tests)
		}
	})
	losses := make([]float64, len(models))
	for i, s := range scores {
		if losses[i] = 1e300; s.Tests != nil {
			losses[i] = s.QuantileLoss
		} else if s.Pending {
			losses[i] = 1e299
		}
	}
	order := ranking(losses)
	b.Models = Named[Score]{numeric.Pick(models, order), numeric.Pick(scores, order)}
	b.Notes = notes(b.Notes, q.windowNotes(window, h.Period), slices.Concat(remarks...))
	if q.Horizon > 1 {
		b.Notes = append(b.Notes, "Backtests stay at one period, whatever the horizon.")
	}
	return b, q.ctx.Err()
}

func (q Query) score(h *holding, window int, model string, m measure.Measure) (*Tests, []string, error) {
	r, err := q.run(h, model, window)
	if err != nil {
		return nil, nil, err
	}
	past, errPast := slow(q, cache.Job{Step: recordStep, On: r, Title: "scoring " + model, Heavy: r.Costly || r.model.Fitted}, func(q Query, progress func(float64)) (*record, error) {
		return r.compare(q, h.Losses, progress)
	})
	bands, err := q.bands(h, r)
	if err = cmp.Or(err, errPast); err != nil {
		return nil, nil, err
	}
	var remarks []string
	for _, note := range r.Notes {
		remarks = append(remarks, fmt.Sprintf("%s: %s.", model, note))
	}
	tests, err := kept(q, cache.Job{Step: testsStep, On: r}, func() (*Tests, error) { return q.test(h, r, bands, past, m), nil })
	if err != nil {
		return nil, nil, err
	}
	whole := *tests
	whole.Shortfall = q.testResiduals(h, r, bands)
	return &whole, remarks, nil
}

// testResiduals is empty while its bootstrap is pending. With many exceptions that costs more than all the other tests.
func (q Query) testResiduals(h *holding, r *run, bands Bands) Shortfall {
	const manyExceptions = 50
	heavy := bands.Exceptions > manyExceptions
	test, _ := slow(q, cache.Job{Step: residualsStep, On: r, Title: "testing ES", Heavy: heavy}, func(q Query, _ func(float64)) (Shortfall, error) {
		return testShortfall(backtest.Residuals(h.Losses[r.window:], bands.VaR, bands.ES), q.Seed), nil
	})
	return test
}

func (q Query) test(h *holding, r *run, bands Bands, past *record, m measure.Measure) *Tests {
	losses, n := h.Losses[r.window:], len(bands.VaR)
	_, transitions := backtest.Count(losses, bands.VaR)
	independence := backtest.Independence(transitions)
	return &Tests{
		Forecasts: n, Exceptions: bands.Exceptions, Expected: bands.Expected, Verdict: bands.Verdict,
		AverageVaR: floats.Sum(bands.VaR) / float64(n), LastVaR: bands.VaR[n-1],
		Zone: backtest.TrafficLight(bands.Exceptions, n, q.Alpha), KupiecP: bands.KupiecP, IndependenceP: independence.P,
		ConditionalP:  backtest.ConditionalCoverage(backtest.Kupiec(bands.Exceptions, n, q.Alpha), independence).P,
		AcerbiSzekely: backtest.AcerbiSzekely(losses, bands.VaR, bands.ES, q.Alpha),
		SpectralZ:     backtest.CostanzinoCurran(m, past.probabilities),
		QuantileLoss:  backtest.QuantileLoss(losses, bands.VaR, q.Alpha),
		Levels:        past.grid, Parameters: r.Parameters,
	}
}

func (r *run) compare(q Query, losses []float64, progress func(float64)) (*record, error) {
	n := len(losses) - r.window
	past := &record{make([]float64, n), []Level{{Alpha: 0.9}, {Alpha: 0.95}, {Alpha: 0.99}, {Alpha: 0.995}}}
	var quantiles []func(dist.Distribution) float64
	var vars [][]float64
	for _, level := range past.grid {
		quantiles, vars = append(quantiles, measure.Evaluator(measure.ValueAtRisk{Alpha: level.Alpha})), append(vars, make([]float64, n))
	}
	err := r.each(q, len(losses), progress, func(day int, d dist.Distribution) {
		u := d.CDF(losses[day])
		if u == 1 && d.Quantile(0.5) == losses[day] {
			u = 0.5 // the only value that a constant takes is no tail event
		}
		past.probabilities[day-r.window] = u
		for k, quantile := range quantiles {
			vars[k][day-r.window] = quantile(d)
		}
	})
	for k, level := range past.grid {
		past.grid[k].Exceptions, past.grid[k].Verdict = backtest.Judge(losses[r.window:], vars[k], level.Alpha)
	}
	return past, err
}
