package forecast

import (
	"context"

	"riskscope/model/dist"
)

func student(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(from, to int) (fit, error) {
		t, err := dist.FitStudentT(in.Losses[from:to])
		if in.ZeroMean {
			t.Location = 0
		}
		var d dist.Distribution = t
		return fit{
			parameters: map[string]float64{"location": t.Location, "scale": t.Scale, "nu": t.Nu},
			filter:     func(_, _ int) func(int) dist.Distribution { return func(int) dist.Distribution { return d } },
		}, err
	})
}
