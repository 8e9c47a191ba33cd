package extract

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/series"
)

// Warnings names the first moves of a price that look like an unadjusted split,
// and its longest run of stale values.
func Warnings(s series.Series, dates []series.Date) (notes []string) {
	const (
		splitsNamed = 3
		mostSplits  = 8 // more such moves are just a wild series
		staleRun    = 10
	)
	if s.Kind != series.Prices || dates == nil {
		return nil
	}
	found := scanPrices(s.Values)
	if len(found.splits) <= mostSplits {
		for _, split := range found.splits[:min(len(found.splits), splitsNamed)] {
			notes = append(notes, fmt.Sprintf(
				"%s moves %+.0f%% on %s, which looks like an unadjusted split; if so, use adjusted prices.",
				s.Name, 100*(split.ratio-1), dates[split.row]))
		}
	}
	constant := found.longestRun == found.count
	if found.longestRun >= staleRun && !constant {
		notes = append(notes, fmt.Sprintf(
			"%s has the same price %d times in a row, up to %s; stale prices understate risk.",
			s.Name, found.longestRun, dates[found.runEnd]))
	}
	return notes
}

// oddities is what one pass over a series of prices finds.
type oddities struct {
	count      int // of prices
	longestRun int // of one price
	runEnd     int // its last row
	splits     []move
}

// move is a price over the one before.
type move struct {
	row   int
	ratio float64
}

func scanPrices(prices []float64) oddities {
	const fall, rise = 0.7, 1.9 // no split lies between these ratios
	var found oddities
	before := math.NaN()
	run := 0
	ordinary := 0
	for row, price := range prices {
		if price > fall*before && price < rise*before && price != before { // nearly every price
			ordinary++
			before = price
			run = 1
			continue
		}
		if !present(price) {
			continue
		}
		found.count++
		if price != before {
			run = 0
		}
		run++
		if run > found.longestRun {
			found.longestRun = run
			found.runEnd = row
		}
		if (price < fall*before || price > rise*before) && splitLike(before/price) {
			found.splits = append(found.splits, move{row: row, ratio: price / before})
		}
		before = price
	}
	found.count += ordinary
	return found
}

// splitLike reports a ratio of prices near that of a usual split or reverse split.
func splitLike(ratio float64) bool {
	const large = 4.5 // past this, any ratio is suspect
	threeForTwo := math.Abs(ratio/1.5-1) < 0.015
	near := func(split float64) bool { return math.Abs(max(ratio, 1/ratio)/split-1) < 0.06 }
	return ratio > large || ratio < 1/large || threeForTwo || slices.ContainsFunc([]float64{2, 3, 4}, near)
}
