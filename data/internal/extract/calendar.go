package extract

import (
	"regexp"
	"slices"
	"sync"

	"riskscope/data/internal/account"
	"riskscope/model/spelling"
)

// eraYear matches the start of a date whose year is Minguo, in its group, or of a Japanese era.
var eraYear = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(1\d\d)\D|[RHS]\d|令和|平成|昭和)`)
})

// checkCalendar reports years that are counted in an era, going by the first and the last row.
// Among them, 99/12/31 is not of 1999, so a bare year of two digits is refused.
func checkCalendar(b body, stamps []spelling.Stamp, file *account.File) error {
	match := eraYear().FindSubmatch(b.at(0, b.Date))
	if match == nil {
		match = eraYear().FindSubmatch(b.at(len(b.rows)-1, b.Date))
	}
	if match == nil || b.Columns[b.Date].Dates == 0 {
		return nil
	}
	isShort := func(s spelling.Stamp) bool {
		_, short := s.ShortYear()
		return short
	}
	if k := slices.IndexFunc(stamps, isShort); k >= 0 {
		return b.errorAt(k, b.Date, "has a bare year of two digits among years of an era; write it as YYYY-MM-DD")
	}
	if match[1] != nil {
		file.Decide("calendar", "Minguo, in which 113 is 2024", "the years have three digits")
	} else {
		file.Decide("calendar", "Japanese eras, in which R6 is 2024", "an era stands before each year")
	}
	return nil
}
