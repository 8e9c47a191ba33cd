package spelling

import (
	"math"
	"time"
)

// NumericDate reads a date that is written as one number, and names its form:
// "YYYYMMDD", "YYYYMM", "YYYY.MM", "years", "YYYYMMDDhhmmss", "Excel serial numbers"
// or "Unix time, in UTC". The form is empty if the number is no date. Many a price
// has one of these forms too, so the caller must have reason to expect a date.
func NumericDate(text []byte) (s Stamp, form string) {
	value, percent, ok := Number(text, '.')
	if !ok {
		value, percent, ok = Number(text, ',')
	}
	if !ok || percent {
		return Stamp{}, ""
	}
	if value > 0 && value < 1e14 && value == math.Trunc(value) {
		n := int64(value)
		if hasTimeOfDay(n) {
			return dateAndTime(n)
		}
		s, form = calendarDigits(n)
	} else {
		s, form = decimalMonth(value)
	}
	if form != "" {
		return s, form
	}
	return sinceEpoch(value)
}

// plausible reports a number YYYYMMDD in the years 1700 to 2199.
func plausible(ymd int64) bool {
	if ymd < 1700_01_01 || ymd > 2199_12_31 {
		return false
	}
	_, month, day := pairs(int(ymd))
	return month >= 1 && month <= 12 && day >= 1 && day <= 31
}

// calendarDigits reads the digits of a day, a month or a year.
func calendarDigits(n int64) (s Stamp, form string) {
	switch {
	case plausible(n):
		return fixed(pairs(int(n))), "YYYYMMDD"
	case plausible(n*100 + 1):
		return fixed(pairs(int(n*100 + 1))), "YYYYMM"
	case plausible(n*10000 + 101):
		return fixed(int(n), 1, 1), "years"
	}
	return Stamp{}, ""
}

// decimalMonth reads 2019.01 as January. A spreadsheet drops the last zero, so 2019.1 is October.
func decimalMonth(value float64) (s Stamp, form string) {
	const slack = 1e-6 // for a binary fraction that was written out in full
	digits := math.Round(100 * value)
	if value < 0 || value > 9999 || math.Abs(100*value-digits) > slack {
		return Stamp{}, ""
	}
	firstDay := int64(digits)*100 + 1
	if !plausible(firstDay) {
		return Stamp{}, ""
	}
	return fixed(pairs(int(firstDay))), "YYYY.MM"
}

// hasTimeOfDay reports a plausible date that is followed by four digits or six.
func hasTimeOfDay(n int64) bool { return plausible(n/1e4) || plausible(n/1e6) }

func dateAndTime(n int64) (s Stamp, form string) {
	if plausible(n / 1e4) { // it has no seconds
		n *= 100
	}
	seconds, ok := compactClock(int(n % 1e6))
	if !ok {
		return Stamp{}, ""
	}
	return fixed(pairs(int(n / 1e6))).At(seconds), "YYYYMMDDhhmmss"
}

// sinceEpoch reads Excel's count of days, for the years 1927 to 2118, or Unix
// time in seconds, milliseconds, microseconds or nanoseconds, for 1973 to 2128.
func sinceEpoch(value float64) (s Stamp, form string) {
	const (
		unixSerial = 25569 // Excel's number for 1 January 1970
		slack      = 1e-3  // of a second, for what the divisions round away
	)
	switch {
	case value >= 10000 && value < 80000:
		return fromUnix(math.Round((value - unixSerial) * 86400)), "Excel serial numbers"
	case value >= 1e8 && value < 5e18:
		for value >= 5e9 {
			value /= 1000
		}
		return fromUnix(value + slack), "Unix time, in UTC"
	}
	return Stamp{}, ""
}

func fromUnix(seconds float64) Stamp {
	t := time.Unix(int64(seconds), 0).UTC()
	return fixed(t.Year(), int(t.Month()), t.Day()).At(sinceMidnight(t.Clock()))
}
