package clock

import (
	"time"

	"riskscope/model/series"
)

// Evenings sums up one asset's stamps, to tell whether they are local midnights
// that were written in UTC: Monday's bar in Paris then reads Sunday 23:00.
type Evenings struct {
	count     int
	midnights int
	// eves counts the stamps at a time that is midnight somewhere further east.
	eves, lastHour int
	// evening and night count those from 18:00 and from 21:00.
	evening, night   int
	fridays, sundays int
}

// Add takes in one stamp.
func (e *Evenings) Add(stamp series.Date) {
	const sydney, delhi = 13 * hour, 18*hour + 30*minute
	e.count++
	clock := stamp - stamp.Midnight()
	if clock == 0 {
		e.midnights++
		return
	}
	if clock >= sydney && clock%hour == 0 || clock == delhi {
		e.eves++
	}
	if clock == 23*hour {
		e.lastHour++
	}
	if clock >= 18*hour {
		e.evening++
	}
	if clock >= 21*hour {
		e.night++
	}
	if weekday := stamp.Time().Weekday(); weekday == time.Friday {
		e.fridays++
	} else if weekday == time.Sunday {
		e.sundays++
	}
}

// AreEves reports stamps that belong to the next day: their weeks run from Sunday
// to Thursday, or they change between 00:00 and 23:00 as London's midnight does.
func (e *Evenings) AreEves() bool {
	const rarely = 10
	fromSunday := e.sundays > rarely*e.fridays
	london := e.midnights > 1 && e.lastHour > 1 && e.lastHour == e.eves && e.sundays > 0
	return e.eves+e.midnights == e.count && (fromSunday || london)
}

// MayBeEves reports stamps that are all a few hours before midnight. In weeks
// that end on Friday they must be later than New York's close.
func (e *Evenings) MayBeEves() bool {
	toFriday := e.fridays > 0 && e.sundays == 0
	return e.night == e.count || e.evening == e.count && !toFriday
}
