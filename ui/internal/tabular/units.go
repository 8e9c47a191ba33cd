package tabular

import (
	"math"

	"riskscope/ui/internal/chart"
)

// Units writes losses as percentages, or as money.
type Units struct {
	money bool
	scale float64
	// logs says that losses are logarithms, which must become simple before they are money.
	logs bool
}

// Percentages are the units of returns.
func Percentages() Units { return Units{scale: 100} }

// Money returns the units in which a loss of 1 is worth the notional.
func Money(notional float64) Units { return Units{money: true, scale: notional} }

// LogMoney is Money for log losses. Only a loss itself has a cost: see Spreads, PartsOf and Between for the rest.
func LogMoney(notional float64) Units { return Units{money: true, scale: notional, logs: true} }

// Simple returns a loss as one that is in proportion to its cost, and the units for such. A log loss l
// costs 1 − e^(−l).
func (u Units) Simple(loss float64) (float64, Units) {
	if !u.logs {
		return loss, u
	}
	return -math.Expm1(-loss), Money(u.scale)
}

// Spreads returns the units of distances and standard deviations.
func (u Units) Spreads() Units {
	if u.logs {
		return Percentages()
	}
	return u
}

// PartsOf returns the units in which the parts of a loss add up to its cost.
func (u Units) PartsOf(total float64) Units {
	cost, simple := u.Simple(total)
	if u.logs && total != 0 {
		simple.scale *= cost / total
	}
	return simple
}

// Between returns by how much one loss costs more than another, and the units for that.
func (u Units) Between(higher, lower float64) (float64, Units) {
	high, simple := u.Simple(higher)
	low, _ := u.Simple(lower)
	return high - low, simple
}

// Ratio returns by how much one loss costs more than another, as a share of the size of a third's cost.
func (u Units) Ratio(higher, lower, whole float64) float64 {
	gap, _ := u.Between(higher, lower)
	cost, _ := u.Simple(whole)
	return gap / math.Abs(cost)
}

// Amount writes a loss, with more decimals where it is small.
func (u Units) Amount(loss float64) string {
	const largeBook = 1e5 // its cents are noise
	loss, u = u.Simple(loss)
	v := loss * u.scale
	size := math.Abs(v)
	switch {
	case !u.money && size < 0.02 && size >= 5e-4:
		return Fixed(v, 3) + "%"
	case !u.money:
		return Fixed(v, 2) + "%"
	case size >= 1000 || u.scale >= largeBook:
		return Fixed(v, 0)
	case size < 1 && size >= 5e-5:
		return Fixed(v, 4)
	}
	return Fixed(v, 2)
}

// Rough writes a loss in few characters: money in thousands or millions, and a large percentage to one decimal.
func (u Units) Rough(loss float64) string {
	loss, u = u.Simple(loss)
	v := loss * u.scale
	if !u.money && math.Abs(v) >= 10 {
		return Fixed(v, 1) + "%"
	}
	for i, letters := range []string{"bn", "m", "k"} {
		if unit := math.Pow10(9 - 3*i); u.money && math.Abs(v) >= roundsUpFrom*unit {
			return Short(v/unit) + letters
		}
	}
	return u.Amount(loss)
}

// roundsUpFrom is the least number that three digits write as 1.
const roundsUpFrom = 0.9995

// Significant writes a loss to three significant digits.
func (u Units) Significant(loss float64) string {
	loss, u = u.Simple(loss)
	return Short(loss*u.scale) + u.suffix()
}

// Axis returns an axis of losses. It is linear, so log losses stay percentages on it.
func (u Units) Axis(title string) chart.Axis {
	u = u.Spreads()
	return chart.Axis{Title: title, Unit: u.scale, Suffix: u.suffix()}
}

func (u Units) suffix() string {
	if u.money {
		return ""
	}
	return "%"
}
