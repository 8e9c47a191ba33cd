package bounds

import (
	"cmp"
	"math"
	"slices"

	"riskscope/model/measure"
)

// cell is an interval of (0, 1), or a run of them pooled into one: its width,
// and the integrals over it of z and of γ − 1.
type cell struct{ width, z, g float64 }

// gram holds the inner products of z and g = ±(γ − 1) after averaging over
// pools, so that ‖P(λz + g)‖² = zz·λ² + 2·zg·λ + gg while the pools stay the same.
type gram struct{ zz, zg, gg float64 }

func (q gram) plus(c cell) gram {
	if c.width == 0 {
		return q // VaR's atom, which always ends up inside a pool
	}
	z, g := c.z/c.width, c.g/c.width
	return gram{zz: q.zz + z*c.z, zg: q.zg + z*c.g, gg: q.gg + g*c.g}
}

// spread returns zz·gg − zg², which is 0 when the projection has one shape
// for every λ and so passes through the constant function.
func (q gram) spread() float64 {
	if d := q.zz*q.gg - q.zg*q.zg; d > 1e-12*q.zz*q.gg {
		return d
	}
	return 0
}

// flat reports that everything is pooled into one.
func (q gram) flat() bool { return q.zz < 1e-18 }

// norm returns ‖P(λz + g)‖ and its derivative in λ, which is the correlation
// of the projection with z.
func (q gram) norm(lambda float64) (norm, correlation float64) {
	if q.flat() {
		return 0, 0
	}
	y := q.zz*lambda + q.zg
	if norm = math.Sqrt((y*y + q.spread()) / q.zz); norm == 0 {
		return 0, 0
	}
	return norm, y / norm
}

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
	prefix []gram
	// falls holds, for the signs −1 and +1, the first and last cell at which
	// sign·γ is lower than in the cell before.
	falls [2][2]int
	// The last projection: cells before first and after the last pool are alone.
	first int
	pools []pool
}

// cut builds the cells of r under m. weights, if not nil, are those of a smooth
// m on r's cells.
func (p *projector) cut(r *Reference, m measure.Measure, weights []float64) {
	size := len(r.z) + 2*len(m.Jumps()) + 1
	p.cells, p.falls = slices.Grow(p.cells[:0], size), [2][2]int{}
	if len(m.Jumps()) > 0 {
		p.cutSteps(r, m)
	} else {
		p.cutSmooth(r, m, weights)
	}
	p.prefix = slices.Grow(p.prefix[:0], size)[:len(p.cells)+1]
	var sum gram
	for k, c := range p.cells {
		p.prefix[k] = sum
		sum = sum.plus(c)
	}
	p.prefix[len(p.cells)] = sum
}

func (p *projector) cutSmooth(r *Reference, m measure.Measure, weights []float64) {
	below := 0.0
	for k, z := range r.z {
		width, mass := r.edges[k+1]-r.edges[k], 0.0
		if weights != nil {
			mass = weights[k]
		} else {
			next := m.Cumulative(r.edges[k+1])
			mass, below = next-below, next
		}
		p.cells = append(p.cells, cell{width: width, z: width * z, g: mass - width})
	}
	p.falls[0] = [2]int{1, len(p.cells) - 1}
}

// cutSteps splits cells at the jumps of γ. VaR is a cell of width 0 and weight 1.
func (p *projector) cutSteps(r *Reference, m measure.Measure) {
	const sliver = 1e-14
	_, atom := m.(measure.ValueAtRisk)
	jumps, height := append(m.Jumps(), 1, 2), 0.0
	add := func(width, z float64) {
		p.cells = append(p.cells, cell{width: width, z: width * z, g: width * (height - 1)})
	}
	fall := func(side int) {
		p.falls[side] = [2]int{cmp.Or(p.falls[side][0], len(p.cells)), len(p.cells)}
	}
	for k, z := range r.z {
		from, to := r.edges[k], r.edges[k+1]
		for ; jumps[0] < to-sliver; jumps = jumps[1:] {
			if jumps[0] > from+sliver {
				add(jumps[0]-from, r.part(k, from, jumps[0]))
				from, z = jumps[0], r.part(k, jumps[0], to)
			}
			next := m.Spectrum((jumps[0] + jumps[1]) / 2)
			if atom || next > height {
				fall(0)
			}
			if atom {
				p.cells = append(p.cells, cell{g: 1})
			}
			if atom || next < height {
				fall(1)
			}
			height = next
		}
		add(to-from, z)
	}
}

// project pools the cells for one λ and returns the inner products.
func (p *projector) project(lambda, sign float64) gram {
	falls := p.falls[int(sign+1)/2]
	above := func(a, b cell) bool { return (lambda*a.z+sign*a.g)*b.width > (lambda*b.z+sign*b.g)*a.width }
	cells := p.cells
	pools := slices.Grow(p.pools[:0], falls[1]-falls[0]+1)
	first, next := falls[0], falls[0]
	for ; falls[0] > 0 && next < len(cells); next++ {
		top := cells[next]
		if next > falls[1] && !above(pools[len(pools)-1].cell, top) {
			break
		}
		for n := len(pools); n > 0 && above(pools[n-1].cell, top); n-- {
			top, pools = top.join(pools[n-1].cell), pools[:n-1]
		}
		for ; len(pools) == 0 && first > 0 && above(cells[first-1], top); first-- {
			top = top.join(cells[first-1])
		}
		pools = append(pools, pool{cell: top, end: next + 1})
	}
	p.first, p.pools = first, pools
	if first == 0 && next == len(cells) && len(pools) == 1 {
		return gram{}
	}
	left, from, to := p.prefix[first], p.prefix[next], p.prefix[len(cells)]
	q := gram{zz: left.zz + (to.zz - from.zz), zg: left.zg + (to.zg - from.zg), gg: left.gg + (to.gg - from.gg)}
	for _, pool := range pools {
		q = q.plus(pool.cell)
	}
	q.zg *= sign
	return q
}

func (c cell) join(d cell) cell { return cell{width: c.width + d.width, z: c.z + d.z, g: c.g + d.g} }

// blocks returns the last projection's pools and lone cells in order.
func (p *projector) blocks() []cell {
	blocks, next := slices.Clone(p.cells[:p.first]), p.first
	for _, pool := range p.pools {
		blocks, next = append(blocks, pool.cell), pool.end
	}
	return append(blocks, p.cells[next:]...)
}
