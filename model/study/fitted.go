package study

import (
	"errors"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/parallel"
	"riskscope/model/transport"
)

var fitsStep = cache.NewStep("")

// Fitted is one family's fit. Quality is nil if it failed.
type Fitted struct {
	*Quality
	Error string `json:"error,omitempty"`

	note string // on a fit that is not what its name promises
}

// Quality says how well a fit matches, and what risk it implies.
type Quality struct {
	W1 float64  `json:"w1"`
	W2 *float64 `json:"w2"` // nil if the fit has no variance
	KS float64  `json:"ks"`
	// P is the bootstrap p-value, or nil while it is pending or if it is not wanted.
	P            *float64           `json:"p"`
	VaR          float64            `json:"var"`
	ES           float64            `json:"es"`
	SCR          float64            `json:"scr"`
	Parameters   map[string]float64 `json:"parameters"`
	Distribution dist.Density       `json:"-"`
}

// fits returns a fit for each of dist.Families, without the figures that depend on α.
func (q Query) fits(h *holding, heavy bool) ([]Fitted, error) {
	job := cache.Job{Step: fitsStep, On: h, Title: "fitting distributions", Heavy: heavy}
	return slow(q, job, func(q Query, progress func(float64)) ([]Fitted, error) {
		if _, sd := h.Sample.Moments(); sd == 0 {
			return nil, errors.New("the losses do not vary, so there is nothing to fit; choose other weights or dates")
		}
		families := dist.Families()
		fits := make([]Fitted, len(families))
		return fits, parallel.Steps(q.ctx, len(families), progress, func(step int) error {
			i := len(families) - 1 - step // the slowest first
			fits[i] = fitFamily(families[i], h.Sample)
			return nil
		})
	})
}

func fitFamily(family dist.Family, sample dist.Sample) Fitted {
	d, parameters, err := family.Fit(sample)
	if !numeric.Usable(err) {
		return Fitted{Error: err.Error()}
	}
	m := transport.Compare(sample, d)
	if finite(m.W1+m.KS) == nil {
		return Fitted{Error: "the fit is degenerate"}
	}
	return Fitted{
		Quality: &Quality{W1: m.W1, W2: finite(m.W2), KS: m.KS, Parameters: parameters, Distribution: d},
		note:    fitNote(family, d, err),
	}
}

// fitNote says what is doubtful about a fit that ended with a usable error or none. It is empty if nothing is.
func fitNote(family dist.Family, d dist.Density, err error) string {
	if _, isNormal := d.(dist.Normal); isNormal && family.Name == "gamma" {
		return "The gamma fit is normal: these losses have too little positive skew, so it has gone to its limit."
	}
	if err != nil {
		return "The " + family.Name + " fit stopped at the evaluation limit, and may not have converged."
	}
	return ""
}
