package study

import (
	"fmt"
	"sync"

	"riskscope/model/backtest"
	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/forecast"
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
	return q.windowFor(len(h.losses))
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

type runKey struct {
	model         string
	window, refit int
	decay         float64
	zeroMean      bool
	seed          uint64
}

// run is a model's forecasts for a holding.
type run struct {
	forecast.Forecast
	model    forecast.Model
	window   int
	tomorrow func() *reference

	tracks        memo[float64, Bands]
	record        memo[struct{}, *record]
	scores        memo[string, *Tests]
	residualTests memo[string, Shortfall]
	centres       memo[string, []*reference]
}

// record is what a backtest needs that does not depend on α or the measure.
type record struct {
	probabilities []float64 // Fₜ(lossₜ)
	grid          []Level
}

// heavyCells is the size of a job that no longer fits in a frame.
const heavyCells = 3_000_000

func (q Query) run(h *holding, name string, window int) (*run, error) {
	model, err := forecast.Find(name)
	if err != nil {
		return nil, err
	}
	key := runKey{name, window, q.Refit, q.Decay, q.ZeroMean, q.Seed}
	heavy := model.Fitted || len(h.losses)*len(h.columns) > heavyCells
	return slow(q, &h.runs, key, "fitting "+name, heavy, func(q Query, progress func(float64)) (*run, error) {
		f, err := model.Run(q.ctx, forecast.Input{
			Losses: h.losses, Assets: h.columns, Weights: h.weights,
			Window: window, Decay: q.Decay, ZeroMean: q.ZeroMean, Refit: q.Refit, Seed: q.Seed, Progress: progress,
		})
		f.Costly = f.Costly && window < len(h.losses) || len(h.losses)-window > 50000
		return &run{Forecast: f, model: model, window: window, tomorrow: sync.OnceValue(func() (last *reference) {
			for day, d := range f.Days {
				if day == len(h.losses) {
					last = newReference(dist.Snapshot(d), bounds.NewReference)
				}
			}
			return last
		})}, err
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
	b.Notes = notes(b.Notes, q.windowNotes(r.window, h.period))
	return b, nil
}

// bands returns a run's forecasts at α, without their Scope.
func (q Query) bands(h *holding, r *run) (Bands, error) {
	return slow(q, &r.tracks, q.Alpha, "forecasting with "+r.model.Name, r.Costly, func(q Query, progress func(float64)) (Bands, error) {
		n := len(h.losses) - r.window
		b := Bands{Model: r.model.Name, Window: r.window, VaR: make([]float64, n), ES: make([]float64, n)}
		quantile := measure.Evaluator(measure.ValueAtRisk{Alpha: q.Alpha})
		shortfall := measure.Evaluator(measure.ExpectedShortfall(q.Alpha))
		err := r.each(q, len(h.losses), progress, func(day int, d dist.Distribution) {
			b.VaR[day-r.window] = quantile(d)
			b.ES[day-r.window] = shortfall(d)
		})
		b.Expected = float64(n) * (1 - q.Alpha)
		b.Exceptions, b.Verdict = backtest.Judge(h.losses[r.window:], b.VaR, q.Alpha)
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
	centres, err := slow(q, &r.centres, fingerprint(days), "forecasting with "+model, r.Costly || r.model.Fitted, func(q Query, progress func(float64)) ([]*reference, error) {
		centres := make([]*reference, 0, len(days))
		err := r.each(q, len(h.losses), progress, func(day int, d dist.Distribution) {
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

func (q Query) measureAndDelta() (measure.Measure, float64, error) {
	m, err := q.measure()
	if err != nil {
		return nil, 0, err
	}
	delta, err := q.delta()
	return m, delta, err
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
	err = r.each(q, len(h.losses), func(float64) {}, func(day int, d dist.Distribution) {
		f := Forecast{Model: model, Date: scope.When(day), Loss: h.losses[day], Risk: risk(d)}
		f.VaR, f.ES = varAndES(d, q.Alpha)
		f.Exception = backtest.IsException(f.Loss, f.VaR)
		f.Range = newReference(d, bounds.NewRoughReference).within(p, m, delta)
		series = append(series, f)
	})
	return series, err
}

// When names a day by its date, or by its row if there are no dates.
func (s Scope) When(day int) string {
	if s.Dates == nil {
		return fmt.Sprint(day + 1)
	}
	return s.Dates[day].String()
}
