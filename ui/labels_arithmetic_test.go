package ui_test

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// losses are equally likely. Their figures are worked out here from the definitions, with nothing from the model.
type losses []float64

func (l losses) sorted() losses { return slices.Sorted(slices.Values(l)) }
func (l losses) mean() float64  { return stat.Mean(l, nil) }
func (l losses) sd() float64    { return stat.PopStdDev(l, nil) }

func (l losses) times(factor float64) losses { return floats.ScaleTo(make(losses, len(l)), factor, l) }

// quantile is the least loss that the share u of them do not exceed.
func (l losses) quantile(u float64) float64 { return l.sorted()[int(math.Ceil(u*float64(len(l))))-1] }

// weighed is ∫ Q dΓ, for a cumulative spectrum Γ.
func (l losses) weighed(cumulative func(u float64) float64) (sum float64) {
	n := float64(len(l))
	for k, loss := range l.sorted() {
		sum += loss * (cumulative(float64(k+1)/n) - cumulative(float64(k)/n))
	}
	return sum
}

func (l losses) shortfallAt(level float64) float64 {
	return l.weighed(func(u float64) float64 { return max(0, u-level) / (1 - level) })
}

func powerSpectrum(u float64) float64 { return math.Pow(u, power) }

func (l losses) valueAtRisk() float64 { return l.quantile(alpha) }
func (l losses) shortfall() float64   { return l.shortfallAt(alpha) }
func (l losses) risk() float64        { return l.weighed(powerSpectrum) }

// squaredNorm is ∫ γ² for the spectrum γ(u) = k·u^(k−1).
const squaredNorm = power * power / (2*power - 1.0)

// momentBound is the greatest risk of any distribution with the same mean and sd, by Cauchy–Schwarz.
func (l losses) momentBound() float64 { return l.mean() + l.sd()*math.Sqrt(squaredNorm-1) }

// distance is the Wasserstein distance of an order, which pairs equally many losses by rank.
func (l losses) distance(other losses, order float64) float64 {
	return floats.Distance(l.sorted(), other.sorted(), order) / math.Pow(float64(len(l)), 1/order)
}

// ranking returns the days from the least loss to the greatest.
func (l losses) ranking() []int {
	order := make([]int, len(l))
	floats.Argsort(slices.Clone(l), order)
	return order
}

func total(columns []losses) losses {
	sum := make(losses, len(columns[0]))
	for _, column := range columns {
		floats.Add(sum, column)
	}
	return sum
}

// inStep adds losses rank by rank.
func inStep(columns []losses) losses {
	var sorted []losses
	for _, column := range columns {
		sorted = append(sorted, column.sorted())
	}
	return total(sorted)
}

// normalTail is the VaR and ES of a normal distribution.
func normalTail(mean, sd float64) (valueAtRisk, shortfall float64) {
	z := distuv.UnitNormal.Quantile(alpha)
	return mean + sd*z, mean + sd*distuv.UnitNormal.Prob(z)/(1-alpha)
}

// positions returns each asset's weighted losses over every stretch of the horizon. Returns compound.
func (b book) positions() (positions []losses) {
	for i, daily := range b.daily {
		stretches := make(losses, days-b.horizon+1)
		for start := range stretches {
			for _, loss := range daily[start : start+b.horizon] {
				if !b.pnl {
					loss *= 1 - stretches[start]
				}
				stretches[start] += loss
			}
		}
		positions = append(positions, stretches.times(weights[i]))
	}
	return positions
}

func (b book) portfolio() losses { return total(b.positions()) }

// oneDay is the book for the figures that ignore the horizon.
func (b book) oneDay() book {
	b.horizon = 1
	return b
}

// contributions weigh each position's losses as the measure weighs the portfolio's on the same days.
func (b book) contributions() (parts []float64) {
	order := b.portfolio().ranking()
	n := float64(len(order))
	for _, position := range b.positions() {
		var part float64
		for k, day := range order {
			part += position[day] * (powerSpectrum(float64(k+1)/n) - powerSpectrum(float64(k)/n))
		}
		parts = append(parts, part)
	}
	return parts
}
