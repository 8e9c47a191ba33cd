package study

import (
	"math"
	"slices"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/spectral"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// AskRanges is the Question of Ranges and of WorstCases.
var AskRanges = Question{reads: rollingReads.And(measureReads, deltaReads)}

var (
	pickedStep  = cache.NewStep("")
	centresStep = cache.NewStep("")
)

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
	inBatches(len(centres), func(p *bounds.Problem, k int) {
		ranges[k] = centres[k].within(p, m, delta)
		if ranges[k] != nil {
			risks[k] = p.Value
		} else {
			risks[k] = measure.Of(m, centres[k].Distribution)
		}
	})
	return risks, ranges, nil
}

// WorstCases is Ranges without the best cases, which cost the most. A worst case is NaN where a range would be nil.
func (q Query) WorstCases(model string, days []int) (risks, worst []float64, err error) {
	m, delta, err := q.measureAndDelta()
	if err != nil {
		return nil, nil, err
	}
	r, err := q.rolling(model)
	if err != nil {
		return nil, nil, err
	}
	if !m.Coherent() {
		return q.projectedWorstCases(r, days, m, delta)
	}
	picked, err := q.forecastsOn(r, days)
	if err != nil {
		return nil, nil, err
	}
	evaluate := measure.Evaluator(m)
	for _, d := range picked.forecasts {
		risk := evaluate(d)
		mean, sd := d.Moments()
		upper := math.NaN()
		if finite(sd) != nil {
			upper = spectral.WorstCase(m, mean, sd, risk, delta)
		}
		risks = append(risks, risk)
		worst = append(worst, upper)
	}
	return risks, worst, nil
}

// projectedWorstCases is WorstCases for a measure that has no closed form.
func (q Query) projectedWorstCases(
	r *run, days []int, m measure.Measure, delta float64,
) (risks, worst []float64, err error) {
	centres, err := q.centres(r, days)
	if err != nil {
		return nil, nil, err
	}
	risks = make([]float64, len(centres))
	worst = slices.Repeat([]float64{math.NaN()}, len(centres))
	inBatches(len(centres), func(p *bounds.Problem, k int) {
		risks[k] = measure.Of(m, centres[k].Distribution)
		if centres[k].err == nil {
			p.Reset(centres[k].prepared, m)
			worst[k] = p.Bound(bounds.Upper, p.Epsilon(delta)).Value
		}
	})
	return risks, worst, nil
}

// inBatches solves n problems in parallel. Those of one batch share a Problem's memory and weights.
func inBatches(n int, solve func(p *bounds.Problem, k int)) {
	const batches = 2 // a fixed number, so that the last digits do not depend on the machine
	parallel.Each(batches, func(b int) {
		p := new(bounds.Problem)
		for k := b * n / batches; k < (b+1)*n/batches; k++ {
			solve(p, k)
		}
	})
}

// pickedDays holds a run's forecasts for some of its days.
type pickedDays struct {
	cache.Layer
	forecasts []dist.Distribution
}

func (q Query) forecastsOn(r *run, days []int) (*pickedDays, error) {
	title := "forecasting with " + r.model.Name
	job := cache.Job{Step: pickedStep, On: r, Given: days, Title: title, Heavy: r.isSlow()}
	return slow(q, job, func(q Query, progress func(float64)) (*pickedDays, error) {
		forecasts := make([]dist.Distribution, 0, len(days))
		err := r.each(q.ctx, progress, func(day int, d dist.Distribution) {
			if len(forecasts) < len(days) && day == days[len(forecasts)] {
				forecasts = append(forecasts, dist.Snapshot(d))
			}
		})
		return &pickedDays{forecasts: forecasts}, err
	})
}

// centres returns the forecasts of some days, prepared for bounding.
func (q Query) centres(r *run, days []int) ([]*reference, error) {
	picked, err := q.forecastsOn(r, days)
	if err != nil {
		return nil, err
	}
	job := cache.Job{Step: centresStep, On: picked, Title: "bounding " + r.model.Name, Heavy: r.isSlow()}
	return kept(q, job, func() ([]*reference, error) {
		centres := make([]*reference, len(picked.forecasts))
		parallel.Each(len(centres), func(k int) {
			centres[k] = newReference(picked.forecasts[k], bounds.NewRoughReference)
		})
		return centres, nil
	})
}
