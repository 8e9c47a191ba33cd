package study

import (
	"errors"
	"fmt"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/scenario"
	"riskscope/model/measure"
)

// empirical is the reference that is the sample itself.
const empirical = "empirical"

var (
	typedReferenceStep = cache.NewStep("reference")
	referenceStep      = cache.NewStep("")

	referenceReads = typedReferenceStep.Reads.And(horizonReads.When(needsData))
)

func needsData(v *scenario.Values) bool { return Scenario(*v).NeedsData() }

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
	return &Range{Lower: lower, Upper: upper}
}

// reference returns the scenario's reference, and the holding unless it is typed.
func (q Query) reference() (r *reference, h *holding, err error) {
	if !q.NeedsData() {
		r, err = kept(q, cache.Job{Step: typedReferenceStep}, q.prepareTyped)
		return r, nil, err
	}
	h, err = q.holding(q.Horizon)
	if err != nil {
		return nil, nil, err
	}
	r, err = q.referenceOf(h, q.Reference)
	return r, h, err
}

func (q Query) prepareTyped() (*reference, error) {
	d, err := typedReference(q.Reference)
	if err != nil {
		return nil, err
	}
	return newReference(d, bounds.NewReference), nil
}

// referenceOf returns a holding's sample, or the named family fitted to it.
func (q Query) referenceOf(h *holding, name string) (*reference, error) {
	return kept(q, cache.Job{Step: referenceStep, On: h, Given: name}, func() (*reference, error) {
		d, remarks, err := fitReference(h, name)
		if err != nil {
			return nil, fmt.Errorf("the %s reference does not fit: %w; use the empirical one", name, err)
		}
		r := newReference(d, bounds.NewReference)
		r.notes = remarks
		return r, nil
	})
}

func fitReference(h *holding, name string) (d dist.Distribution, remarks []string, err error) {
	if _, sd := h.Sample.Moments(); name == empirical || sd == 0 {
		return h.Sample, nil, nil
	}
	for _, family := range dist.Families() {
		if family.Name == name {
			return fitFamilyReference(family, h.Sample)
		}
	}
	return fitLogNormal(h)
}

func fitFamilyReference(family dist.Family, sample dist.Sample) (dist.Distribution, []string, error) {
	d, _, err := family.Fit(sample)
	if !numeric.Usable(err) {
		return nil, nil, err
	}
	if note := fitNote(family, d, err); note != "" {
		return d, []string{note}, nil
	}
	return d, nil, nil
}

// fitLogNormal shifts fractions that are not all positive by 1.
func fitLogNormal(h *holding) (d dist.Distribution, remarks []string, err error) {
	if allPositive := h.Sample[0] > 0; allPositive {
		d, err = dist.FitLogNormal(h.Sample, 0)
		return d, nil, err
	}
	if h.universe.Money {
		return nil, nil, errors.New("some losses are not positive")
	}
	d, err = dist.FitLogNormal(h.Sample, -1)
	return d, []string{"Some losses are not positive, so the log-normal is fitted to 1 + loss."}, err
}
