package forecast

import (
	"context"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// student is the t that fits the window best, unchanged until the next fit.
func student(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		t, err := dist.FitStudentT(in.Losses[origin:end])
		if !numeric.Usable(err) {
			return fit{}, err
		}
		if in.ZeroMean {
			t.Location = 0
		}
		var boxed dist.Distribution = t // once, and not on every day
		always := func(int) dist.Distribution { return boxed }
		return fit{
			parameters: map[string]float64{"location": t.Location, "scale": t.Scale, "nu": t.Nu},
			filter:     func(_, _ int) byDay { return always },
			stopped:    err != nil,
		}, nil
	})
}
