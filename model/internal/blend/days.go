package blend

import (
	"iter"

	"riskscope/model/dist"
)

// Days blends several models' forecasts, which must be for the same days. Each holds only until the next.
func Days(models []iter.Seq2[int, dist.Distribution], weights []float64) iter.Seq2[int, dist.Distribution] {
	return func(yield func(int, dist.Distribution) bool) {
		var others []func() (int, dist.Distribution, bool)
		for _, days := range models[1:] {
			next, stop := iter.Pull2(days)
			defer stop()
			others = append(others, next)
		}
		blender := New(weights)
		parts := make([]dist.Distribution, len(models))
		for day, first := range models[0] {
			parts[0] = first
			for k, next := range others {
				_, parts[k+1], _ = next()
			}
			if !yield(day, blender.Of(parts)) {
				return
			}
		}
	}
}
