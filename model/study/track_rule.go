package study

import (
	"cmp"
	"fmt"

	"riskscope/model/bounds"
	"riskscope/model/internal/track"
)

// pastRule carries the scenario's ball back to past windows.
type pastRule struct {
	radius func(track.Period) float64
	// mean and sd are the ranges in today's standard deviations, the mean's from today's mean. Both may be nil.
	mean, sd *bounds.Interval
	notes    []string
}

func (q Query) pastRule(p *trackPlan) (rule pastRule, err error) {
	switch coverageAlone := resamples(q.values()) && !hasOpinions(q.values()); {
	case q.Radius == ByEpsilon:
		rule.radius = func(track.Period) float64 { return q.Epsilon }
	case q.Radius == ByEvidence && coverageAlone:
		radii, err := q.pastRadii(p)
		if err != nil {
			return rule, err
		}
		rule.radius = func(period track.Period) float64 { return radii[period.Index] }
		rule.notes = []string{"In the record, each window's δ covers that share of its own resamples."}
	default:
		delta, err := q.delta()
		if err != nil {
			return rule, err
		}
		rule.radius = func(period track.Period) float64 { return period.Epsilon(delta) }
		if q.Radius == ByEvidence {
			rule.notes = []string{fmt.Sprintf("The record gives every window today's δ of %.3g.", delta)}
		}
	}
	err = q.carryRanges(&rule)
	return rule, err
}

// carryRanges restates any mean and sd ranges in units that suit every window.
func (q Query) carryRanges(rule *pastRule) error {
	if q.MeanRange == nil && q.SDRange == nil {
		return nil
	}
	b, err := q.problem()
	if err != nil {
		return err
	}
	today := b.centre.prepared
	mean := cmp.Or(q.MeanRange, &bounds.Interval{Low: today.Mean, High: today.Mean})
	sd := cmp.Or(q.SDRange, &bounds.Interval{Low: today.SD, High: today.SD})
	rule.mean = &bounds.Interval{Low: (mean.Low - today.Mean) / today.SD, High: (mean.High - today.Mean) / today.SD}
	rule.sd = &bounds.Interval{Low: sd.Low / today.SD, High: sd.High / today.SD}
	rule.notes = append(rule.notes, "In the record, the mean and sd ranges are scaled to each window's mean and sd.")
	return nil
}

// bound returns a period's range.
func (r pastRule) bound(p track.Period) (within Range, err error) {
	least := 0.0
	if c := p.Centre; r.sd != nil && c.SD > 0 {
		mean := bounds.Interval{Low: c.Mean + c.SD*r.mean.Low, High: c.Mean + c.SD*r.mean.High}
		least, err = p.Widen(mean, bounds.Interval{Low: c.SD * r.sd.Low, High: c.SD * r.sd.High})
		if err != nil {
			return Range{}, err
		}
	}
	within.Lower, within.Upper = p.Range(max(least, r.radius(p)))
	return within, nil
}
