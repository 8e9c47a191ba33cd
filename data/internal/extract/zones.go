package extract

import (
	"slices"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/clock"
	"riskscope/model/series"
)

// timing is when each row of the body is.
type timing struct {
	dates []series.Date // nil if undated
	form  string        // of dates that are numbers
	// asWritten says that --dates was given, so that no date moves to another day.
	asWritten bool
}

// settle changes the dates to those that the rows join on: whole days for daily
// data, and else readings of one clock. For the latter it returns the distinct
// instants in order, if the stamps tell them.
func (t timing) settle(b body, held assets, file *account.File) (instants []series.Date) {
	if every(t.dates, func(d series.Date) bool { return d == d.Midnight() }) {
		return nil
	}
	offsets := t.offsets(b)
	if t.wholeDays(offsets, held, file) || offsets == nil {
		return nil
	}
	instants = make([]series.Date, len(t.dates))
	for k, d := range t.dates {
		instants[k] = d - offsets[k]
	}
	oneOffset := slices.Min(offsets) == slices.Max(offsets)
	if !oneOffset && !clock.Agree(t.dates, instants) {
		earliest := offsets[slices.Index(instants, slices.Min(instants))]
		for k, instant := range instants {
			t.dates[k] = instant + earliest
		}
		file.Notef("The times have several offsets, so all are given in %s.", clock.Name(earliest))
	}
	slices.Sort(instants)
	return slices.Compact(instants)
}

// offsets returns each row's seconds east of UTC, or nil unless every row has them.
func (t timing) offsets(b body) []series.Date {
	offsets := make([]series.Date, len(t.dates))
	if strings.HasSuffix(t.form, "UTC") {
		return offsets
	}
	column := b.Date
	if b.Time != None {
		column = b.Time
	}
	for k := range offsets {
		offset, ok := clock.Offset(b.at(k, column))
		if !ok {
			return nil
		}
		offsets[k] = offset
	}
	return offsets
}

// wholeDays drops the time of day if no asset has two on one day, so that daily
// files join whatever hour they were stamped at. It reports whether it did.
func (t timing) wholeDays(offsets []series.Date, held assets, file *account.File) bool {
	local := slices.ContainsFunc(offsets, func(offset series.Date) bool { return offset != 0 })
	evenings := make([]clock.Evenings, max(1, len(held.names)))
	for k, d := range t.dates {
		evenings[held.ofRow[k]].Add(d)
	}
	moves := make([]bool, len(evenings))
	doubtful := false
	for asset, e := range evenings {
		moves[asset] = !local && !t.asWritten && e.AreEves()
		doubtful = doubtful || !local && !moves[asset] && (e.AreEves() || offsets != nil && e.MayBeEves())
	}
	days, daily := daysOf(t.dates, held.ofRow, moves)
	if !daily {
		return false
	}
	copy(t.dates, days)
	if slices.Contains(moves, true) {
		file.Notef("Moved stamps just before midnight to the next day, since they look like local midnights " +
			"written in UTC; --dates keeps them as written.")
	}
	if doubtful {
		file.Notef("The stamps are shortly before midnight UTC, and keep that date; " +
			"if they are midnight in the market's time zone, each is a day early, so export local dates.")
	}
	return true
}

// daysOf returns the day of each stamp, and whether no asset has two stamps on
// one. For the assets that move, a stamp after midnight goes to the next day.
func daysOf(stamps []series.Date, assetOfRow []int32, moves []bool) (days []series.Date, daily bool) {
	type assetDay struct {
		asset int32
		day   series.Date
	}
	seen := map[assetDay]series.Date{}
	for k, stamp := range stamps {
		key := assetDay{asset: assetOfRow[k], day: stamp.Midnight()}
		if moves[key.asset] && stamp != key.day {
			key.day += series.Day
		}
		if before, ok := seen[key]; ok && before != stamp {
			return nil, false
		}
		seen[key] = stamp
		days = append(days, key.day)
	}
	return days, true
}
