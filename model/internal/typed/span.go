package typed

import (
	"regexp"
	"strconv"
	"strings"

	"riskscope/model/spelling"
)

// Span is a length of time, such as 10d or 3y. The zero Span is none.
type Span struct {
	Length float64
	Unit   Unit
}

// Unit is a unit of time, as it is written after a Span's length.
type Unit string

// The units of a Span.
const (
	Minutes  Unit = "min"
	Hours    Unit = "h"
	Days     Unit = "d"
	Weeks    Unit = "w"
	Months   Unit = "mo"
	Quarters Unit = "q"
	Years    Unit = "y"
	// bareM is months, unless the data is so fine that it may be minutes.
	bareM Unit = "m"
)

// unitWords are in the singular.
var unitWords = map[string]Unit{
	"min": Minutes, "minute": Minutes,
	"h": Hours, "hr": Hours, "hour": Hours,
	"d": Days, "day": Days,
	"w": Weeks, "wk": Weeks, "week": Weeks,
	"m": bareM, "mo": Months, "mth": Months, "month": Months,
	"q": Quarters, "quarter": Quarters,
	"y": Years, "yr": Years, "year": Years,
}

var spanShape = regexp.MustCompile(`^(?:last )?([1-9]\d{0,5}(?:[.,]\d\d?)?|0[.,]\d\d?)[ -]?([a-z]+?)s?$`)

// ReadSpan reads 10d, 3y, 1.5 years or last 6 months.
func ReadSpan(text string) (Span, bool) {
	parts := spanShape.FindStringSubmatch(strings.ToLower(text))
	if parts == nil {
		return Span{}, false
	}
	length, _ := spelling.Typed(parts[1]) // it has the shape of a number
	unit, known := unitWords[parts[2]]
	isShareOfMillion := unit == bareM && length < 1
	return Span{Length: length, Unit: unit}, known && length > 0 && !isShareOfMillion
}

// String writes the span as ReadSpan reads it.
func (s Span) String() string { return strconv.FormatFloat(s.Length, 'f', -1, 64) + string(s.Unit) }
