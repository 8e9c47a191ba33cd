package series

import (
	"math"
	"slices"
	"time"
)

// A gap in a series of returns has one of two causes. If the market was closed,
// the next return spans the gap, and the other assets' returns must be compounded
// to match it. If the value is merely missing, the next return is of one period,
// and the date can only be left out. Files do not say which, so a gap counts as
// a closure only in a series whose gaps follow a calendar.

// carry moves the returns of a row that some asset lacks onto a common row.
type carry struct {
	from int // a row of the panel
	onto int // a place among the common rows
}

// carries lists what belongs to each common row: the rows just before it on which
// some asset was closed. absent counts, for each row, the assets that lack it.
func (p *Panel) carries(assets []int, absent []int32, common []int) (found []carry) {
	isPartial := func(count int32) bool { return count > 0 && int(count) < len(assets) }
	isFlow := func(i int) bool { return !p.Series[i].Kind.differenced() }
	if p.Dates == nil || !slices.ContainsFunc(assets, isFlow) || !slices.ContainsFunc(absent, isPartial) {
		return nil
	}
	days := p.openDays(absent, len(assets))
	closed := make([]bool, len(absent))
	for _, i := range assets {
		p.Series[i].markClosed(days, closed)
	}
	for t, end := range common {
		for row := end - 1; row >= 0 && absent[row] > 0; row-- {
			if !isPartial(absent[row]) {
				continue
			}
			if !closed[row] {
				break
			}
			found = append(found, carry{from: row, onto: t})
		}
	}
	return found
}

// The slots are the places in the cycles that calendars follow: the days of the
// week, then the hours of the day, then the days of the year.
const (
	firstHourSlot = 7
	firstDateSlot = firstHourSlot + 24
	slotCount     = firstDateSlot + 13*32
)

// openDay is a row on which some asset has a value.
type openDay struct {
	row   int
	date  Date
	slots [3]int // its weekday, its hour and its day of the year
}

func (p *Panel) openDays(absent []int32, assets int) []openDay {
	days := make([]openDay, 0, len(absent))
	for row, count := range absent {
		if int(count) == assets {
			continue
		}
		t := p.Dates[row].Time()
		slots := [3]int{int(t.Weekday()), firstHourSlot + t.Hour(), firstDateSlot + 32*int(t.Month()) + t.Day()}
		days = append(days, openDay{row: row, date: p.Dates[row], slots: slots})
	}
	return days
}

// markClosed marks the rows that the series lacks, and that its next return spans.
func (s Series) markClosed(days []openDay, closed []bool) {
	has := func(d openDay) bool { return !math.IsNaN(s.Values[d.row]) }
	first := slices.IndexFunc(days, has)
	if first < 0 || !slices.ContainsFunc(days, func(d openDay) bool { return !has(d) }) {
		return
	}
	longest := Date(math.MaxInt64) // a price's return spans any gap
	if !s.Kind.differenced() {
		c := calendarOf(days[first:], has)
		if !c.coarser {
			return
		}
		longest = c.longestClosure()
		for _, d := range days[:first] {
			closed[d.row] = closed[d.row] || c.opensWith(d, days[first].date)
		}
	}
	last := first
	for k := first + 1; k < len(days); k++ {
		if !has(days[k]) {
			continue
		}
		if days[k].date-days[last].date <= longest {
			for _, d := range days[last+1 : k] {
				closed[d.row] = true
			}
		}
		last = k
	}
}

// calendar is the pattern of a series' gaps among the days that others are open.
type calendar struct {
	coarser bool // there is a pattern
	spacing Date
	shut    [slotCount]bool
}

// calendarOf takes days that start with one that the series has.
func calendarOf(days []openDay, has func(openDay) bool) calendar {
	const (
		fewestClosures = 3  // in one slot; fewer may be chance, except on a weekend
		rarely         = 10 // a slot that is filled once in so many times is still shut
	)
	for !has(days[len(days)-1]) {
		days = days[:len(days)-1]
	}
	var filled, lacked [slotCount]int
	var own, all []Date
	for _, d := range days {
		counts := &lacked
		if has(d) {
			counts = &filled
			own = append(own, d.date)
		}
		all = append(all, d.date)
		for _, slot := range d.slots {
			counts[slot]++
		}
	}
	c := calendar{spacing: Spacing(own)}
	for slot := range c.shut {
		weekend := slot == int(time.Saturday) || slot == int(time.Sunday)
		c.shut[slot] = lacked[slot] > rarely*filled[slot] && (weekend || lacked[slot] >= fewestClosures)
	}
	longerPeriod := len(own) > fewestClosures && c.spacing >= 2*Spacing(all)
	c.coarser = longerPeriod || slices.Contains(c.shut[:], true)
	return c
}

// longestClosure returns the longest time between two values that is no hole in the data.
func (c *calendar) longestClosure() Date {
	const holidays = 11 * Day // the Lunar New Year, with its weekends
	return max(holidays, c.spacing*3/2)
}

// opensWith reports that the series' first return, at the given date, takes in an earlier day.
func (c *calendar) opensWith(d openDay, first Date) bool {
	const weekend = 3 * Day // a long one
	start := first - c.spacing
	if c.spacing >= 28*Day { // months differ in length
		months := int((c.spacing + 15*Day) / (30 * Day))
		next := (first + Day).Time()
		start = Date(next.AddDate(0, -months, 0).Unix()) - Day
	}
	return d.date > start || first-d.date <= weekend && c.shut[d.slots[0]]
}
