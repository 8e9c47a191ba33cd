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
func filtered(in Input) days { return in.rescaled(in.volatility(in.perDay(), in.Losses)) }

// rescaled forecasts each day's sd times the window's losses, each divided by its own day's.
func (in Input) rescaled(sd []float64) days {
	z := shocks(in.Losses, sd, 1)
	halts := in.halts(in.Losses)
	return func(yield func(int, dist.Distribution) bool) {
		window := newShockWindow(z, halts, in.Window)
		var shape dist.Distribution = window.sorted // boxed anew only when a halt replaces it
		for t := in.Window; yield(t, dist.Scaled{Scale: sd[t], Shape: shape}) && t < len(z); t++ {
			if replaced := window.take(t); replaced {
				shape = window.sorted
			}
		}
	}
}
