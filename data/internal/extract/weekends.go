package extract

import (
	"slices"
	"time"

	"riskscope/data/internal/account"
	"riskscope/model/series"
)

// dropWeekends removes Saturdays and Sundays if they all repeat their Friday.
func dropWeekends(p *series.Panel, file *account.File) {
	if p.Dates == nil || series.Spacing(p.Dates) != series.Day || !weekendsRepeat(p) {
		return
	}
	var weekdays []int
	for row, date := range p.Dates {
		if !isWeekend(date) {
			weekdays = append(weekdays, row)
		}
	}
	if len(weekdays) == 0 {
		return
	}
	file.Notef("Dropped %d weekend rows, since each repeats its Friday.", len(p.Dates)-len(weekdays))
	allDates := slices.Clone(p.Dates)
	p.Dates = keepRows(p.Dates, weekdays)
	for i, s := range p.Series {
		p.Series[i].Faults = MoveFaults(s.Faults, allDates, p.Dates)
		p.Series[i].Values = keepRows(s.Values, weekdays)
	}
}

func isWeekend(date series.Date) bool {
	day := date.Time().Weekday()
	return day == time.Saturday || day == time.Sunday
}

// weekendsRepeat reports that each value on a weekend is that of the row before.
// One such value alone may be chance.
func weekendsRepeat(p *series.Panel) bool {
	repeats := 0
	for row := 1; row < len(p.Dates); row++ {
		if !isWeekend(p.Dates[row]) {
			continue
		}
		for _, s := range p.Series {
			if s.Values[row] == s.Values[row-1] {
				repeats++
			} else if present(s.Values[row]) {
				return false
			}
		}
	}
	return repeats > 1
}

// keepRows keeps the given rows, which ascend, in place.
func keepRows[T float64 | series.Date](all []T, rows []int) []T {
	for at, row := range rows {
		all[at] = all[row]
	}
	return all[:len(rows)]
}
