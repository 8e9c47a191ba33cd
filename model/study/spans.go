package study

import (
	"cmp"
	"fmt"

	"riskscope/model/internal/scenario"
	"riskscope/model/internal/typed"
	"riskscope/model/series"
)

// A span such as 10d or 3y means nothing without data. It waits in Scenario.Spans, and a Query
// turns it into a count of periods or a date. A span that is left there does not fit the data.

// orSpan lets a value be typed as a span of time.
func (v value) orSpan(field func(*Scenario) *typed.Span) value {
	plain := v
	v.get = func(s Scenario) string {
		if span := *field(&s); span != (typed.Span{}) {
			return span.String()
		}
		return plain.get(s)
	}
	v.set = func(s *Scenario, text string) error {
		if span, ok := typed.ReadSpan(text); ok {
			*field(s) = span
			return nil
		}
		*field(s) = typed.Span{}
		if err := plain.set(s, text); err != nil {
			return fmt.Errorf("%w; a span such as 10d or 3y will do too", err)
		}
		return nil
	}
	return v
}

func (s Scenario) hasSpans() bool { return s.Spans != scenario.Spans{} }

// settled returns the query with its spans turned into counts and dates, if they all fit the data.
func (q Query) settled() Query {
	if !q.hasSpans() {
		return q
	}
	if s, err := q.withoutSpans(); err == nil {
		q.Scenario = s
	}
	return q
}

// checkSpans says why a span is left.
func (q Query) checkSpans() error {
	if !q.hasSpans() {
		return nil
	}
	_, err := q.withoutSpans()
	return err
}

func (q Query) withoutSpans() (Scenario, error) {
	spans := q.Spans
	q.Spans = scenario.Spans{}
	if spans.From != (typed.Span{}) {
		q.From = nil
	}
	dates, err := q.calendar()
	if err != nil {
		return q.Scenario, err
	}
	if spans.From != (typed.Span{}) {
		start, err := spans.From.Start(dates)
		if err != nil {
			return q.Scenario, fmt.Errorf("from: %w", err)
		}
		q.From = &start
	}
	counts := []spanCount{
		{name: "horizon", span: spans.Horizon, field: &q.Horizon, least: 1, most: mostHorizon},
		{name: "window", span: spans.Window, field: &q.Window, least: shortestWindow, most: mostDays},
		{name: "refit", span: spans.Refit, field: &q.Refit, least: 1, most: mostDays},
	}
	for _, count := range counts {
		err = cmp.Or(err, count.settle(dates))
	}
	return q.Scenario, err
}

// calendar returns the dates of the portfolio's returns, or of the data if the weights make no portfolio.
func (q Query) calendar() ([]series.Date, error) {
	u, err := q.universe()
	if err != nil {
		return nil, err
	}
	q.Shock = nil // it adds a date
	if h, err := q.holding(1); err == nil {
		return h.Dates, nil
	}
	if dates := q.Panel().Dates; dates != nil {
		return dates[u.Span.First:u.Span.End], nil
	}
	return nil, nil
}

// spanCount is a count of periods that may have been typed as a span.
type spanCount struct {
	name        string
	span        typed.Span
	field       *int
	least, most int
}

func (c spanCount) settle(dates []series.Date) error {
	if c.span == (typed.Span{}) {
		return nil
	}
	count, err := c.span.Periods(dates)
	if err != nil {
		return fmt.Errorf("%s: %w", c.name, err)
	}
	if count < c.least || count > c.most {
		return fmt.Errorf("%s: %s comes to %d of the data's %ss; give from %d to %d",
			c.name, c.span, count, series.Period(dates), c.least, c.most)
	}
	*c.field = count
	return nil
}
