package book

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/series"
)

// faultError says that the assets and dates take in an unusable cell, and how to leave it out.
type faultError struct {
	fault     series.Fault
	name      string
	others    []string // the selected assets that have no fault on these dates
	hasOthers bool
	// from and to are the longest stretch of dates that has no fault. Either may be
	// nil, for the end that is already set.
	from, to *series.Date
	misprint bool // some fault is one
}

func (e faultError) Unwrap() error { return e.fault.Err }

func (e faultError) Error() string {
	ways := e.ways()
	if ways == "" {
		return e.fault.Err.Error()
	}
	return e.fault.Err.Error() + "; or " + ways
}

func (e faultError) ways() string {
	var ways, dates []string
	if e.hasOthers {
		ways = append(ways, "leave "+e.name+" out of --assets")
	}
	if e.from != nil {
		dates = append(dates, "--from "+flagValue(*e.from))
	}
	if e.to != nil {
		dates = append(dates, "--to "+flagValue(*e.to))
	}
	if dates != nil {
		ways = append(ways, "keep clear of it with "+strings.Join(dates, " and "))
	}
	return strings.Join(ways, ", or ")
}

// flagValue writes a date as one word.
func flagValue(d series.Date) string { return strings.Replace(d.String(), " ", "T", 1) }

// WayRound returns the assets that are free of faults, and else dates that are. There
// is none round a misprint, which should be corrected. The explorer finds this through an interface.
func (e faultError) WayRound() (assets []string, from, to *series.Date) {
	if e.misprint {
		return nil, nil, nil
	}
	return e.others, e.from, e.to
}

// CheckFaults reports an unusable cell that some asset's returns would need.
func (u *Universe) CheckFaults(assets []int) error {
	var e faultError
	var spoilt []series.Span
	common := u.Span
	for _, k := range assets {
		found := takenIn(u.Series(k), u.Span)
		if found != nil && spoilt == nil {
			e = faultError{fault: found[0], name: u.Names[k]}
		}
		e.misprint = e.misprint || slices.ContainsFunc(found, func(f series.Fault) bool { return f.Misprint })
		spoilt = append(spoilt, spoiltRows(u.Series(k), found)...)
		if found != nil {
			common = within(common, u.Series(k))
		}
	}
	if spoilt == nil {
		return nil
	}
	for k, name := range u.Names {
		if takenIn(u.Series(k), u.Span) == nil {
			e.others = append(e.others, name)
		}
	}
	e.hasOthers = e.others != nil
	e.from, e.to = clearDates(u.index.Panel.Dates, common, spoilt)
	return e
}

// takenIn returns the faults that lie in a span, or where its first return starts.
func takenIn(s *series.Series, span series.Span) (found []series.Fault) {
	for _, fault := range s.Faults {
		if fault.First < span.End && span.First < reach(s, fault) {
			found = append(found, fault)
		}
	}
	return found
}

// reach returns the end of the rows whose returns a fault spoils. The next price has none, as it would start there.
func reach(s *series.Series, fault series.Fault) int {
	next := slices.IndexFunc(s.Values[fault.End:], func(v float64) bool { return !math.IsNaN(v) })
	if next < 0 || s.Kind != series.Prices && s.Kind != series.Levels {
		return fault.End
	}
	return fault.End + next + 1
}

// within narrows a span to the history of a series that has faults, those included.
func within(span series.Span, s *series.Series) series.Span {
	first, last, _ := s.Extent()
	return series.Span{
		First: max(span.First, min(first, s.Faults[0].First)),
		End:   min(span.End, max(last+1, s.Faults[len(s.Faults)-1].End)),
	}
}

// clearDates returns the ends of the longest stretch of a span that no spoilt rows
// cut, where they differ from the span's own.
func clearDates(dates []series.Date, span series.Span, spoilt []series.Span) (from, to *series.Date) {
	const fewestRows = 2
	slices.SortFunc(spoilt, func(a, b series.Span) int { return a.First - b.First })
	var best series.Span
	start := span.First
	for _, next := range append(spoilt, series.Span{First: span.End}) {
		if min(next.First, span.End)-start > best.End-best.First {
			best = series.Span{First: start, End: min(next.First, span.End)}
		}
		start = max(start, next.End)
	}
	if dates == nil || best.End-best.First < fewestRows {
		return nil, nil
	}
	if best.First > span.First {
		from = new(dates[best.First])
	}
	if best.End < span.End {
		to = new(dates[best.End-1])
	}
	return from, to
}

// FaultNotes names the first unusable cell of each series in the panel, selected or not.
func FaultNotes(p *series.Panel) (notes []string) {
	more := 0
	for i := range p.Series {
		s := &p.Series[i]
		if s.Faults == nil {
			continue
		}
		if len(notes) == NamesInNote {
			more++
			continue
		}
		e := faultError{fault: s.Faults[0], name: s.Name, hasOthers: len(p.Series) > 1}
		e.from, e.to = clearDates(p.Dates, within(series.Span{End: p.Rows()}, s), spoiltRows(s, s.Faults))
		notes = append(notes, fmt.Sprintf("%s cannot be used whole: %v.", s.Name, e))
	}
	if more > 0 {
		notes = append(notes, fmt.Sprintf("Other series with such cells: %d.", more))
	}
	return notes
}

func spoiltRows(s *series.Series, faults []series.Fault) (spoilt []series.Span) {
	for _, fault := range faults {
		spoilt = append(spoilt, series.Span{First: fault.First, End: reach(s, fault)})
	}
	return spoilt
}
