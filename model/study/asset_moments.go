package study

import (
	"slices"

	"riskscope/model/internal/cache"
	"riskscope/model/internal/rolling"
)

var assetMomentsStep = cache.NewStep("")

// rollingMoments are an asset's mean and sd over the window before each day.
type rollingMoments struct{ mean, sd []float64 }

// momentModels are those that go by each asset's rolling moments.
var momentModels = []string{"barycenter", "sum"}

// keptMoments returns a source of the assets' rolling moments, which a move of the weights leaves in the cache.
// It is nil if the model needs none, or if they would crowd out other results.
func (q Query) keptMoments(l *ledger, model string, window int) func(asset int) (mean, sd []float64) {
	const mostCells = 200_000
	days := len(l.Columns[0]) + 1
	fitsWindow := window >= 2 && window < days
	if !slices.Contains(momentModels, model) || !fitsWindow || days*len(l.Columns) > mostCells {
		return nil
	}
	all := sure(q, cache.Job{Step: assetMomentsStep, On: l, Given: window}, func() (moments []rollingMoments) {
		for _, losses := range l.Columns {
			m := rollingMoments{mean: make([]float64, days), sd: make([]float64, days)}
			rolling.Moments(m.mean, m.sd, losses, window)
			moments = append(moments, m)
		}
		return moments
	})
	return func(asset int) (mean, sd []float64) { return all[asset].mean, all[asset].sd }
}
