package tabular

import (
	"math"

	"riskscope/ui/internal/chart"
)

// Units writes losses as percentages, or as money.
type Units struct {
	money bool
	scale float64
}

// Percentages are the units of returns.
func Percentages() Units { return Units{scale: 100} }

// Money returns the units in which a loss of 1 is worth the notional.
func Money(notional float64) Units { return Units{money: true, scale: notional} }

// Amount writes a loss, with more decimals where it is small.
func (u Units) Amount(loss float64) string {
	const largeBook = 1e5 // its cents are noise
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
func (u Units) Significant(loss float64) string { return Short(loss*u.scale) + u.suffix() }

// Axis returns an axis of losses.
func (u Units) Axis(title string) chart.Axis {
	return chart.Axis{Title: title, Unit: u.scale, Suffix: u.suffix()}
}

func (u Units) suffix() string {
	if u.money {
		return ""
	}
	return "%"
}
