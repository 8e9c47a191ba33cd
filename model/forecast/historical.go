package forecast

import (
	"riskscope/model/dist"
	"riskscope/model/internal/rolling"
)

// historical takes each of the window's losses as equally likely.
func historical(in Input) days {
	return func(yield func(int, dist.Distribution) bool) {
		var same dist.Distribution // the window keeps its address, so it is boxed once
		for t, window := range rolling.Windows(in.Losses, in.Window) {
			if same == nil {
				same = window
			}
			if !yield(t, same) {
				return
			}
		}
	}
}

// filtered is historical simulation on losses divided by their EWMA volatility.
func filtered(in Input) days {
	sd := in.volatility(in.perDay(), in.Losses)
	in.Losses = shocks(in.Losses, sd, 1)
	return func(yield func(int, dist.Distribution) bool) {
		for t, window := range historical(in) {
			if !yield(t, dist.Scaled{Scale: sd[t], Shape: window}) {
				return
			}
		}
	}
}
