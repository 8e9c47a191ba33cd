package study

import (
	"fmt"

	"riskscope/model/backtest"
	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/forecast"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

const defaultWindow = 750

// window returns how many periods a forecast looks back.
func (q Query) window() (int, error) {
	h, err := q.holding(1)
	if err != nil {
		return 0, err
	}
	return q.windowFor(len(h.Losses))
}

func (q Query) windowFor(n int) (int, error) {
	window := q.Window
	if window == 0 {
		for window = defaultWindow; 4*window > 3*n && window > 2; {
			window /= 2
		}
	}
	if window >= n {
		return 0, fmt.Errorf("a window of %d leaves nothing to forecast among %d returns; use a shorter window or more data", window, n)
	}
	return window, nil
}

// run is the fourth layer: a model's forecasts for a holding.
type run struct {
	cache.Layer
	forecast.Forecast
	holding *holding
	model   forecast.Model
	window  int
}

// record is what a backtest needs that does not depend on α or the measure.
type record struct {
	probabilities []float64 // Fₜ(lossₜ)
	grid          []Level
}

func (q Query) run(h *holding, name string, window int) (*run, error) {
	const mostDaysAtOnce = 50_000
	model, err := forecast.Find(name)
	if err != nil {
		return nil, err
	}
	type choice struct {
		model  string
		window int
	}
	days := len(h.Losses) - window
	job := cache.Job{
		Step:   runStep,
		On:     h,
		Given:  choice{model: name, window: window},
		Hidden: q.forecastBytes(model, window, days),
		Title:  "fitting " + name,
		Heavy:  model.Fitted || len(h.Losses)*len(h.Columns) > heavyCells,
	}
	return slow(q, job, func(q Query, progress func(float64)) (*run, error) {
		f, err := model.Run(q.ctx, forecast.Input{
			Losses: h.Losses, Assets: h.Columns, Weights: h.Weights,
			Window: window, Decay: q.Decay, ZeroMean: q.ZeroMean, Refit: q.Refit, Seed: q.Seed, Progress: progress,
		})
		f.Costly = f.Costly && days > 0 || days > mostDaysAtOnce
		return &run{Forecast: f, holding: h, model: model, window: window}, err
	})
}

// forecastBytes estimates what a forecast holds: a few values for each day and,
// for each fit, about two windows of them, or the copula's draws.
func (q Query) forecastBytes(model forecast.Model, window, days int) int {
	const (
		perDay      = 3
		copulaDraws = 10_000
	)
	values := perDay * (window + days)
	if model.Fitted {
		perFit := 2 * window
		if model.Name == "copula" {
			perFit = copulaDraws
		}
		values += perFit * (1 + days/max(1, q.Refit))
	}
	return bytesPerValue * values
}

// tomorrow returns a run's forecast for the day after the last.
func (q Query) tomorrow(r *run) *reference {
	return sure(q, cache.Job{Step: tomorrowStep, On: r}, func() (last *reference) {
		for day, d := range r.Days {
			if day == len(r.holding.Losses) {
				last = newReference(dist.Snapshot(d), bounds.NewReference)
			}
		}
		return last
	})
}

// each passes through the days that have a loss to compare with.
func (r *run) each(q Query, days int, progress func(float64), visit func(day int, d dist.Distribution)) error {
	for day, d := range r.Days {
		if day == days {
			break
		}
		if visit(day, d); day%64 == 0 {
			if progress(float64(day-r.window) / float64(days-r.window)); q.ctx.Err() != nil {
				break
			}
		}
	}
	return q.ctx.Err()
}

// rolling returns the one-period holding and a model's run over it.
func (q Query) rolling(model string) (*holding, *run, error) {
	window, err := q.window()
	if err != nil {
		return nil, nil, err
	}
	h, _ := q.holding(1) // it gave the window
	r, err := q.run(h, model, window)
	return h, r, err
}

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
	h, r, err := q.rolling(model)
	if err != nil {
		return Bands{}, err
	}
	b, err := q.bands(h, r)
	if err != nil {
		return Bands{}, err
	}
	b.Scope = q.scope(h)
	b.Notes = notes(b.Notes, q.windowNotes(r.window, h.Period))
	return b, nil
}

// bands returns a run's forecasts at α, without their Scope.
func (q Query) bands(h *holding, r *run) (Bands, error) {
	return slow(q, cache.Job{Step: bandsStep, On: r, Title: "forecasting with " + r.model.Name, Heavy: r.Costly}, func(q Query, progress func(float64)) (Bands, error) {
		n := len(h.Losses) - r.window
		b := Bands{Model: r.model.Name, Window: r.window, VaR: make([]float64, n), ES: make([]float64, n)}
		quantile := measure.Evaluator(measure.ValueAtRisk{Alpha: q.Alpha})
		shortfall := measure.Evaluator(measure.ExpectedShortfall(q.Alpha))
		err := r.each(q, len(h.Losses), progress, func(day int, d dist.Distribution) {
			b.VaR[day-r.window] = quantile(d)
			b.ES[day-r.window] = shortfall(d)
		})
		b.Expected = float64(n) * (1 - q.Alpha)
		b.Exceptions, b.Verdict = backtest.Judge(h.Losses[r.window:], b.VaR, q.Alpha)
		b.KupiecP = backtest.Kupiec(b.Exceptions, n, q.Alpha).P
		return b, err
	})
}

func (q Query) windowNotes(window int, period string) []string {
	if q.Window == 0 && window < defaultWindow {
		return []string{fmt.Sprintf("The history is short, so the window is %d %ss, not %d.", window, period, defaultWindow)}
	}
	return nil
}

// Ranges returns the chosen measure and its δ range on the forecasts of the
// given days, which ascend from the window on. A range is nil where the
// forecast has no standard deviation. It is meant for a picture's worth of days.
func (q Query) Ranges(model string, days []int) (risks []float64, ranges []*Range, err error) {
	h, r, err := q.rolling(model)
	if err != nil {
		return nil, nil, err
	}
	centres, err := slow(q, cache.Job{Step: centresStep, On: r, Given: days, Title: "forecasting with " + model, Heavy: r.Costly || r.model.Fitted}, func(q Query, progress func(float64)) ([]*reference, error) {
		centres := make([]*reference, 0, len(days))
		err := r.each(q, len(h.Losses), progress, func(day int, d dist.Distribution) {
			if len(centres) < len(days) && day == days[len(centres)] {
				centres = append(centres, newReference(dist.Snapshot(d), bounds.NewRoughReference))
			}
		})
		return centres, err
	})
	if err != nil {
		return nil, nil, err
	}
	m, delta, err := q.measureAndDelta()
	if err != nil {
		return nil, nil, err
	}
	risks, ranges = make([]float64, len(centres)), make([]*Range, len(centres))
	const batch = 32
	parallel.Each((len(centres)+batch-1)/batch, func(b int) {
		p := new(bounds.Problem)
		for k := b * batch; k < min(len(centres), (b+1)*batch); k++ {
			if ranges[k] = centres[k].within(p, m, delta); ranges[k] != nil {
				risks[k] = p.Value
			} else {
				risks[k] = measure.Of(m, centres[k].Distribution)
			}
		}
	})
	return risks, ranges, nil
}

// Forecast is one model's figures for one day.
type Forecast struct {
	Model     string  `json:"model"`
	Date      string  `json:"date"` // or the row's number, if undated
	Loss      float64 `json:"loss"`
	VaR       float64 `json:"var"`
	ES        float64 `json:"es"`
	Risk      float64 `json:"risk"`
	Exception bool    `json:"exception"`
	*Range
}

// Series returns every daily forecast of a model.
func (q Query) Series(model string) ([]Forecast, error) {
	h, r, err := q.rolling(model)
	if err != nil {
		return nil, err
	}
	m, delta, err := q.measureAndDelta()
	if err != nil {
		return nil, err
	}
	var series []Forecast
	p, risk, scope := new(bounds.Problem), measure.Evaluator(m), q.scope(h)
	err = r.each(q, len(h.Losses), func(float64) {}, func(day int, d dist.Distribution) {
		f := Forecast{Model: model, Date: scope.When(day), Loss: h.Losses[day], Risk: risk(d)}
		f.VaR, f.ES = varAndES(d, q.Alpha)
		f.Exception = backtest.IsException(f.Loss, f.VaR)
		f.Range = newReference(d, bounds.NewRoughReference).within(p, m, delta)
		series = append(series, f)
	})
	return series, err
}
