package study

import (
	"cmp"
	"errors"
	"fmt"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/scenario"
	"riskscope/model/measure"
)

// AskEvidence is the Question of Evidence.
var AskEvidence = Question{
	reads: problemReads.And(expertReads, resamplingStep.Reads, pastReads, sizeReads).With("coverage concentration"),
}

var (
	resamplingStep = cache.NewStep("seed")
	fitRadiusStep  = cache.NewStep("")

	expertReads = scenario.Settings("notional").When(hasExperts).With("expert")
)

func hasExperts(v *scenario.Values) bool { return v.Experts != nil && needsData(v) }

// resamples reports that the radius is to cover resamples. With a
// concentration constant, the coverage is the formula's 1 − β instead.
func resamples(v *scenario.Values) bool { return v.Coverage > 0 && v.Concentration == 0 }

// Mark is a radius that some evidence supports.
type Mark struct {
	// Source is experts, sample, concentration, record or models.
	Source  string  `json:"source"`
	Delta   float64 `json:"delta"`
	Epsilon float64 `json:"epsilon"`
	Range
}

// Evidence returns the radii that experts, the sample's size, the track record and the
// fitted models call for. While some are pending it returns the others and ErrPending.
func (q Query) Evidence() ([]Mark, error) {
	b, err := q.problem()
	if err != nil {
		return nil, err
	}
	marks, err := q.expertMarks(b)
	if err != nil {
		return nil, err
	}
	hasSample := b.holding != nil
	ofSample, pending := q.sampleMarks(b, hasSample)
	marks = append(marks, ofSample...)
	if !hasSample {
		return marks, nil
	}
	delta, err := q.ShapeDelta()
	if cache.IsPassing(err) { // any other error only means that the record is too short for a mark
		pending = cmp.Or(pending, err)
	}
	if delta != nil {
		marks = append(marks, q.mark(b, "record", b.Epsilon(*delta)))
	}
	fits, err := q.fits(b.holding, true)
	if cache.IsPassing(err) {
		return marks, err
	}
	if epsilon := q.radiusHolding(b, fits); epsilon >= 0 {
		marks = append(marks, q.mark(b, "models", epsilon))
	}
	return marks, pending
}

func (q Query) mark(b ball, source string, epsilon float64) Mark {
	p := b.point(q.Alpha, max(epsilon, b.least))
	return Mark{Source: source, Delta: p.Delta, Epsilon: p.Epsilon, Range: p.Range}
}

// expertMarks returns the experts' mark, if there are any. It also refuses resampling where there is no sample.
func (q Query) expertMarks(b ball) (marks []Mark, err error) {
	if hasOpinions(q.values()) {
		epsilon, err := q.expertRadius(b)
		if err != nil {
			return nil, err
		}
		marks = []Mark{q.mark(b, "experts", epsilon)}
	}
	if b.holding == nil && resamples(q.values()) {
		return nil, errors.New("coverage needs a sample to draw from; use a reference that is fitted to data, " +
			"or give concentration and size as well")
	}
	return marks, nil
}

// sampleMarks returns the marks for the sample's size: the bootstrap's if it is
// wanted, and the formula's if it has a constant. The error is the bootstrap's.
func (q Query) sampleMarks(b ball, bootstrap bool) (marks []Mark, err error) {
	coverage := cmp.Or(q.Coverage, usualCoverage)
	var radii dist.Sample
	if bootstrap {
		radii, err = q.resampledRadii(b.holding)
	}
	if bootstrap && err == nil {
		marks = append(marks, q.mark(b, "sample", radii.Quantile(coverage)))
	}
	if q.Concentration > 0 {
		marks = append(marks, q.concentrationMark(b, q.Concentration, coverage, q.sizeBehind(b)))
	}
	return marks, err
}

// resampledRadii returns the distribution of W₂²(sample, resample).
func (q Query) resampledRadii(h *holding) (dist.Sample, error) {
	const (
		fewest, most = 100, 1000 // resamples
		mostValues   = 50_000_000
	)
	job := cache.Job{Step: resamplingStep, On: h, Title: "resampling", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (dist.Sample, error) {
		count := max(fewest, min(most, mostValues/len(h.Sample)))
		return bounds.Bootstrap(q.ctx, h.Sample, count, q.Seed, progress)
	})
}

// radiusHolding returns the least radius that holds every fit to the ball's sample, or −1 if none has a variance.
func (q Query) radiusHolding(b ball, fits []Fitted) float64 {
	return sure(q, cache.Job{Step: fitRadiusStep, On: b.centre}, func() float64 {
		largest := -1.0
		centre := dist.Discretise(b.centre.Distribution, len(b.holding.Sample))
		for _, fit := range fits {
			if fit.Quality != nil && fit.W2 != nil {
				largest = max(largest, bounds.Between(centre, fit.Distribution))
			}
		}
		return largest
	})
}

// expertRadius returns the least radius at which every expert's VaR is possible.
func (q Query) expertRadius(b ball) (largest float64, err error) {
	b.Problem = new(bounds.Problem)
	for _, e := range q.Experts {
		if err := q.aim(&b, measure.ValueAtRisk{Alpha: e.Level}); err != nil {
			return 0, err
		}
		figure, err := q.fraction(b, e.VaR)
		if err != nil {
			return 0, fmt.Errorf("expert: %w", err)
		}
		epsilon, ok := b.Reaching(figure)
		if !ok {
			lower, upper := b.MomentBounds()
			return 0, fmt.Errorf("no distribution with this mean and sd has the expert's VaR of %g at %s; "+
				"the moment bounds allow %.4g to %.4g%s", e.VaR, percent(e.Level), lower, upper, q.expertHint(b))
		}
		largest = max(largest, epsilon)
	}
	ofMargins, err := q.marginRadius(b, q.Margins)
	return max(largest, ofMargins), err
}

// marginRadius returns the least radius at which the VaR can reach both ends of every margin.
func (q Query) marginRadius(b ball, margins []Margin) (largest float64, err error) {
	b.Problem = new(bounds.Problem)
	for _, m := range margins {
		if err := q.aim(&b, measure.ValueAtRisk{Alpha: m.Level}); err != nil {
			return 0, err
		}
		for _, figure := range []float64{b.Value * (1 - m.Share), b.Value * (1 + m.Share)} {
			epsilon, ok := b.Reaching(figure)
			if !ok {
				lower, upper := b.MomentBounds()
				return 0, fmt.Errorf("±%s of the VaR at %s reaches %.4g, "+
					"but this mean and sd allow only %.4g to %.4g; give a smaller margin",
					percent(m.Share), percent(m.Level), figure, lower, upper)
			}
			largest = max(largest, epsilon)
		}
	}
	return largest, nil
}
