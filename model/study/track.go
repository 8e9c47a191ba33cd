package study

import (
	"errors"
	"fmt"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/track"
)

// AskTrack is the Question of Track.
var AskTrack = Question{reads: pastReads.And(ballReads.When(needsData))}

var trackStep = &cache.Step{Reads: ballReads}

// Track is what the range has been worth: past ranges, each beside the measure on the losses that followed.
type Track struct {
	Periods int `json:"periods"`
	// Each range rests on Window losses, and is judged on the next Ahead.
	Window int `json:"window"`
	Ahead  int `json:"ahead"`
	// These are shares of the periods. InsideRescaled moves the later losses to the window's mean and sd.
	Inside         float64 `json:"inside"`
	Above          float64 `json:"above"`
	InsideRescaled float64 `json:"inside_rescaled"`
	// These two and Inside sum to 1.
	MissedVolatility float64 `json:"missed_volatility"`
	MissedShape      float64 `json:"missed_shape"`
	// VolatilityRatio holds the 0.05 and 0.95 quantiles of the later sd over the window's.
	VolatilityRatio [2]float64    `json:"volatility_ratio"`
	History         []TrackPeriod `json:"history"`

	Scope Scope    `json:"-"`
	Notes []string `json:"-"`
}

// TrackPeriod is one past range, and what then happened.
type TrackPeriod struct {
	// Day is the window's last, among the Scope's, and Date its name.
	Day       int     `json:"-"`
	Date      string  `json:"date"`
	Reference float64 `json:"reference"`
	Range
	Later    float64      `json:"later"`
	Rescaled float64      `json:"rescaled"`
	Outcome  TrackOutcome `json:"outcome"`
}

// TrackOutcome says whether a range held the later figure, or why it did not.
type TrackOutcome string

// The outcomes. A miss is through volatility if the range holds the rescaled figure, and otherwise through shape.
const (
	TrackInside     TrackOutcome = "inside"
	TrackVolatility TrackOutcome = "volatility"
	TrackShape      TrackOutcome = "shape"
)

// Track returns the record of the range at the radius in force.
func (q Query) Track() (Track, error) {
	const mostLossesInAFrame = 10_000
	p, err := q.trackPlan()
	if err != nil {
		return Track{}, err
	}
	history, err := q.history(p)
	if err != nil {
		return Track{}, err
	}
	rule, err := q.pastRule(p)
	if err != nil {
		return Track{}, err
	}
	isLong := len(p.holding.Losses) > mostLossesInAFrame
	job := cache.Job{Step: trackStep, On: p, Title: "bounding past windows", Heavy: isLong}
	t, err := slow(q, job, func(q Query, progress func(float64)) (Track, error) {
		var sum tally
		if err := history.Each(q.ctx, progress, func(period track.Period) error {
			return sum.add(period, rule, p)
		}); err != nil {
			return Track{}, err
		}
		return sum.result(p.plan)
	})
	t.Scope = q.scope(p.holding)
	t.Notes = notes(q.pastNotes(p), rule.notes)
	return t, err
}

// tally gathers the periods of a track record.
type tally struct {
	history []TrackPeriod
	ratios  []float64

	outcomes              map[TrackOutcome]int
	above, insideRescaled int
}

func (t *tally) add(period track.Period, rule pastRule, p *trackPlan) error {
	const rounding = 1e-12 // of a bound, as a share of the figure
	within, err := rule.bound(period)
	if err != nil {
		return err
	}
	slack := rounding * max(period.Value, -period.Value)
	holds := func(figure float64) bool { return within.Lower-slack <= figure && figure <= within.Upper+slack }
	outcome := TrackShape
	switch {
	case holds(period.Later):
		outcome = TrackInside
	case holds(period.Rescaled):
		outcome = TrackVolatility
	}
	if t.outcomes == nil {
		t.outcomes = map[TrackOutcome]int{}
	}
	t.outcomes[outcome]++
	if period.Later > within.Upper+slack {
		t.above++
	}
	if holds(period.Rescaled) {
		t.insideRescaled++
	}
	if period.Centre.SD > 0 {
		t.ratios = append(t.ratios, period.LaterSD/period.Centre.SD)
	}
	day := p.plan.Origins[period.Index] - 1
	t.history = append(t.history, TrackPeriod{
		Day:       day,
		Date:      Scope{Dates: p.holding.Dates}.When(day),
		Reference: period.Value,
		Range:     within,
		Later:     period.Later,
		Rescaled:  period.Rescaled,
		Outcome:   outcome,
	})
	return nil
}

func (t *tally) result(plan track.Plan) (Track, error) {
	const tail = 0.05
	if t.ratios == nil {
		return Track{}, errors.New("the losses vary in no past window, so there is no track record; use other data")
	}
	share := func(count int) float64 { return float64(count) / float64(len(t.history)) }
	ratios := dist.NewSample(t.ratios)
	return Track{
		Periods:          len(t.history),
		Window:           plan.Window,
		Ahead:            plan.Ahead,
		Inside:           share(t.outcomes[TrackInside]),
		Above:            share(t.above),
		InsideRescaled:   share(t.insideRescaled),
		MissedVolatility: share(t.outcomes[TrackVolatility]),
		MissedShape:      share(t.outcomes[TrackShape]),
		VolatilityRatio:  [2]float64{ratios.Quantile(tail), ratios.Quantile(1 - tail)},
		History:          t.history,
	}, nil
}

// pastNotes says how much the record can bear.
func (q Query) pastNotes(p *trackPlan) []string {
	remarks := q.windowNotes(p.plan.Window, p.holding.Period)
	remarks = append(remarks, fmt.Sprintf(
		"The record's periods overlap, so its shares are rough: of their %d-%s stretches, only %d fit end to end.",
		p.plan.Ahead, p.holding.Period, p.plan.Separate()))
	if lost := len(p.plan.Origins) - p.periods(); lost > 0 {
		remarks = append(remarks, fmt.Sprintf(
			"The record leaves out %d of its windows, in which the %s reference has no fit with a standard deviation.",
			lost, q.Reference))
	}
	return remarks
}

// SDRange returns a standard deviation times the record's volatility ratios, stretched to hold that sd itself.
func (t Track) SDRange(sd float64) bounds.Interval {
	return bounds.Interval{Low: sd * min(1, t.VolatilityRatio[0]), High: sd * max(1, t.VolatilityRatio[1])}
}
