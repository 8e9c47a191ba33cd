package forecast

import (
	"context"

	"riskscope/model/dist"
)

// extremeValue is McNeil and Frey's conditional extreme value model.
func extremeValue(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(from, to int) (fit, error) {
		g, err := fitGARCH(in.Losses[from:to], in.ZeroMean, false)
		if err != nil {
			return fit{}, err
		}
		z, _ := g.shocks(in.Losses[from:to])
		tail, err := dist.FitParetoTail(dist.NewSample(z), 0.9)
		if err != nil {
			return fit{}, err
		}
		f := g.driving(tail, in.Losses, from)
		f.parameters["threshold"], f.parameters["tail_scale"], f.parameters["xi"] = tail.Threshold, tail.Scale, tail.Xi
		return f, nil
	})
}
