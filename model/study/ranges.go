package study

import (
	"runtime"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// AskRanges is the Question of Ranges.
var AskRanges = Question{reads: rollingReads.And(measureReads, deltaReads)}

var centresStep = cache.NewStep("")

// Ranges returns the chosen measure and its δ range on the forecasts of the
// given days, which ascend from the window on. A range is nil where the
// forecast has no standard deviation. It is meant for a picture's worth of days.
func (q Query) Ranges(model string, days []int) (risks []float64, ranges []*Range, err error) {
	r, err := q.rolling(model)
	if err != nil {
		return nil, nil, err
	}
	centres, err := q.centres(r, days)
	if err != nil {
		return nil, nil, err
	}
	m, delta, err := q.measureAndDelta()
	if err != nil {
		return nil, nil, err
	}
	risks = make([]float64, len(centres))
	ranges = make([]*Range, len(centres))
	batch := 1 + len(centres)/runtime.GOMAXPROCS(0) // days that share one problem's memory and weights
	parallel.Each((len(centres)+batch-1)/batch, func(b int) {
		p := new(bounds.Problem)
		for k := b * batch; k < min(len(centres), (b+1)*batch); k++ {
			ranges[k] = centres[k].within(p, m, delta)
			if ranges[k] != nil {
				risks[k] = p.Value
			} else {
				risks[k] = measure.Of(m, centres[k].Distribution)
			}
		}
	})
	return risks, ranges, nil
}

// centres returns the forecasts of some days, prepared for bounding.
func (q Query) centres(r *run, days []int) ([]*reference, error) {
	title := "forecasting with " + r.model.Name
	job := cache.Job{Step: centresStep, On: r, Given: days, Title: title, Heavy: r.isSlow()}
	return slow(q, job, func(q Query, progress func(float64)) ([]*reference, error) {
		forecasts := make([]dist.Distribution, 0, len(days))
		err := r.each(q.ctx, progress, func(day int, d dist.Distribution) {
			if len(forecasts) < len(days) && day == days[len(forecasts)] {
				forecasts = append(forecasts, dist.Snapshot(d))
			}
		})
		centres := make([]*reference, len(forecasts))
		parallel.Each(len(centres), func(k int) { centres[k] = newReference(forecasts[k], bounds.NewRoughReference) })
		return centres, err
	})
}
