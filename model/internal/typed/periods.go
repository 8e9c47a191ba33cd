package typed

import (
	"fmt"
	"math"
	"slices"
	"time"

	"riskscope/model/series"
)

const (
	minute = series.Day / (24 * 60)
	hour   = series.Day / 24
)

// monthsIn holds the units that are whole months.
var monthsIn = map[Unit]float64{bareM: 1, Months: 1, Quarters: 3, Years: 12}

// Periods returns how many steps of these dates the span is. Days are those on which the market
// is open: 5 a week and 252 a year, or 7 and 365 if the dates run through the weekends.
// A span that is not within 5% of a whole number of steps is refused.
func (s Span) Periods(dates []series.Date) (int, error) {
	const slack = 0.05
	if err := s.checkSuits(dates); err != nil {
		return 0, err
	}
	exact := s.Length * stepsIn(s.Unit, dates)
	count := math.Round(exact)
	if count < 1 || math.Abs(count-exact) > slack*exact {
		period := series.Period(dates)
		return 0, fmt.Errorf("%s is no whole number of the data's %ss; give a count of %ss", s, period, period)
	}
	return int(count), nil
}

func (s Span) checkSuits(dates []series.Date) error {
	switch {
	case dates == nil:
		return fmt.Errorf("%s is a span of time, but the data has no dates; count its rows instead", s)
	case s.Unit == bareM && series.Spacing(dates) < series.Day:
		return fmt.Errorf("%s could be minutes or months; write %[2]gmin or %[2]gmo", s, s.Length)
	}
	return nil
}

// stepsIn returns the steps of the dates in one unit, or 0 if the unit is too fine for them.
func stepsIn(unit Unit, dates []series.Date) float64 {
	const weeksInYear = 52
	spacing := series.Spacing(dates)
	period := series.Period(dates)
	switch {
	case spacing < series.Day && unit == Minutes:
		return float64(minute) / float64(spacing)
	case spacing < series.Day && unit == Hours:
		return float64(hour) / float64(spacing)
	case spacing < series.Day || period == "day":
		days, bars := openDays(dates)
		return float64(bars) * openDaysIn(unit, days)
	case period == "week" && unit == Weeks:
		return 1
	case period == "week":
		return monthsIn[unit] * weeksInYear / 12
	case period == "month":
		return monthsIn[unit]
	case period == "quarter":
		return monthsIn[unit] / monthsIn[Quarters]
	case period == "year":
		return monthsIn[unit] / monthsIn[Years]
	}
	return 0
}

// openDays returns the days that the dates fall on, and the median number of dates on one.
func openDays(dates []series.Date) (days []series.Date, bars int) {
	var counts []int
	for _, date := range dates {
		if len(days) == 0 || days[len(days)-1] != date.Midnight() {
			days = append(days, date.Midnight())
			counts = append(counts, 0)
		}
		counts[len(counts)-1]++
	}
	slices.Sort(counts)
	return days, counts[len(counts)/2]
}

func openDaysIn(unit Unit, days []series.Date) float64 {
	const nearlyAll = 0.9 // above the six days in seven on which currencies have a bar
	week, year := 5.0, 252.0
	calendarDays := (days[len(days)-1]-days[0])/series.Day + 1
	if calendarDays >= 7 && float64(len(days)) > nearlyAll*float64(calendarDays) {
		week, year = 7, 365
	}
	switch unit {
	case Days:
		return 1
	case Weeks:
		return week
	default:
		return monthsIn[unit] * year / 12
	}
}

// Start returns the first date of the span that ends with these dates. Weeks, months and years go
// by the calendar, unless the steps are months or longer; anything else is counted in steps.
func (s Span) Start(dates []series.Date) (series.Date, error) {
	const shortestMonth = 27 * series.Day
	if err := s.checkSuits(dates); err != nil {
		return 0, err
	}
	last := dates[len(dates)-1].Midnight()
	months := s.Length * monthsIn[s.Unit]
	isWhole := s.Length == math.Floor(s.Length)
	byCalendar := series.Spacing(dates) < shortestMonth
	var start series.Date
	switch {
	case byCalendar && months >= 1 && months == math.Floor(months):
		start = monthsBefore(last, int(months)) + series.Day
	case byCalendar && s.Unit == Weeks && isWhole:
		start = last - series.Date(7*s.Length-1)*series.Day
	case series.Spacing(dates) < series.Day && s.Unit == Days && isWhole:
		days, _ := openDays(dates)
		start = days[max(0, len(days)-int(s.Length))]
	default:
		count, err := s.Periods(dates)
		if err != nil {
			return 0, fmt.Errorf("%s is no whole number of the data's %ss; give a date", s, series.Period(dates))
		}
		start = dates[max(0, len(dates)-count)]
	}
	return max(start, dates[0].Midnight()), nil
}

// monthsBefore keeps the day of the month, or else takes the month's last.
func monthsBefore(date series.Date, months int) series.Date {
	year, month, day := time.Unix(int64(date), 0).UTC().Date()
	end := time.Date(year, month-time.Month(months)+1, 0, 0, 0, 0, 0, time.UTC)
	return series.Date(end.AddDate(0, 0, min(0, day-end.Day())).Unix())
}
