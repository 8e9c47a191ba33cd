package forecast

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// laneCount is how many numbers an AVX register holds.
const laneCount = 4

// lanes holds one number for each pair of a block.
type lanes [laneCount]float64

// entryLanes is a symmetric for each pair of a block.
type entryLanes struct{ xx, xy, yy lanes }

func (e *entryLanes) set(lane int, m symmetric) {
	e.xx[lane] = m.xx
	e.xy[lane] = m.xy
	e.yy[lane] = m.yy
}

// pairBlock is up to four pairs side by side, whose likelihoods are worked out at once.
type pairBlock struct {
	means entryLanes // of the products: S
	days  []pairDay
}

// pairDay holds one day's two values of each pair.
type pairDay struct{ x, y lanes }

// pairSums is what vectorPairSums reads and adds to.
type pairSums struct {
	a, b, s entryLanes
	// byA sums the derivatives of twice the cost in A, and byB those in B divided by A. Both lack a factor −2 in xy.
	byA, byB entryLanes
	forms    lanes
	// The product of the determinants is mantissa·2^exponent, with the exponent's bias added on each day.
	mantissa lanes
	exponent [laneCount]int64
	least    lanes // of the determinants
}

// blocksOf returns nil without a vector unit. A spare lane is left at 0, and what comes of it is not read.
func blocksOf(series [][]float64, pairs []pair) (blocks []pairBlock) {
	if !hasVectors {
		return nil
	}
	for some := range slices.Chunk(pairs, laneCount) {
		block := pairBlock{days: make([]pairDay, len(series[0]))}
		for lane, p := range some {
			x := series[p.i]
			y := series[p.j]
			sums := symmetric{xx: floats.Dot(x, x), xy: floats.Dot(x, y), yy: floats.Dot(y, y)}
			block.means.set(lane, sums.times(1/float64(len(x))))
			for t := range block.days {
				block.days[t].x[lane] = x[t]
				block.days[t].y[lane] = y[t]
			}
		}
		blocks = append(blocks, block)
	}
	return blocks
}

// evaluate writes the cost of each of the block's pairs.
func (b *pairBlock) evaluate(costs []pairCost, pairs []pair, model func(pair) pairModel) {
	ones := lanes{1, 1, 1, 1}
	sums := pairSums{s: b.means, mantissa: ones, least: ones}
	correlation := false
	for lane, p := range pairs {
		m := model(p)
		sums.a.set(lane, m.a)
		sums.b.set(lane, m.b)
		correlation = m.correlation
	}
	vectorPairSums(&sums, b.days, correlation)
	for lane := range costs {
		costs[lane] = sums.cost(lane, len(b.days))
	}
}

func (s *pairSums) cost(lane, days int) pairCost {
	if !(s.least[lane] > singular) {
		return pairCost{value: math.Inf(1)}
	}
	half := 1 / float64(2*days)
	logs := logOfProduct(s.mantissa[lane], s.exponent[lane], days)
	byA := symmetric{xx: s.byA.xx[lane], xy: -2 * s.byA.xy[lane], yy: s.byA.yy[lane]}
	byB := symmetric{
		xx: s.a.xx[lane] * s.byB.xx[lane],
		xy: -2 * s.a.xy[lane] * s.byB.xy[lane],
		yy: s.a.yy[lane] * s.byB.yy[lane],
	}
	return pairCost{value: (s.forms[lane] + logs) * half, byA: byA.times(half), byB: byB.times(half)}
}
