package view

import (
	"slices"
	"time"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
)

// timeAxis runs over the days from ≤ day < to, each in the middle of an equal part, with ticks on round dates.
func timeAxis(scope study.Scope, from, to int) chart.Axis {
	axis := chart.Axis{Min: float64(from) - 0.5, Max: float64(to) - 0.5, Fixed: true}
	if scope.Dates == nil {
		axis.Title = scope.Period // a row or a draw
		return axis
	}
	axis.Ticks = func(most int) []chart.Tick { return dateTicks(scope.Dates, from, to, most) }
	return axis
}

const (
	oneDay   = 24 * time.Hour
	oneMonth = 730 * time.Hour
)

func dateTicks(dates []series.Date, from, to, most int) []chart.Tick {
	if dates[to-1].Time().Sub(dates[from].Time()) < 3*oneMonth {
		return dayTicks(dates, from, to, most)
	}
	return monthTicks(dates, from, to, most)
}

func dayTicks(dates []series.Date, from, to, most int) (ticks []chart.Tick) {
	first, last := dates[from], dates[to-1]
	layout := "2 Jan"
	if withinDays := first != first.Midnight(); withinDays && last.Time().Sub(first.Time()) < 5*oneDay {
		layout = "2 Jan 15:04"
	}
	for day := from; day < to; day += max(1, (to-from)/max(1, most-1)) {
		ticks = append(ticks, chart.Tick{At: float64(day), Label: dates[day].Time().Format(layout)})
	}
	ticks[0].Label = first.Time().Format("2 Jan 2006")
	return ticks
}

// monthTicks marks the first day of every so many months. Each January names the year, or else the first tick.
func monthTicks(dates []series.Date, from, to, most int) (ticks []chart.Tick) {
	const longWeekend = 4 * oneDay // a month that starts this soon before the data still gets its tick
	first, last := dates[from].Time(), dates[to-1].Time()
	step := monthsApart(monthNumber(last)-monthNumber(first), most)
	for month := monthNumber(first) / step * step; month <= monthNumber(last); month += step {
		start := time.Date(month/12, time.Month(month%12+1), 1, 0, 0, 0, 0, time.UTC)
		if first.Sub(start) >= longWeekend {
			continue
		}
		layout := "Jan"
		if start.Month() == time.January {
			layout = "2006"
		} else if ticks == nil && first.Year() == last.Year() {
			layout = "Jan 2006"
		}
		day, _ := slices.BinarySearch(dates, series.Date(start.Unix()))
		ticks = append(ticks, chart.Tick{At: float64(max(day, from)), Label: start.Format(layout)})
	}
	return ticks
}

func monthNumber(t time.Time) int { return 12*t.Year() + int(t.Month()) - 1 }

// monthsApart returns the least round step that covers the months with at most so many ticks.
func monthsApart(months, most int) (step int) {
	for _, step = range []int{1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12000} {
		if months <= step*most {
			break
		}
	}
	return step
}
