// Package position holds the risk of a history as one position changes its size, and the size at which it is least.
package position

import (
	"math"
	"slices"

	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
)

// Ranks are the weights that a measure gives to the worst outcomes of a sample, from the least of them to the
// greatest. The outcomes below have none.
type Ranks []float64

// RanksOf returns a measure's weights in a sample of n.
func RanksOf(m measure.Measure, n int) Ranks {
	weights := measure.Weights(m, n)
	first := slices.IndexFunc(weights, func(w float64) bool { return w != 0 })
	return weights[max(0, first):]
}

// Alone returns the risk of a weight in one asset, given its losses in ascending order.
func (r Ranks) Alone(sorted []float64, weight float64) float64 {
	total := 0.0
	for k, share := range r {
		place := len(sorted) - len(r) + k
		if weight < 0 {
			place = len(r) - 1 - k // a short's worst days are the asset's best
		}
		total += share * sorted[place]
	}
	return weight*total + 0 // adding 0 turns −0 into 0
}

// Portfolio is a history of losses under a measure. It keeps room for its work, so it is not for concurrent use.
type Portfolio struct {
	losses []float64
	ranks  Ranks
	// worst are the days that had a weight at the last size tried.
	worst []int

	days, order []int
	kept        []float64
}

// NewPortfolio prepares some losses, of which the ranks must be those of a sample as large.
func NewPortfolio(losses []float64, ranks Ranks) *Portfolio {
	n := len(losses)
	p := &Portfolio{
		losses: losses,
		ranks:  ranks,
		days:   make([]int, n),
		order:  make([]int, n),
		kept:   make([]float64, n),
	}
	numeric.Order(p.order, losses)
	p.worst = slices.Clone(p.order[n-len(ranks):])
	return p
}

// After returns the risk once so much of an asset is added, and its slope in that amount.
//
// It sorts only the days that can be in the tail. The k worst days are no better than the best of any k days,
// and the tail of the size before is a choice of k that leaves few others above it.
func (p *Portfolio) After(asset []float64, added float64) (risk, slope float64) {
	floor := math.Inf(1)
	for _, day := range p.worst {
		floor = min(floor, p.losses[day]+float64(added*asset[day])) // the conversion forbids a fused rounding
	}
	count := 0
	asset = asset[:len(p.losses)]
	for day, before := range p.losses {
		if loss := before + float64(added*asset[day]); loss >= floor {
			p.kept[count] = loss
			p.days[count] = day
			count++
		}
	}
	numeric.Order(p.order[:count], p.kept[:count])
	for k, place := range p.order[count-len(p.ranks) : count] {
		day := p.days[place]
		p.worst[k] = day
		risk += p.ranks[k] * p.kept[place]
		slope += p.ranks[k] * asset[day]
	}
	return risk, slope
}
