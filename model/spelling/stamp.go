package spelling

import (
	"time"

	"riskscope/model/series"
)

// Stamp is a date and time as it was written, before the order of its day, month
// and year is known.
type Stamp struct {
	parts     [3]int16
	fullYear  place // the part that has four digits
	monthName place // the part that is a month's name
	seconds   int32 // since midnight
}

// place says which part of a date is meant.
type place int8

const (
	nowhere place = iota
	first
	second
	third
)

// fixed returns a stamp whose order is not in doubt.
func fixed(year, month, day int) Stamp {
	return Stamp{parts: [3]int16{int16(year), int16(month), int16(day)}, fullYear: first}
}

// At returns the stamp with another time of day, in seconds since midnight.
func (s Stamp) At(seconds int) Stamp {
	s.seconds = int32(seconds)
	return s
}

// Settled reports that the stamp leads with a year of four digits or was written
// without a day, so that it reads the same in any order.
func (s Stamp) Settled() bool { return s.fullYear == first }

// ShortYear reports that the year has two digits, and the latest year that such
// a one is taken for.
func (s Stamp) ShortYear() (latest int, short bool) { return latestYear, s.fullYear == nowhere }

var latestYear = time.Now().Year() + 1

// century completes a two-digit year to the latest that is not past next year.
func century(year int) int {
	if 2000+year > latestYear {
		return 1900 + year
	}
	return 2000 + year
}

// In returns the date under the order "dmy", "mdy" or "ymd", if it is a real one.
// Where the text itself shows its order, as "March 13, 2024" does, that holds.
func (s Stamp) In(order string) (series.Date, bool) {
	var yearAt, monthAt, dayAt place
	switch s.orderOr(order) {
	case "dmy":
		dayAt, monthAt, yearAt = first, second, third
	case "mdy":
		monthAt, dayAt, yearAt = first, second, third
	case "ymd":
		yearAt, monthAt, dayAt = first, second, third
	default:
		return 0, false
	}
	if !s.fullYear.allows(yearAt) || !s.monthName.allows(monthAt) {
		return 0, false
	}
	year, month, day := s.part(yearAt), s.part(monthAt), s.part(dayAt)
	if s.fullYear == nowhere {
		year = century(year)
	}
	midnight := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if year < 1000 || month < 1 || month > 12 || midnight.Day() != day { // time.Date makes March of 31 February
		return 0, false
	}
	return series.Date(midnight.Unix()) + series.Date(s.seconds), true
}

// orderOr returns the order that the stamp itself shows, or else the given one.
func (s Stamp) orderOr(order string) string {
	switch {
	case s.fullYear == first:
		return "ymd"
	case s.monthName == first:
		return "mdy"
	case s.monthName == second && s.fullYear == third:
		return "dmy"
	}
	return order
}

func (s Stamp) part(at place) int { return int(s.parts[at-first]) }

// allows reports that a place is either unknown or the expected one.
func (p place) allows(expected place) bool { return p == nowhere || p == expected }
