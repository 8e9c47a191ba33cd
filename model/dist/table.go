package dist

import "math"

const (
	tableReach = 6.0   // normal scores covered on each side
	tableStep  = 0.125 // leaves a relative error near 1e-7
	tableSize  = int(2*tableReach/tableStep) + 1
)

// table interpolates a smooth quantile function between its values at evenly
// spaced normal scores.
type table struct {
	Distribution
	values [tableSize]float64
}

// Tabulate returns d with a Quantile and an Integral over short intervals that
// are cheap enough to call thousands of times. A distribution that has no use
// for this is returned as it is.
func Tabulate(d Distribution) Distribution {
	if _, ok := d.(costly); !ok {
		return d
	}
	t := &table{Distribution: d}
	student, symmetric := d.(StudentT)
	for k := range t.values {
		if mirror := tableSize - 1 - k; symmetric && mirror < k {
			t.values[k] = 2*student.Location - t.values[mirror]
			continue
		}
		t.values[k] = AtScore(d, float64(k)*tableStep-tableReach)
	}
	return t
}

// costly marks the smooth distributions whose quantiles need iteration.
type costly interface{ costly() }

// atScore is Lagrange interpolation through the six nearest values.
func (t *table) atScore(x float64) float64 {
	const nodes = 6
	if !(math.Abs(x) < tableReach) {
		return AtScore(t.Distribution, x)
	}
	position := (x + tableReach) / tableStep
	first := max(0, min(tableSize-nodes, int(position)-(nodes/2-1)))
	v := t.values[first : first+nodes]
	// a to f are the distances from the nodes. A node's weight is the product of
	// the other five over ±120, ±24 or ±12, and neighbours share four of them.
	a := position - float64(first)
	b, c, d, e, f := a-1, a-2, a-3, a-4, a-5
	ab, cd, ef := a*b, c*d, e*f
	left := cd * ef * (5*a*v[1] - b*v[0]) / 120
	middle := ab * ef * (c*v[3] - d*v[2]) / 12
	right := ab * cd * (e*v[5] - 5*f*v[4]) / 120
	return left + middle + right
}

func (t *table) Quantile(u float64) float64 { return t.atScore(Score(u)) }

// Integral uses the two-point Gauss rule in the normal score, normalised so
// that a constant integrates exactly.
func (t *table) Integral(a, b float64) float64 {
	const widest = 0.1 // in normal scores; two points are too few for more
	lo, hi := Score(a), Score(b)
	if !(hi-lo < widest) {
		return t.Distribution.Integral(a, b)
	}
	middle := (lo + hi) / 2
	offset := (hi - lo) / (2 * math.Sqrt(3))
	ratio := math.Exp(-2 * middle * offset) // of the normal density at the two points
	return (b - a) * (t.atScore(middle-offset) + ratio*t.atScore(middle+offset)) / (1 + ratio)
}
