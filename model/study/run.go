package study

import (
	"context"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/forecast"
	"riskscope/model/internal/cache"
)

var (
	runStep = &cache.Step{Reads: forecastReads}

	rollingReads = windowReads.And(modelReads(bandModel))
)

// run is the fourth layer: a model's forecasts for a holding.
type run struct {
	cache.Layer
	forecast.Forecast
	holding *holding
	model   forecast.Model
	window  int
}

// rolling returns a model's run over the one-period holding, with the scenario's window.
func (q Query) rolling(model string) (*run, error) {
	h, err := q.holding(1)
	if err != nil {
		return nil, err
	}
	window, err := q.windowFor(len(h.Losses))
	if err != nil {
		return nil, err
	}
	return q.run(h, model, window)
}

func (q Query) run(h *holding, name string, window int) (*run, error) {
	const mostDaysAtOnce = 50_000
	model, err := forecast.Find(name)
	if err != nil {
		return nil, err
	}
	if model.Name == blended {
		return q.blendedRun(h, model, window)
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
		Heavy:  model.Fitted || h.isHeavy(),
	}
	return slow(q, job, func(q Query, progress func(float64)) (*run, error) {
		in := q.forecastInput(h, window, progress)
		in.AssetMoments = q.keptMoments(h.ledger, name, window)
		in.AssetFits = q.keptFits(h.ledger, name, window)
		f, err := model.Run(q.ctx, in)
		f.Costly = f.Costly && days > 0 || days > mostDaysAtOnce
		return &run{Forecast: f, holding: h, model: model, window: window}, err
	})
}

func (q Query) forecastInput(h *holding, window int, progress func(float64)) forecast.Input {
	return forecast.Input{
		Losses:    h.Losses,
		Assets:    h.Columns,
		Weights:   h.Weights,
		Window:    window,
		Decay:     q.Decay,
		ZeroMean:  q.ZeroMean,
		Refit:     q.Refit,
		Seed:      q.Seed,
		Progress:  progress,
		Stretched: q.isStretched(),
	}
}

// isStretched reports a volatility stress.
func (q Query) isStretched() bool {
	return slices.ContainsFunc(q.Volatility, func(factor Amount) bool { return factor.Value != 1 })
}

// forecastBytes estimates what a forecast holds: a few values for each day and,
// for each fit, about two windows of them, or the copula's grid.
func (q Query) forecastBytes(model forecast.Model, window, days int) int {
	const (
		perDay     = 3
		copulaGrid = 12_000
	)
	values := perDay * (window + days)
	if model.Fitted {
		perFit := 2 * window
		if model.Name == "copula" {
			perFit += copulaGrid
		}
		values += perFit * (1 + days/max(1, q.Refit))
	}
	return bytesPerValue * values
}

// outcomes returns the losses on the days that have a forecast.
func (r *run) outcomes() []float64 { return r.holding.Losses[r.window:] }

// isSlow reports that a pass which does real work on each day's distribution does not fit in a frame.
func (r *run) isSlow() bool { return r.Costly || r.model.Fitted }

// each passes through the days that have a loss to compare with, numbered from the start of the history.
func (r *run) each(ctx context.Context, progress func(float64), visit func(day int, d dist.Distribution)) error {
	const checkEvery = 64 // days
	for day, d := range r.Days {
		if day == len(r.holding.Losses) {
			break
		}
		visit(day, d)
		if day%checkEvery != 0 {
			continue
		}
		progress(float64(day-r.window) / float64(len(r.outcomes())))
		if ctx.Err() != nil {
			break
		}
	}
	return ctx.Err()
}
