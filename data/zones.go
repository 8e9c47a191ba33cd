package data

import (
	"slices"

	"riskscope/data/internal/clock"
	"riskscope/model/series"
)

// shareClock makes the parts join on the instant: if their local times disagree,
// it puts them in UTC. It returns the instants of the joined dates, if all are known.
func shareClock(parts []part) (instants []series.Date, notes []string) {
	var local []series.Date
	var zoneless []string
	for _, p := range parts {
		if p.Instants != nil {
			local = append(local, p.Dates...)
			instants = append(instants, p.Instants...)
		} else if p.Dates != nil && series.Spacing(p.Dates) < series.Day {
			zoneless = append(zoneless, p.Name)
		}
	}
	if instants == nil {
		return nil, nil
	}
	if !clock.Agree(local, instants) {
		for _, p := range parts {
			if p.Instants != nil {
				p.Dates = p.Instants
			}
		}
		notes = append(notes,
			"The series are in different time zones, so they join on the instant, and times are in UTC.")
	}
	if zoneless != nil {
		notes = append(notes, "The times of "+series.List(zoneless, 5)+" have no known time zone, "+
			"so they join as written; if they are not on the others' clock, add their offset.")
	}
	if slices.ContainsFunc(parts, func(p part) bool { return p.Instants == nil }) {
		return nil, notes
	}
	slices.Sort(instants)
	return slices.Compact(instants), notes
}
