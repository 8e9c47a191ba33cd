// Package forecast turns a history of losses into a loss distribution for each
// following day.
//
// The forecast for day t uses only the days before t. Days are numbered from 0,
// so with n losses the last forecast, for day n, is tomorrow's.
package forecast

import (
	"context"
	"fmt"
	"iter"

	"riskscope/model/dist"
)

// Input is a portfolio's history and the settings that every model shares.
type Input struct {
	Losses  []float64   // the portfolio's: Σ Weights[i]·Assets[i]
	Assets  [][]float64 // by asset, then by day
	Weights []float64

	Window   int     // how many days a forecast looks back
	Decay    float64 // ζ of the exponentially weighted variance
	ZeroMean bool    // take the mean loss as 0, not as the window's
	Refit    int     // days between fits
	Seed     uint64
	Progress func(share float64) // may be nil

	// Stretched says that the losses were stretched about their means. That moves
	// a halt's returns away from 0, so any run of equal losses is taken for one.
	Stretched bool
	// AssetMoments may be nil. It is for a caller that keeps what does not move with the weights, and returns an
	// asset's mean and sd (divisor n − 1) over the window before each day, tomorrow included.
	AssetMoments func(asset int) (mean, sd []float64)
	// AssetFits may be nil. It is for a caller that runs several models, or several weights, on the same assets.
	AssetFits *AssetFits
	// Blend is what the model of that name is made of.
	Blend Blend
}

// Forecast is a model run over a history.
type Forecast struct {
	// Days yields each day from Window to len(Losses) with its distribution,
	// which holds only until the next; dist.Snapshot makes one last.
	Days iter.Seq2[int, dist.Distribution]
	// Parameters are those of the latest fit, if the model has any.
	Parameters map[string]float64
	Notes      []string
	// Costly says that a pass through Days takes longer than a frame.
	Costly bool

	ahead ahead // that of the latest fit, if it has one
}

// Model is one way to forecast.
type Model struct {
	Name  string
	About string
	// Fitted marks the models that maximise a likelihood, and so take longer.
	Fitted bool
	// Dynamic marks the models whose volatility moves. They skip halts, and can look several periods Ahead.
	Dynamic bool

	run func(context.Context, Input) (Forecast, error)
	// ahead is nil if the model's fit has its own, or if the last day of run is all that it can say.
	ahead ahead
}

// Run fits the model, or says why it does not apply.
func (m Model) Run(ctx context.Context, in Input) (Forecast, error) {
	if err := m.check(in); err != nil {
		return Forecast{}, err
	}
	return m.run(ctx, in)
}

func (m Model) check(in Input) error {
	decays := in.Decay > 0 && in.Decay < 1
	switch {
	case in.Window < 2 || in.Window > len(in.Losses):
		return fmt.Errorf("the window is %d; it must lie between 2 and the %d losses at hand",
			in.Window, len(in.Losses))
	case !decays || in.Refit < 1:
		return fmt.Errorf("the decay is %g and the refit %d; they must lie in (0, 1) and be at least 1",
			in.Decay, in.Refit)
	case m.Fitted && in.Window < leastToFit:
		return fmt.Errorf("needs a window of at least %d to fit, not %d", leastToFit, in.Window)
	}
	return nil
}

// days is a model's forecasts in order, as Forecast.Days describes them.
type days = iter.Seq2[int, dist.Distribution]

// byDay returns the forecast for day t.
type byDay func(t int) dist.Distribution

// closed adapts a model in closed form, which needs no fit and cannot fail.
func closed(model func(Input) days) func(context.Context, Input) (Forecast, error) {
	return func(_ context.Context, in Input) (Forecast, error) { return Forecast{Days: model(in)}, nil }
}

// daily yields at(t) for every day that has a forecast.
func (in Input) daily(at byDay) days {
	return func(yield func(int, dist.Distribution) bool) {
		for t := in.Window; t <= len(in.Losses); t++ {
			if !yield(t, at(t)) {
				return
			}
		}
	}
}
