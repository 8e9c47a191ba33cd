package study

import (
	"cmp"
	"slices"

	"riskscope/model/internal/typed"
	"riskscope/model/series"
)

// historySettings choose the assets and dates, and turn prices into returns.
var historySettings = []Setting{
	{
		Name:  "assets",
		Label: "assets",
		Usage: "the assets to use, as A,B",
		Help:  "Only these assets are used, in the order given. Leave it empty for all of them.",
		value: names(func(s *Scenario) *[]string { return &s.Assets }),
		show:  func(q Query) string { return cmp.Or(joinList(q.Assets), "all") },
	},
	{
		Name:  "from",
		Label: "from",
		Usage: "the first date, as 2008-09-15, 2008-09 or 2008; 3y is the last three years",
		Help:  dateRangeHelp,
		value: firstDate.value().orSpan(func(s *Scenario) *typed.Span { return &s.Spans.From }),
		show:  firstDate.show,
	},
	{
		Name:  "to",
		Label: "to",
		Usage: "the last date, as 2008-09-15, 2008-09 or 2008",
		Help:  dateRangeHelp,
		value: lastDate.value(),
		show:  lastDate.show,
	},
	{
		Name:  "returns",
		Label: "returns",
		Usage: "how prices become returns",
		Help: "Simple returns add up across a portfolio, and log returns across time. " +
			"With log, returns in a file are taken to be log returns; with simple, those named so are converted.",
		Formula: "simple: Pₜ/Pₜ₋₁ − 1    log: log(Pₜ/Pₜ₋₁)",
		Choices: []string{"simple", "log"},
		value:   either(func(s *Scenario) *bool { return &s.LogReturns }, "simple", "log"),
	},
}

const dateRangeHelp = "Returns are selected by their date, with both ends included. " +
	"The first return may use a price from before the range."

// dateLimit is one end of the range of dates.
type dateLimit struct {
	field func(*Scenario) **series.Date
	last  bool
}

var (
	firstDate = dateLimit{field: func(s *Scenario) **series.Date { return &s.From }}
	lastDate  = dateLimit{field: func(s *Scenario) **series.Date { return &s.To }, last: true}
)

func (l dateLimit) value() value {
	read := parseFirstDay
	if l.last {
		read = parseLastDay
	}
	return optional(l.field, series.Date.String, read).stepped(l.step)
}

// row returns the panel's row at which the limit stands.
func (l dateLimit) row(q Query) int {
	dates := q.Panel().Dates
	switch date := *l.field(&q.Scenario); {
	case date != nil:
		i, _ := slices.BinarySearch(dates, *date)
		return min(i, len(dates)-1)
	case l.last:
		return len(dates) - 1
	}
	return 0
}

// step moves the limit through the history, and clears it when it reaches its own end.
func (l dateLimit) step(q Query, by int) string {
	const stepsAcross = 120
	dates := q.Panel().Dates
	to := l.row(q) + by*max(1, len(dates)/stepsAcross)
	atOwnEnd := to <= 0
	if l.last {
		atOwnEnd = to >= len(dates)-1
	}
	if dates == nil || atOwnEnd {
		return ""
	}
	return dates[max(0, min(len(dates)-1, to))].String()
}

func (l dateLimit) show(q Query) string {
	switch date := *l.field(&q.Scenario); {
	case date != nil:
		return date.String()
	case q.Panel().Dates == nil:
		return "undated"
	}
	return q.Panel().Dates[l.row(q)].String()
}
