// Package position holds the risk of a history as one position changes its size, and the size at which it is least.
package position

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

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

// Cost is the work of one risk in a sample of n, counted in days passed over.
func (r Ranks) Cost(n int) int {
	const perSelected, perSorted = 40, 12
	if len(r) > longestSelected {
		return perSorted * n
	}
	return n + perSelected*len(r)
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
	losses  []float64
	ranks   Ranks
	largest float64 // of the losses and gains
	// worst are the days that had a weight at the last size tried, and tail their losses, ascending.
	worst []int
	tail  []float64
	// order and all have a place for every day, if the tail is too long to select.
	order []int
	all   []float64
}

// longestSelected is the longest tail that is quicker to keep in order than all the days are to sort.
const longestSelected = 300

// NewPortfolio prepares some losses, of which the ranks must be those of a sample as large.
func NewPortfolio(losses []float64, ranks Ranks) *Portfolio {
	p := &Portfolio{losses: losses, ranks: ranks, worst: make([]int, len(ranks)), tail: make([]float64, len(ranks))}
	p.largest = floats.Norm(losses, math.Inf(1))
	for k := range p.worst {
		p.worst[k] = k
	}
	if len(ranks) > longestSelected {
		p.order = make([]int, len(losses))
		p.all = make([]float64, len(losses))
	}
	return p
}

// After returns the risk once so much of an asset is added, and its slope in that amount.
func (p *Portfolio) After(asset []float64, added float64) (risk, slope float64) {
	if p.all == nil {
		p.selectTail(asset, added)
	} else {
		p.sortTail(asset, added)
	}
	for k, day := range p.worst {
		risk += p.ranks[k] * p.tail[k]
		slope += p.ranks[k] * asset[day]
	}
	return risk, slope
}

func (p *Portfolio) sortTail(asset []float64, added float64) {
	floats.AddScaledTo(p.all, p.losses, added, asset)
	numeric.Order(p.order, p.all)
	copy(p.worst, p.order[len(p.order)-len(p.worst):])
	for k, day := range p.worst {
		p.tail[k] = p.all[day]
	}
}

// selectTail takes one pass. The k worst days are no better than the best of any k days, and the tail
// of the size before is a choice of k that leaves few others above it.
func (p *Portfolio) selectTail(asset []float64, added float64) {
	floor := math.Inf(1)
	for k, day := range p.worst {
		floor = min(floor, p.losses[day]+float64(added*asset[day])) // the conversion forbids a fused rounding
		p.tail[k] = math.Inf(-1)
	}
	asset = asset[:len(p.losses)]
	for day, before := range p.losses {
		if loss := before + float64(added*asset[day]); loss >= floor {
			p.admit(day, loss)
			floor = max(floor, p.tail[0])
		}
	}
}

// admit puts a day in its place in the tail, and drops the least.
func (p *Portfolio) admit(day int, loss float64) {
	above := countBelow(p.tail, loss)
	if above == 0 {
		return // it only ties with the least
	}
	copy(p.tail, p.tail[1:above])
	copy(p.worst, p.worst[1:above])
	p.tail[above-1] = loss
	p.worst[above-1] = day
}

// countBelow is a binary search with no branch on the values, which would be guessed wrongly half the time.
func countBelow(ascending []float64, x float64) int {
	isBelow := func(i int) int {
		if ascending[i] < x {
			return 1
		}
		return 0
	}
	first := 0
	for left := len(ascending); left > 1; left -= left / 2 {
		first += left / 2 * isBelow(first+left/2-1)
	}
	return first + isBelow(first)
}
