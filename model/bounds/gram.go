package bounds

import "math"

// gram holds the inner products of z and g = ±(γ − 1) after averaging over
// pools, so that ‖P(λz + g)‖² = zz·λ² + 2·zg·λ + gg while the pools stay the same.
type gram struct{ zz, zg, gg float64 }

// plus adds the part of one more cell or pool.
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
	const rounding = 1e-12
	if d := q.zz*q.gg - q.zg*q.zg; d > rounding*q.zz*q.gg {
		return d
	}
	return 0
}

// flat reports that everything is pooled into one.
func (q gram) flat() bool {
	const rounding = 1e-18
	return q.zz < rounding
}

// norm returns ‖P(λz + g)‖ and its derivative in λ, which is the correlation
// of the projection with z.
func (q gram) norm(lambda float64) (norm, correlation float64) {
	if q.flat() {
		return 0, 0
	}
	y := q.zz*lambda + q.zg
	norm = math.Sqrt((y*y + q.spread()) / q.zz)
	if norm == 0 {
		return 0, 0
	}
	return norm, y / norm
}
