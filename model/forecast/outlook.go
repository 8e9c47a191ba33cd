package forecast

import (
	"context"
	"fmt"

	"riskscope/model/dist"
	"riskscope/model/measure"
)

// Outlook is a model's forecast of the loss over the periods that follow a whole history.
type Outlook struct {
	Distribution dist.Distribution
	// Contributions returns each asset's wᵢ·∂ρ/∂wᵢ, with any fitted parameters held. They sum to
	// the risk of Distribution. It is nil if the model is fitted to the portfolio alone.
	Contributions func(context.Context, measure.Measure) ([]float64, error)
	// Method says how the loss over several periods was made from single ones. It is empty for one.
	Method string
	// Parameters and Notes are as in a Forecast.
	Parameters map[string]float64
	Notes      []string
}

// horizon is a whole history, and how far to look past it.
type horizon struct {
	Input
	periods  int
	compound bool
}

// ahead is a model's way to an Outlook.
type ahead func(context.Context, horizon) (Outlook, error)

// Ahead fits the model to the whole history, whatever the Window, and forecasts the loss over the next
// so many periods. More than one needs a Dynamic model; give any other the losses over the whole horizon.
// Simple returns compound, while log returns and amounts of money add up.
func (m Model) Ahead(ctx context.Context, in Input, periods int, compound bool) (Outlook, error) {
	in.Window = len(in.Losses)
	if err := m.check(in); err != nil {
		return Outlook{}, err
	}
	if periods < 1 || periods > 1 && !m.Dynamic {
		return Outlook{}, fmt.Errorf("cannot look %d periods ahead; give it overlapping losses, and ask for 1", periods)
	}
	h := horizon{Input: in, periods: periods, compound: compound}
	if m.ahead != nil {
		return m.ahead(ctx, h)
	}
	f, err := m.run(ctx, in)
	if err != nil {
		return Outlook{}, err
	}
	o := Outlook{Distribution: f.last()}
	if f.ahead != nil {
		o, err = f.ahead(ctx, h)
	}
	o.Parameters = f.Parameters
	o.Notes = f.Notes
	return o, err
}

// last returns the forecast for the day after the history.
func (f Forecast) last() (d dist.Distribution) {
	for _, day := range f.Days {
		d = day
	}
	return dist.Snapshot(d)
}

// meanOf returns a series' mean loss, or 0 if the models take none.
func (in Input) meanOf(losses []float64) float64 {
	if in.ZeroMean {
		return 0
	}
	mean, _ := dist.Moments(losses)
	return mean
}

// scaling is the Method of the models with a state for each asset.
func (h horizon) scaling() string {
	if h.periods == 1 {
		return ""
	}
	return "the one-period forecast, scaled by its summed variance forecasts and not compounded"
}
