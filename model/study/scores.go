package study

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/backtest"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

var (
	recordStep    = cache.NewStep("")
	testsStep     = &cache.Step{Reads: measureReads}
	residualsStep = cache.NewStep("alpha seed")

	scoreReads = bandsStep.Reads.And(testsStep.Reads, residualsStep.Reads)
)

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

// Shortfall is McNeil and Frey's test, whose mean residual needs two exceptions, and whose p-value five.
type Shortfall struct {
	Residual *float64 `json:"mcneil_frey_residual"`
	P        *float64 `json:"mcneil_frey_p"`
}

// Level is a model's record at one of the four standard confidences.
type Level struct {
	Alpha      float64          `json:"alpha"`
	Exceptions int              `json:"exceptions"`
	Verdict    backtest.Verdict `json:"verdict"`
}

// record is what a backtest needs that does not depend on α or the measure.
type record struct {
	probabilities []float64 // Fₜ(lossₜ)
	grid          []Level
	scaled        scaledDays
}

// score runs every test on a model's forecasts.
func (q Query) score(r *run, m measure.Measure) (*Tests, error) {
	past, errPast := q.record(r)
	if errPast != nil && !r.Costly { // the bands would be traced at once, and then again with the record
		return nil, errPast
	}
	bands, err := q.recordedBands(r, past) // asked for even so, to make both tasks known
	if err != nil || errPast != nil {
		return nil, cmp.Or(err, errPast)
	}
	tests := sure(q, cache.Job{Step: testsStep, On: r}, func() Tests { return q.test(r, bands, past, m) })
	tests.Shortfall = q.testResiduals(r, bands)
	return &tests, nil
}

func (q Query) test(r *run, bands Bands, past *record, m measure.Measure) Tests {
	losses := r.outcomes()
	n := len(losses)
	_, transitions := backtest.Count(losses, bands.VaR)
	independence := backtest.Independence(transitions)
	return Tests{
		Forecasts:     n,
		Exceptions:    bands.Exceptions,
		Expected:      bands.Expected,
		AverageVaR:    floats.Sum(bands.VaR) / float64(n),
		LastVaR:       bands.VaR[n-1],
		Verdict:       bands.Verdict,
		Zone:          backtest.TrafficLight(bands.Exceptions, n, q.Alpha),
		KupiecP:       bands.KupiecP,
		IndependenceP: independence.P,
		ConditionalP:  backtest.ConditionalCoverage(backtest.Kupiec(bands.Exceptions, n, q.Alpha), independence).P,
		AcerbiSzekely: backtest.AcerbiSzekely(losses, bands.VaR, bands.ES, q.Alpha),
		SpectralZ:     backtest.CostanzinoCurran(m, past.probabilities),
		QuantileLoss:  backtest.QuantileLoss(losses, bands.VaR, q.Alpha),
		Levels:        past.grid,
		Parameters:    r.Parameters,
	}
}

// testResiduals is empty while its bootstrap is pending. With many exceptions that costs more than all the other tests.
func (q Query) testResiduals(r *run, bands Bands) Shortfall {
	const manyExceptions = 50
	job := cache.Job{Step: residualsStep, On: r, Title: "testing ES", Heavy: bands.Exceptions > manyExceptions}
	shortfall, _ := kept(q, job, func() (Shortfall, error) {
		residuals := backtest.Residuals(r.outcomes(), bands.VaR, bands.ES)
		if test, ok := backtest.McNeilFrey(residuals, q.Seed); ok {
			return Shortfall{Residual: &test.Statistic, P: &test.P}, nil
		}
		if len(residuals) < 2 {
			return Shortfall{}, nil
		}
		return Shortfall{Residual: new(floats.Sum(residuals) / float64(len(residuals)))}, nil
	})
	return shortfall
}

// record passes through a run's days. The pass costs more than what is read off it, so it leaves the bands too.
func (q Query) record(r *run) (*record, error) {
	const clearOfEveryLevel = 0.85      // a loss with a lower probability is no exception, so its VaRs are not needed
	searches := r.model.Name == blended // for each day's probability
	job := cache.Job{Step: recordStep, On: r, Title: "scoring " + r.model.Name, Heavy: r.isSlow() || searches}
	return slow(q, job, func(q Query, progress func(float64)) (*record, error) {
		losses := r.outcomes()
		past := &record{
			probabilities: make([]float64, len(losses)),
			grid:          []Level{{Alpha: 0.9}, {Alpha: 0.95}, {Alpha: 0.99}, {Alpha: 0.995}},
			scaled:        newScaledDays(len(losses)),
		}
		var quantiles []func(dist.Distribution) float64
		var vars [][]float64
		for _, level := range past.grid {
			quantiles = append(quantiles, measure.Evaluator(measure.ValueAtRisk{Alpha: level.Alpha}))
			vars = append(vars, slices.Repeat([]float64{math.Inf(1)}, len(losses)))
		}
		tracer := newBandTracer(r, q.Alpha)
		err := r.each(q.ctx, progress, func(day int, d dist.Distribution) {
			tracer.add(day, d)
			past.scaled.add(d)
			t := day - r.window
			past.probabilities[t] = probabilityOf(losses[t], d)
			if past.probabilities[t] < clearOfEveryLevel {
				return
			}
			for k, quantile := range quantiles {
				vars[k][t] = quantile(d)
			}
		})
		if err != nil {
			return nil, err
		}
		q.keepBands(tracer)
		for k, level := range past.grid {
			past.grid[k].Exceptions, past.grid[k].Verdict = backtest.Judge(losses, vars[k], level.Alpha)
		}
		return past, nil
	})
}

// probabilityOf returns F(loss), except that the only value that a constant takes is no tail event.
func probabilityOf(loss float64, d dist.Distribution) float64 {
	const median = 0.5
	u := d.CDF(loss)
	if u == 1 && d.Quantile(median) == loss {
		return median
	}
	return u
}
