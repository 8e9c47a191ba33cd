package jsontable

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"time"

	"riskscope/model/spelling"
)

// withoutDateCall makes a Unix time of the "/Date(1710115200000)/" that .NET writes. One
// with an offset is left as it is, since its date would depend on that.
func withoutDateCall(text []byte) []byte {
	inside, opens := bytes.CutPrefix(text, []byte("/Date("))
	inside, closes := bytes.CutSuffix(inside, []byte(")/"))
	if !opens || !closes {
		return text
	}
	if _, err := strconv.ParseInt(string(inside), 10, 64); err != nil {
		return text
	}
	return inside
}

// A Unix time shows its unit by its size if it lies between these, in seconds: from 1973 to 2128.
const earliestPlain, latestPlain = 1e8, 5e9

// earlyUnit returns the ticks in a second, for Unix times of which some are before 1973
// and so do not show their unit. For any other dates it returns 0.
func (d document) earlyUnit(dates []value) int64 {
	var least, largest, widestStep, before int64
	for row, date := range dates {
		ticks, err := strconv.ParseInt(string(d.text(date)), 10, 64)
		if err != nil {
			return 0
		}
		if row == 0 {
			least = ticks
			before = ticks
		}
		least = min(least, ticks)
		largest = max(largest, ticks, -ticks)
		widestStep = max(widestStep, ticks-before, before-ticks)
		before = ticks
	}
	unit := int64(1)
	for largest/unit >= latestPlain {
		unit *= 1000
	}
	// A leap to 1970 is a date that is missing, or in another unit.
	leaps := least >= 0 && widestStep > largest/2
	if largest < earliestPlain || least/unit >= earliestPlain || leaps || areCalendarDigits(least, largest) {
		return 0
	}
	return unit
}

// areCalendarDigits reports numbers such as 20240311093000.
func areCalendarDigits(numbers ...int64) bool {
	return !slices.ContainsFunc(numbers, func(n int64) bool {
		_, form := spelling.NumericDate(strconv.AppendInt(nil, n, 10))
		return !strings.HasPrefix(form, "YYYY")
	})
}

func spellInstant(ticks []byte, unit int64) []byte {
	count, _ := strconv.ParseInt(string(ticks), 10, 64) // earlyUnit has read it
	return time.Unix(count/unit, 0).UTC().AppendFormat(nil, time.RFC3339)
}
