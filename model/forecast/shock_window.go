package forecast

import (
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/halt"
	"riskscope/model/internal/rolling"
)

// shockWindow keeps the shocks of the latest trading days sorted. It reaches back
// over a halt, so it is short only if there are no earlier days to take.
type shockWindow struct {
	sorted dist.Sample

	size   int
	shocks []float64  // of every day
	halts  halt.Spans // those that are not yet over
	taken  []float64  // the shocks so far, without the known halts
}

// newShockWindow returns the window for the first forecast, that of day size.
func newShockWindow(shocks []float64, halts halt.Spans, size int) *shockWindow {
	w := &shockWindow{size: size, shocks: shocks}
	if halts == nil {
		w.sorted = dist.NewSample(shocks[:size])
		return w
	}
	w.halts = slices.DeleteFunc(slices.Clone(halts), func(span halt.Span) bool { return span.To <= size })
	w.taken = append([]float64{}, traded(shocks, halts, 0, size)...)
	w.sortAfresh()
	return w
}

// take moves the window past a day. It reports whether sorted is another slice than before.
func (w *shockWindow) take(day int) (replaced bool) {
	if neverHalts := w.taken == nil; neverHalts {
		rolling.Slide(w.sorted, w.shocks[day-w.size], w.shocks[day])
		return false
	}
	if len(w.halts) > 0 && w.halts[0].To == day {
		w.halts = w.halts[1:]
	}
	if len(w.halts) == 0 || day+1 < w.halts[0].Known {
		return w.add(w.shocks[day])
	}
	if day+1 > w.halts[0].Known {
		return false
	}
	// This day shows that those before it, which were taken in, began a halt.
	w.taken = w.taken[:len(w.taken)-(halt.Least-1)]
	w.sortAfresh()
	return true
}

func (w *shockWindow) add(shock float64) (replaced bool) {
	before := len(w.taken)
	w.taken = append(w.taken, shock)
	if before >= w.size {
		rolling.Slide(w.sorted, w.taken[before-w.size], shock)
		return false
	}
	if before == 0 {
		w.sortAfresh()
		return true
	}
	place, _ := slices.BinarySearch(w.sorted, shock)
	w.sorted = slices.Insert(w.sorted, place, shock)
	return true
}

func (w *shockWindow) sortAfresh() {
	if len(w.taken) == 0 {
		w.sorted = dist.Sample{0} // it has not traded yet
		return
	}
	w.sorted = dist.NewSample(w.taken[max(0, len(w.taken)-w.size):])
}
