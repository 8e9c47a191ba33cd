package stress

import (
	"cmp"
	"slices"
)

// Falls returns how far a portfolio stands below its running peak after each loss. If the losses
// compound, that is a share of the peak of Π(1 − loss), and a portfolio that loses all stays at nothing.
func Falls(losses []float64, compound bool) []float64 {
	falls := make([]float64, len(losses))
	fall := 0.0
	for t, loss := range losses {
		if compound {
			fall = min(1, fall+loss*(1-fall))
		} else {
			fall += loss
		}
		fall = max(0, fall)
		falls[t] = fall
	}
	return falls
}

// Dip is one spell below a peak, by its periods. Peak is −1 if that was the start.
type Dip struct {
	Peak, Trough int
	// Recovered is the first period back at the peak, or Never.
	Recovered int
	Depth     float64
}

// Never stands for a recovery that the data does not reach.
const Never = -1

// Dips returns at most so many spells, the deepest first.
func Dips(falls []float64, most int) (dips []Dip) {
	const rounding = 1e-12 // a price that comes back exactly leaves about 1e-16
	for t := 0; t < len(falls); t++ {
		if falls[t] <= rounding {
			continue
		}
		dip := Dip{Peak: t - 1, Recovered: Never}
		for ; t < len(falls) && falls[t] > rounding; t++ {
			if falls[t] > dip.Depth {
				dip.Depth = falls[t]
				dip.Trough = t
			}
		}
		if t < len(falls) {
			dip.Recovered = t
		}
		dips = append(dips, dip)
	}
	slices.SortStableFunc(dips, func(a, b Dip) int { return cmp.Compare(b.Depth, a.Depth) })
	return dips[:min(most, len(dips))]
}

// Steepest returns the periods of a dip, or if it lasts over three years, those of the year in which it
// deepened most. So long a fall is a trend, and holding through it would dwarf every crisis.
func (d Dip) Steepest(falls []float64, periodsInYear int) (first, last int) {
	const mostYears = 3
	if periodsInYear < 1 || d.Trough-d.Peak <= mostYears*periodsInYear {
		return d.Peak + 1, d.Trough
	}
	last = d.Peak + periodsInYear
	steepest := falls[last]
	for end := last + 1; end <= d.Trough; end++ {
		if deepening := falls[end] - falls[end-periodsInYear]; deepening > steepest {
			steepest = deepening
			last = end
		}
	}
	return last - periodsInYear + 1, last
}
