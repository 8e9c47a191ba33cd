package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

// Mark is a radius that some evidence supports.
type Mark struct {
	// Source is experts, sample, concentration or models.
	Source  string  `json:"source"`
	Delta   float64 `json:"delta"`
	Epsilon float64 `json:"epsilon"`
	Range
}

// Evidence returns the radii that experts, the sample's size and the fitted
// models call for. While some are pending it returns the others and ErrPending.
func (q Query) Evidence() ([]Mark, error) {
	b, err := q.problem()
	if err != nil {
		return nil, err
	}
	return q.evidence(b, true)
}

// evidence returns the marks that the scenario asks for, or with all set every one.
func (q Query) evidence(b ball, all bool) (marks []Mark, pending error) {
	add := func(source string, epsilon float64) {
		p := b.point(q.Alpha, max(epsilon, b.least))
		marks = append(marks, Mark{source, p.Delta, p.Epsilon, p.Range})
	}
	if q.Experts != nil {
		epsilon, err := q.expertRadius(b)
		if err != nil {
			return nil, err
		}
		add("experts", epsilon)
	}
	h, coverage := b.holding, cmp.Or(q.Coverage, 0.95)
	if h == nil {
		if q.Coverage > 0 || q.Concentration > 0 {
			return nil, errors.New("coverage and concentration need a sample; use a reference that is fitted to data")
		}
		return marks, nil
	}
	// With a concentration constant, the coverage is the formula's 1 − β.
	if all || q.Coverage > 0 && q.Concentration == 0 {
		radii, err := slow(q, cache.Job{Step: resamplingStep, On: h, Title: "resampling", Heavy: true}, func(q Query, progress func(float64)) (dist.Sample, error) {
			return bounds.Bootstrap(q.ctx, h.Sample, max(100, min(1000, 5e7/len(h.Sample))), q.Seed, progress)
		})
		if pending = err; err == nil {
			add("sample", radii.Quantile(coverage))
		}
	}
	if q.Concentration > 0 {
		add("concentration", b.Epsilon(bounds.Concentration(q.Concentration, coverage, len(h.Sample))))
	}
	if all {
		fits, err := q.fits(h, true)
		if cache.IsPassing(err) {
			return marks, err
		}
		epsilon := q.radiusHolding(b.centre, fits, len(h.Sample))
		if epsilon >= 0 {
			add("models", epsilon)
		}
	}
	return marks, pending
}

// radiusHolding returns the least radius that holds every fit to a sample of size n, or −1 if none has a variance.
func (q Query) radiusHolding(r *reference, fits []Fitted, n int) float64 {
	epsilon, _ := kept(q, cache.Job{Step: fitRadiusStep, On: r}, func() (float64, error) {
		largest, centre := -1.0, dist.Discretise(r.Distribution, n)
		for _, fit := range fits {
			if fit.Quality != nil && fit.W2 != nil {
				largest = max(largest, bounds.Between(centre, fit.Distribution))
			}
		}
		return largest, nil
	})
	return epsilon
}

// expertRadius returns the least radius at which every expert's VaR is possible.
func (q Query) expertRadius(b ball) (largest float64, err error) {
	b.Problem = new(bounds.Problem)
	for _, e := range q.Experts {
		if err := q.aim(&b, measure.ValueAtRisk{Alpha: e.Level}); err != nil {
			return 0, err
		}
		epsilon, ok := b.Reaching(q.fraction(e.VaR))
		if !ok {
			lower, upper := b.MomentBounds()
			return 0, fmt.Errorf("no distribution with this mean and sd has the expert's VaR of %g at %s; the moment bounds allow %.4g to %.4g", e.VaR, percent(e.Level), lower, upper)
		}
		largest = math.Max(largest, epsilon)
	}
	return largest, nil
}
