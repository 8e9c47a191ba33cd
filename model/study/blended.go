package study

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/forecast"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

// The blend model stands on its parts' own results in the cache, so moving a trust weight fits nothing.
var (
	blendedRunStep     = &cache.Step{Reads: runStep.Reads.With("blend")}
	blendedOutlookStep = &cache.Step{Reads: outlookStep.Reads.With("blend horizon")}
)

func (q Query) blendedRun(h *holding, model forecast.Model, window int) (*run, error) {
	bytes := 0
	f, err := blendOf(q.Blended).Forecast(func(part forecast.Model) (forecast.Forecast, error) {
		r, err := q.run(h, part.Name, window)
		if err != nil {
			return forecast.Forecast{}, err
		}
		model.Fitted = model.Fitted || part.Fitted
		bytes += bytesPerValue * len(h.Losses)
		return r.Forecast, nil
	})
	if err != nil {
		return nil, err
	}
	job := cache.Job{Step: blendedRunStep, On: h, Given: window, Hidden: bytes}
	return sure(q, job, func() *run { return &run{Forecast: f, holding: h, model: model, window: window} }), nil
}

// trustedOutlook is one part of a blend.
type trustedOutlook struct {
	*outlook
	trust float64
}

// blendedOutlook takes each part over the horizon in its own way. The holding is that of single periods.
func (q Query) blendedOutlook(h *holding, model forecast.Model) (*outlook, error) {
	trusts, err := blendOf(q.Blended).Normalised()
	if err != nil {
		return nil, err
	}
	return kept(q, cache.Job{Step: blendedOutlookStep, On: h}, func() (o *outlook, err error) {
		o = &outlook{holding: h, model: model, periods: q.Horizon}
		o.Outlook, err = trusts.Outlook(func(part forecast.Model) (forecast.Outlook, error) {
			own, err := q.partsOutlook(part)
			if err != nil {
				return forecast.Outlook{}, err
			}
			at := slices.IndexFunc(trusts, func(trust forecast.Trust) bool { return trust.Model == part.Name })
			if trusts[at].Weight > 0 {
				o.parts = append(o.parts, trustedOutlook{outlook: own, trust: trusts[at].Weight})
				o.paths = max(o.paths, own.paths)
			}
			ahead := own.Outlook
			if q.Horizon > own.periods {
				ahead.Method = "overlapping returns"
			}
			return ahead, nil
		})
		return o, err
	})
}

func (q Query) partsOutlook(part forecast.Model) (*outlook, error) {
	h, periods, err := q.footing(part)
	if err != nil {
		return nil, err
	}
	return q.outlook(h, part, periods)
}

// blendedParts weighs the contributions under each model, borrowed or not, by its trust.
func (q Query) blendedParts(o *outlook, m measure.Measure) (total []float64, err error) {
	total = make([]float64, len(o.holding.Names))
	for _, part := range o.parts {
		own, failure := q.modelParts(part.outlook, m) // all are asked for, so that all tasks are known
		err = cmp.Or(err, failure)
		if failure == nil {
			floats.AddScaled(total, part.trust, own)
		}
	}
	return total, err
}
