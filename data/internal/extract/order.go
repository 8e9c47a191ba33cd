package extract

import (
	"slices"

	"riskscope/model/series"
	"riskscope/model/spelling"
)

// dateReading is a column of dates under one order of day, month and year.
type dateReading struct {
	order string
	dates []series.Date
}

// readInOrders returns the different readings that fit every stamp or, if there
// is none, the furthest stamp that any order reached.
func readInOrders(stamps []spelling.Stamp, orders []string) (readings []dateReading, furthest int) {
	for _, order := range orders {
		dates := readWhileReal(stamps, order)
		if len(dates) < len(stamps) {
			furthest = max(furthest, len(dates))
			continue
		}
		if !slices.ContainsFunc(readings, func(r dateReading) bool { return slices.Equal(r.dates, dates) }) {
			readings = append(readings, dateReading{order: order, dates: dates})
		}
	}
	return withoutScattered(readings), furthest
}

func readWhileReal(stamps []spelling.Stamp, order string) []series.Date {
	dates := make([]series.Date, 0, len(stamps))
	for _, s := range stamps {
		date, ok := s.In(order)
		if !ok {
			break
		}
		dates = append(dates, date)
	}
	return dates
}

// withoutScattered settles whether a two-digit year comes first or last: taking
// the day for the year scatters neighbouring rows over decades. No other rule
// overrides an order that fits.
func withoutScattered(readings []dateReading) []dateReading {
	const clearly = 4 // times as far
	last := len(readings) - 1
	if last < 1 || readings[last].order != "ymd" {
		return readings
	}
	yearLast, yearFirst := travel(readings[0].dates), travel(readings[last].dates)
	switch {
	case clearly*yearLast < yearFirst:
		return readings[:last]
	case clearly*yearFirst < yearLast:
		return readings[last:]
	}
	return readings
}

// travel returns the total time between each row and the next.
func travel(dates []series.Date) (total series.Date) {
	for k, d := range dates[1:] {
		total += max(d-dates[k], dates[k]-d)
	}
	return total
}
