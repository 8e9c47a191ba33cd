package copula

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/integrate/quad"

	"riskscope/model/internal/numeric"
)

// Directional returns the point on the line (½, ½) + t·(cos angle, sin angle)
// whose oriented orthant holds the share a, in two dimensions. It integrates
// the conditional probability of each vertical slice of the orthant.
func (c Archimedean) Directional(angle, a float64) (u, v float64) {
	const (
		reach     = 1.01 // at t = ±1 the orthant holds none of the square, or all of it
		tolerance = 1e-7
	)
	shortfall := func(t float64) float64 { return a - c.Share(angle, t) }
	o := newOrthant(angle, numeric.Root(shortfall, -reach, reach, tolerance))
	return o.u, o.v
}

// Share returns the probability of the orthant whose corner is at t on the line of Directional.
func (c Archimedean) Share(angle, t float64) float64 {
	return c.probability(newOrthant(angle, t), sliceRule())
}

// sliceRule integrates an orthant's slices between two kinks.
var sliceRule = sync.OnceValue(func() gaussRule {
	const nodes = 48
	rule := gaussRule{at: make([]float64, nodes), weights: make([]float64, nodes)}
	quad.Legendre{}.FixedLocations(rule.at, rule.weights, 0, 1)
	return rule
})

// gaussRule integrates over (0, 1).
type gaussRule struct{ at, weights []float64 }

// probability is ∫ P(lo(x) < V ≤ hi(x) | U = x) dx over the orthant's slices.
func (c Archimedean) probability(o orthant, rule gaussRule) (sum float64) {
	const sliver = 1e-12
	kinks := o.kinks()
	for k := range len(kinks) - 1 {
		from, to := max(0, kinks[k]), min(1, kinks[k+1])
		if !(to-from > sliver) {
			continue
		}
		for i, at := range rule.at {
			x := from + (to-from)*at
			if lo, hi := o.slice(x); hi > lo {
				sum += (to - from) * rule.weights[i] * (c.Conditional(hi, x) - c.Conditional(lo, x))
			}
		}
	}
	return sum
}

// orthant is a quarter of the plane with its corner at (u, v).
type orthant struct {
	u, v    float64
	normals [2]normal
}

// normal is the unit vector that points inward from one edge of an orthant.
type normal struct{ cos, sin float64 }

// newOrthant returns the one that opens toward the angle, t from the centre of the square.
func newOrthant(angle, t float64) orthant {
	o := orthant{u: 0.5 + t*math.Cos(angle), v: 0.5 + t*math.Sin(angle)}
	o.normals[0].sin, o.normals[0].cos = math.Sincos(angle - math.Pi/4)
	o.normals[1].sin, o.normals[1].cos = math.Sincos(angle + math.Pi/4)
	return o
}

// kinks returns, ascending, the x between which the slices change smoothly: the
// square's sides, the corner, and where an edge meets the bottom or the top.
func (o orthant) kinks() []float64 {
	const level = 1e-12 // an edge this flat meets neither
	kinks := []float64{0, 1, o.u}
	for _, n := range o.normals {
		if math.Abs(n.cos) > level {
			kinks = append(kinks, o.u+o.v*n.sin/n.cos, o.u-(1-o.v)*n.sin/n.cos)
		}
	}
	slices.Sort(kinks)
	return kinks
}

// slice returns the part of the square's vertical line at x that lies in the orthant.
func (o orthant) slice(x float64) (lo, hi float64) {
	lo, hi = 0, 1
	for _, n := range o.normals {
		edge := o.v - n.cos*(x-o.u)/n.sin
		if math.Signbit(n.sin) {
			hi = min(hi, edge)
		} else {
			lo = max(lo, edge)
		}
	}
	return lo, hi
}
