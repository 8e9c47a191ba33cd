package study

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

// reference is a distribution prepared for bounding; err says why it cannot be.
type reference struct {
	cache.Layer
	dist.Distribution
	prepared *bounds.Reference
	err      error
	notes    []string
}

func newReference(d dist.Distribution, prepare func(dist.Distribution) (*bounds.Reference, error)) *reference {
	prepared, err := prepare(d)
	return &reference{Distribution: d, prepared: prepared, err: err}
}

// within turns p to this reference and returns the range at a tolerance, or nil.
func (r *reference) within(p *bounds.Problem, m measure.Measure, delta float64) *Range {
	if r.err != nil {
		return nil
	}
	p.Reset(r.prepared, m)
	lower, upper := p.Range(p.Epsilon(delta))
	return &Range{lower, upper}
}

func typedReference(text string) (dist.Distribution, error) {
	family, list, _ := strings.Cut(text, ":")
	var p []float64
	for item := range strings.SplitSeq(list, ",") {
		v, err := parseNumber(item)
		if p = append(p, v); err != nil {
			p = nil
			break
		}
	}
	switch {
	case len(p) < 2 || p[1] <= 0:
	case family == "normal" && len(p) == 2:
		return dist.Normal{Mean: p[0], SD: p[1]}, nil
	case family == "lognormal" && len(p) == 2 && p[0] > 0 && p[1] > 1e-6*p[0] && p[1] < 100*p[0]:
		return dist.NewLogNormal(p[0], p[1]), nil
	case family == "student-t" && len(p) == 3 && p[2] > 2 && p[2] <= 1e4:
		return dist.Scaled{Location: p[0], Scale: p[1], Shape: dist.UnitT(p[2])}, nil
	}
	return nil, fmt.Errorf("%q is not a reference; use empirical, normal, student-t, lognormal, gamma or gev, "+
		"or normal:MEAN,SD, lognormal:MEAN,SD or student-t:MEAN,SD,NU with SD above 0, a log-normal's MEAN above 0 and NU above 2", text)
}

// reference returns the scenario's reference, and the holding unless it is typed.
func (q Query) reference() (r *reference, h *holding, err error) {
	if q.NeedsData() {
		if h, err = q.holding(q.Horizon); err == nil {
			r, err = q.referenceOf(h, q.Reference)
		}
	} else {
		r, err = kept(q, cache.Job{Step: typedReferenceStep}, func() (*reference, error) {
			d, err := typedReference(q.Reference)
			if err != nil {
				return nil, err
			}
			return newReference(d, bounds.NewReference), nil
		})
	}
	if err != nil {
		return nil, nil, err
	}
	return r, h, r.err
}

func (q Query) referenceOf(h *holding, name string) (*reference, error) {
	return kept(q, cache.Job{Step: referenceStep, On: h, Given: name}, func() (*reference, error) {
		var d dist.Distribution = h.Sample
		var remarks []string
		var err error
		i := slices.IndexFunc(dist.Families(), func(f dist.Family) bool { return f.Name == name })
		switch _, sd := h.Sample.Moments(); {
		case name == "empirical" || sd == 0:
		case i >= 0:
			d, _, err = dist.Families()[i].Fit(h.Sample)
		case h.Sample[0] > 0:
			d, err = dist.FitLogNormal(h.Sample, 0)
		case q.Money():
			err = errors.New("some losses are not positive")
		default:
			d, err = dist.FitLogNormal(h.Sample, -1)
			remarks = []string{"Some losses are not positive, so the log-normal is fitted to 1 + loss."}
		}
		if err != nil {
			return nil, fmt.Errorf("the %s reference does not fit: %w; use the empirical one", name, err)
		}
		r := newReference(d, bounds.NewReference)
		r.notes = remarks
		return r, nil
	})
}
