package data

import (
	"cmp"
	"fmt"
	"slices"

	"riskscope/model/series"
)

// dates reads the date of each of the given rows. The order of day and month is
// decided on the whole column.
func (r *reading) dates(l *layout, rows []int32) ([]series.Date, error) {
	stamps, form := make([]stamp, len(rows)), ""
	for k, row := range rows {
		cell, ok := l.at(int(row), l.date), false
		if l.columns[l.date].dates > 0 {
			stamps[k], ok = parseStamp(cell)
		}
		if !ok {
			before := form
			if stamps[k], form = numericStamp(cell); form == "" || before != "" && form != before {
				return nil, r.cellError(l.frame, int(row), l.date, "is not a date like the others; correct it or remove the row")
			}
		}
		if l.time < 0 {
			continue
		}
		cell = l.at(int(row), l.time)
		seconds, ok := parseClock(cell)
		if v, class := parseNumber(cell, '.'); !ok && class == number {
			if len(cell) <= 4 && !l.columns[l.time].wide {
				v *= 100
			}
			seconds, ok = compactClock(int(min(v, 1e6)))
		}
		if !ok && len(cell) > 0 {
			return nil, r.cellError(l.frame, int(row), l.time, "is not a time of day; correct it or remove the row")
		}
		stamps[k].seconds = seconds
	}
	orders, why := []string{"dmy", "mdy", "ymd"}, "the only order that fits every row"
	if r.options.Dates != "" {
		orders, why = []string{r.options.Dates}, "--dates"
	}
	if !slices.ContainsFunc(stamps, func(s stamp) bool { return s.long != 1 }) {
		orders, why = []string{"ymd"}, ""
	}
	readings, furthest := readDates(stamps, orders)
	switch {
	case len(readings) == 0:
		return nil, r.cellError(l.frame, int(rows[furthest]), l.date, "is not a date in the order of the rows before it; correct it, or set --dates")
	case len(readings) > 1:
		a, b := readings[0], readings[1]
		k := 0
		for a.dates[k] == b.dates[k] {
			k++
		}
		return nil, r.cellError(l.frame, int(rows[k]), l.date, fmt.Sprintf("is either %s or %s; set --dates to %s or %s", a.dates[k], b.dates[k], a.order, b.order))
	}
	r.decide("dates", fmt.Sprintf("%s, in %s", cmp.Or(form, readings[0].order), l.title(l.date)), why)
	if stamps[0].long == 0 {
		r.decide("century", fmt.Sprintf("years up to %d", thisYear+1), "the years have two digits")
	}
	return readings[0].dates, nil
}

type dateReading struct {
	order string
	dates []series.Date
}

// readDates returns the different readings that fit every stamp or, if there is
// none, the furthest stamp that any order reached.
func readDates(stamps []stamp, orders []string) (readings []dateReading, furthest int) {
	for _, order := range orders {
		dates := make([]series.Date, 0, len(stamps))
		for _, s := range stamps {
			d, ok := s.in(order)
			if !ok {
				break
			}
			dates = append(dates, d)
		}
		if len(dates) < len(stamps) {
			furthest = max(furthest, len(dates))
		} else if !slices.ContainsFunc(readings, func(d dateReading) bool { return slices.Equal(d.dates, dates) }) {
			readings = append(readings, dateReading{order, dates})
		}
	}
	// With two-digit years, taking the day for the year scatters neighbouring
	// rows over decades. No other rule overrides an order that fits.
	if n := len(readings); n > 1 && readings[n-1].order == "ymd" {
		yearLast, yearFirst := travel(readings[0].dates), travel(readings[n-1].dates)
		if 4*yearLast < yearFirst {
			readings = readings[:n-1]
		} else if 4*yearFirst < yearLast {
			readings = readings[n-1:]
		}
	}
	return readings, furthest
}

// travel returns the total time between each row and the next.
func travel(dates []series.Date) (total series.Date) {
	for k, d := range dates[1:] {
		total += max(d-dates[k], dates[k]-d)
	}
	return total
}
