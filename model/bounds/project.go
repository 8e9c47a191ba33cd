package bounds

import "slices"

// pool is a run of cells on which the projection is constant.
type pool struct {
	cell
	end int // one past its last cell
}

// projector computes P(λz + sign·(γ − 1)) by pooling adjacent violators. Pools
// can start only where sign·γ falls, so it works outward from there and takes
// the untouched cells on both sides from prefix sums.
type projector struct {
	cells  []cell
	prefix []gram // prefix[k] sums the cells before k
	falls  bySide[falls]
	// The last projection: cells before first and after the last pool are alone.
	first int
	pools []pool
}

// project pools the cells for one λ and returns the inner products.
func (p *projector) project(lambda, sign float64) gram {
	next := p.poolViolators(lambda, sign)
	allInOne := p.first == 0 && next == len(p.cells) && len(p.pools) == 1
	if allInOne {
		return gram{}
	}
	left := p.prefix[p.first]
	from, to := p.prefix[next], p.prefix[len(p.cells)]
	q := gram{zz: left.zz + (to.zz - from.zz), zg: left.zg + (to.zg - from.zg), gg: left.gg + (to.gg - from.gg)}
	for _, pool := range p.pools {
		q = q.plus(pool.cell)
	}
	q.zg *= sign
	return q
}

// poolViolators sets first and pools, and returns the first cell after the pools.
func (p *projector) poolViolators(lambda, sign float64) (next int) {
	// above compares mean heights without dividing, as VaR's cell has no width.
	above := func(a, b cell) bool { return (lambda*a.z+sign*a.g)*b.width > (lambda*b.z+sign*b.g)*a.width }
	falls := *p.falls.of(sign)
	cells := p.cells
	pools := slices.Grow(p.pools[:0], falls.last-falls.first+1)
	first := falls.first
	for next = first; falls.first > 0 && next < len(cells); next++ {
		top := cells[next]
		if next > falls.last && !above(pools[len(pools)-1].cell, top) {
			break // the rest rises
		}
		for n := len(pools); n > 0 && above(pools[n-1].cell, top); n-- {
			top = top.join(pools[n-1].cell)
			pools = pools[:n-1]
		}
		// With no pool left below it, top goes on into the lone cells.
		for ; len(pools) == 0 && first > 0 && above(cells[first-1], top); first-- {
			top = top.join(cells[first-1])
		}
		pools = append(pools, pool{cell: top, end: next + 1})
	}
	p.first = first
	p.pools = pools
	return next
}

// blocks returns the last projection's pools and lone cells in order.
func (p *projector) blocks() []cell {
	blocks := slices.Clone(p.cells[:p.first])
	next := p.first
	for _, pool := range p.pools {
		blocks = append(blocks, pool.cell)
		next = pool.end
	}
	return append(blocks, p.cells[next:]...)
}
