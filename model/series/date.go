package series

import (
	"fmt"
	"slices"
	"time"
)

// Date is a local clock reading, in seconds from 1970-01-01 00:00.
type Date int64

// Day is the length of a day.
const Day Date = 86400

const (
	minute Date = 60
	hour        = 60 * minute
)

// NewDate returns midnight on the given day.
func NewDate(year, month, day int) Date {
	return Date(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix())
}

// Time returns the same clock reading in UTC.
func (d Date) Time() time.Time { return time.Unix(int64(d), 0).UTC() }

// Midnight returns the start of the day.
func (d Date) Midnight() Date { return d - (d%Day+Day)%Day }

// String gives the ISO date, with the time of day if there is one.
func (d Date) String() string {
	switch {
	case d%Day == 0:
		return d.Time().Format(time.DateOnly)
	case d%minute == 0:
		return d.Time().Format("2006-01-02 15:04")
	}
	return d.Time().Format(time.DateTime)
}

// MarshalText implements encoding.TextMarshaler.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// Spacing returns the median gap between ascending dates, or a day if there
// are too few.
func Spacing(dates []Date) Date {
	if len(dates) < 2 {
		return Day
	}
	const enough = 2000 // gaps to judge by
	gaps := make([]Date, min(len(dates)-1, enough))
	for i := range gaps {
		gaps[i] = dates[i+1] - dates[i]
	}
	slices.Sort(gaps)
	return gaps[(len(gaps)-1)/2]
}

// calendarPeriods gives the gaps that go by each name. Months differ in length,
// and holidays move a date by a few days.
var calendarPeriods = []struct {
	name              string
	shortest, longest Date
}{
	{name: "day", shortest: Day, longest: 5*Day - 1},
	{name: "week", shortest: 5 * Day, longest: 10*Day - 1},
	{name: "month", shortest: 27 * Day, longest: 34 * Day},
	{name: "quarter", shortest: 87 * Day, longest: 95 * Day},
	{name: "year", shortest: 360 * Day, longest: 370 * Day},
}

// Period names one step of the dates as a noun: "day", "month", "5-minute
// bar", or "row" for undated data.
func Period(dates []Date) string {
	if dates == nil {
		return "row"
	}
	gap := Spacing(dates)
	switch {
	case gap < minute:
		return fmt.Sprintf("%d-second bar", gap)
	case gap == hour:
		return "hour"
	case gap < Day && gap%hour == 0:
		return fmt.Sprintf("%d-hour bar", gap/hour)
	case gap < Day:
		return fmt.Sprintf("%d-minute bar", gap/minute)
	}
	for _, period := range calendarPeriods {
		if gap >= period.shortest && gap <= period.longest {
			return period.name
		}
	}
	return fmt.Sprintf("%d-day period", gap/Day)
}
