package layout

import (
	"math"
	"slices"

	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
)

// hasFundSize reports a column that is named as a price, beside a count of shares and
// their worth, whatever those two are called.
func (s *survey) hasFundSize() bool {
	const mostColumns = 12
	if len(s.labels) > mostColumns {
		return false
	}
	at := slices.IndexFunc(s.labels, func(l frame.Label) bool { return heading.NamesPrices(l.Field) })
	if at < 0 {
		return false
	}
	prices := s.valuesOf(s.labels[at])
	others := slices.Delete(slices.Clone(s.labels), at, at+1)
	for _, shares := range others {
		for _, worth := range others {
			if isProduct(s.valuesOf(worth), prices, s.valuesOf(shares)) {
				return true
			}
		}
	}
	return false
}

// isProduct reports that worth is price times shares, perhaps in thousands or millions. It
// must hold far more closely than the price moves, or any three calm columns would pass.
func isProduct(worth, prices, shares []float64) bool {
	const fewest, rounding, unitSlack = 5, 0.1, 0.001
	var holds votes
	moves := 0
	for k := 1; k < len(prices); k++ {
		unit := math.Log10(prices[k] * shares[k] / worth[k])
		move := math.Abs(math.Log10(prices[k] / prices[k-1]))
		if move > 0 && !math.IsNaN(unit) {
			moves++
			holds.add(math.Abs(unit-3*math.Round(unit/3)) < min(rounding*move, unitSlack))
		}
	}
	return moves >= fewest && holds.share() > 0.75
}
