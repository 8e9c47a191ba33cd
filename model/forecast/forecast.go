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
	"strings"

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
}

// Model is one way to forecast.
type Model struct {
	Name  string
	About string
	// Fitted marks the models that maximise a likelihood, and so take longer.
	Fitted bool

	run func(context.Context, Input) (Forecast, error)
}

// Models lists every model.
func Models() []Model {
	return []Model{
		{Name: "historical", About: "the window's own losses", Fitted: false, run: closed(historical)},
		{Name: "normal", About: "normal, with the window's mean and sd", Fitted: false, run: closed(normal)},
		{Name: "student-t", About: "Student's t by maximum likelihood", Fitted: true, run: student},
		{Name: "cornish-fisher", About: "normal, corrected for skew and kurtosis", Fitted: false, run: closed(cornishFisher)},
		{Name: "ewma", About: "normal, with exponentially weighted volatility", Fitted: false, run: closed(ewma)},
		{Name: "barycenter", About: "normal barycenter of the assets; no credit for diversification", Fitted: false, run: closed(barycenter)},
		{Name: "barycenter-ewma", About: "normal barycenter with EWMA volatilities; no credit for diversification", Fitted: false, run: closed(barycenterEWMA)},
		{Name: "barycenter-t", About: "t barycenter with EWMA volatilities; no credit for diversification", Fitted: true, run: barycenterT},
		{Name: "barycenter-filtered", About: "barycenter of filtered positions; no credit for diversification", Fitted: false, run: barycenterFiltered},
		{Name: "sum", About: "the assets' own normal VaRs added without weights", Fitted: false, run: closed(sum)},
		{Name: "filtered", About: "the window's losses rescaled to today's volatility", Fitted: false, run: closed(filtered)},
		{Name: "garch", About: "GARCH(1,1) with normal shocks", Fitted: true, run: garchNormal},
		{Name: "garch-t", About: "GARCH(1,1) with Student t shocks", Fitted: true, run: garchStudent},
		{Name: "evt", About: "GARCH shocks with a generalised Pareto tail", Fitted: true, run: extremeValue},
		{Name: "dcc", About: "dynamic conditional correlation on GARCH margins", Fitted: true, run: dcc},
		{Name: "bekk", About: "diagonal BEKK(1,1) with variance targeting", Fitted: true, run: bekk},
		{Name: "copula", About: "symmetrised Joe–Clayton copula on two GARCH margins", Fitted: true, run: joeClayton},
	}
}

// Find returns the named model.
func Find(name string) (Model, error) {
	var names []string
	for _, m := range Models() {
		if strings.EqualFold(m.Name, name) {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return Model{}, fmt.Errorf("%q is not a model; use one of %s", name, strings.Join(names, ", "))
}

// Run fits the model, or says why it does not apply.
func (m Model) Run(ctx context.Context, in Input) (Forecast, error) {
	switch {
	case in.Window < 2 || in.Window > len(in.Losses):
		return Forecast{}, fmt.Errorf("the window is %d; it must lie between 2 and the %d losses at hand", in.Window, len(in.Losses))
	case !(in.Decay > 0 && in.Decay < 1) || in.Refit < 1:
		return Forecast{}, fmt.Errorf("the decay is %g and the refit %d; they must lie in (0, 1) and be at least 1", in.Decay, in.Refit)
	case m.Fitted && in.Window < leastToFit:
		return Forecast{}, fmt.Errorf("needs a window of at least %d to fit, not %d", leastToFit, in.Window)
	}
	return m.run(ctx, in)
}

type days = iter.Seq2[int, dist.Distribution]

func closed(model func(Input) days) func(context.Context, Input) (Forecast, error) {
	return func(_ context.Context, in Input) (Forecast, error) { return Forecast{Days: model(in)}, nil }
}

// daily yields at(t) for every day that has a forecast.
func (in Input) daily(at func(t int) dist.Distribution) days {
	return func(yield func(int, dist.Distribution) bool) {
		for t := in.Window; t <= len(in.Losses) && yield(t, at(t)); {
			t++
		}
	}
}
