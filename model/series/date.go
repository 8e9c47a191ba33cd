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
	case d%60 == 0:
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
	gaps := make([]Date, min(len(dates)-1, 2000))
	for i := range gaps {
		gaps[i] = dates[i+1] - dates[i]
	}
	slices.Sort(gaps)
	return gaps[(len(gaps)-1)/2]
}

// Period names one step of the dates as a noun: "day", "month", "5-minute
// bar", or "row" for undated data.
func Period(dates []Date) string {
	if dates == nil {
		return "row"
	}
	switch gap := Spacing(dates); {
	case gap < 60:
		return fmt.Sprintf("%d-second bar", gap)
	case gap == 3600:
		return "hour"
	case gap < Day && gap%3600 == 0:
		return fmt.Sprintf("%d-hour bar", gap/3600)
	case gap < Day:
		return fmt.Sprintf("%d-minute bar", gap/60)
	case gap < 5*Day:
		return "day"
	case gap < 10*Day:
		return "week"
	case gap >= 27*Day && gap <= 34*Day:
		return "month"
	case gap >= 87*Day && gap <= 95*Day:
		return "quarter"
	case gap >= 360*Day && gap <= 370*Day:
		return "year"
	default:
		return fmt.Sprintf("%d-day period", gap/Day)
	}
}
