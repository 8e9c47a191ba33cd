package clock

import (
	"cmp"
	"slices"

	"riskscope/model/series"
)

// Agree reports that local readings can stand for their instants: the two put the
// stamps in the same order, and call the same ones equal. They do not if the stamps
// are from several zones, or run through the hour that repeats in autumn.
func Agree(local, instants []series.Date) bool {
	type stamp struct{ local, instant series.Date }
	stamps := make([]stamp, len(local))
	for k := range stamps {
		stamps[k] = stamp{local: local[k], instant: instants[k]}
	}
	slices.SortFunc(stamps, func(a, b stamp) int { return cmp.Compare(a.instant, b.instant) })
	for k := 1; k < len(stamps); k++ {
		before, now := stamps[k-1], stamps[k]
		if cmp.Compare(before.local, now.local) != cmp.Compare(before.instant, now.instant) {
			return false
		}
	}
	return true
}
