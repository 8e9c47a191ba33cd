package typed

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"riskscope/model/series"
	"riskscope/model/spelling"
)

// Extent is a year, a quarter, a month, a day or a time, by its first and last day.
type Extent struct{ First, Last series.Date }

// months returns the days of so many months, or a single date for none.
func months(first series.Date, count int) Extent {
	if count == 0 {
		return Extent{First: first, Last: first}
	}
	last := time.Unix(int64(first), 0).UTC().AddDate(0, count, -1)
	return Extent{First: first, Last: series.Date(last.Unix())}
}

// isoLayouts are how dates are written, each with its length in months.
var isoLayouts = []struct {
	layout string
	months int
}{
	{layout: "2006", months: 12},
	{layout: "2006-01", months: 1},
	{layout: time.DateOnly},
	{layout: "2006-01-02 15:04"},
	{layout: time.DateTime},
}

// Date reads a date in any form that a file may have it. One that could be two dates is refused.
func Date(text string) (Extent, error) {
	for _, l := range isoLayouts {
		if start, err := time.Parse(l.layout, text); err == nil {
			return months(series.Date(start.Unix()), l.months), nil
		}
	}
	stamp, length, ok := stampOf(strings.ToUpper(text))
	dates := readings(stamp, monthName.MatchString(text))
	switch {
	case !ok || dates == nil:
		return Extent{}, fmt.Errorf("%q is not a date; write it as 2008-09-15, 2008-09 or 2008", text)
	case len(dates) > 1:
		return Extent{}, fmt.Errorf("%q could be %s or %s; write it in that form", text, dates[0], dates[1])
	}
	return months(dates[0], length), nil
}

var (
	digitRun  = regexp.MustCompile(`\d+`)
	monthName = regexp.MustCompile(`\pL{3}`)
	fullYear  = regexp.MustCompile(`\d{4}`)
)

// stampOf also returns the months that the text spans, which is 0 if it names a day.
func stampOf(text string) (stamp spelling.Stamp, length int, ok bool) {
	switch stamp, form := spelling.NumericDate([]byte(text)); form {
	case "YYYYMMDD":
		return stamp, 0, true
	case "YYYYMM":
		return stamp, 1, true
	}
	stamp, ok = spelling.Date([]byte(text))
	parts := len(digitRun.FindAllString(text, -1))
	if monthName.MatchString(text) {
		parts++
	}
	switch {
	case parts > 2:
		return stamp, 0, ok
	case strings.Contains(text, "Q"):
		return stamp, 3, ok
	}
	return stamp, 1, ok && fullYear.MatchString(text) // Sep 15 may be a day or a month
}

// readings returns the real dates that a stamp may be. Beside a month's name, a short year comes last.
func readings(stamp spelling.Stamp, namesMonth bool) (dates []series.Date) {
	orders := []string{"dmy", "mdy"}
	if !namesMonth {
		orders = append(orders, "ymd")
	}
	for _, order := range orders {
		date, ok := stamp.In(order)
		if ok && !slices.Contains(dates, date) {
			dates = append(dates, date)
		}
	}
	return dates
}

// Dates reads a list of dates. The comma of "Sep 15, 2008" does not end one.
func Dates(text string) (list []Extent, err error) {
	items, err := Names(strings.ReplaceAll(text, ";", ","))
	if err != nil {
		return nil, err
	}
	for len(items) > 0 {
		lacksYear := monthName.MatchString(items[0]) && !fullYear.MatchString(items[0])
		days, err := Date(items[0])
		if err != nil && lacksYear && len(items) > 1 {
			days, err = Date(items[0] + ", " + items[1])
			items = items[1:]
		}
		if err != nil {
			return nil, err
		}
		list = append(list, days)
		items = items[1:]
	}
	return list, nil
}
