package forecast

import (
	"context"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// extremeValue is McNeil and Frey's conditional extreme value model: GARCH
// volatility times the window's own shocks, whose worst tenth is replaced by a
// generalised Pareto tail.
func extremeValue(ctx context.Context, in Input) (Forecast, error) {
	const tailFrom = 0.9
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		g, err := in.fitTraded(in.Losses, origin, end, garchForm{zeroMean: in.ZeroMean})
		if err != nil {
			return fit{}, err
		}
		z, _ := g.shocks(in.Losses[origin:end])
		z = traded(z, g.halts, 0, len(z))
		tail, err := dist.FitParetoTail(dist.NewSample(z), tailFrom)
		if !numeric.Usable(err) {
			return fit{}, err
		}
		f := g.driving(tail, in.Losses, origin)
		f.parameters["threshold"] = tail.Threshold
		f.parameters["tail_scale"] = tail.Scale
		f.parameters["xi"] = tail.Xi
		return f.after(err, g), nil
	})
}
