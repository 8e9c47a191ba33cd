package direction

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// Point is a pair of losses.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Edges returns the unit vectors along the two sides of a plane orthant.
func (r Rotation) Edges() (first, second Point) {
	x, y := r.Apply([]float64{1, 0}), r.Apply([]float64{0, 1})
	return Point{X: x[0], Y: y[0]}, Point{X: x[1], Y: y[1]}
}

// Curve returns the corners of the directional quantile curve of two assets:
// the staircase of points whose orthant holds the given share. For u = ±e these
// are the orthant curves of Embrechts and Puccetti.
//
// It sweeps back along the orthant's first edge. At each point the curve stands,
// along the second edge, at the count-th largest of the points passed so far.
func (r Rotation) Curve(x, y []float64, share float64) []Point {
	first, second := r.Edges()
	along, across := make([]float64, len(x)), make([]float64, len(x))
	for j := range x {
		along[j] = first.X*x[j] + first.Y*y[j]
		across[j] = second.X*x[j] + second.Y*y[j]
	}
	order := make([]int, len(x))
	numeric.Order(order, along)
	count := dist.Rank(len(x), share)
	var top []float64 // the count largest values across so far, ascending
	var curve []Point
	corner := func(along, across float64) {
		curve = append(curve, Point{X: along*first.X + across*second.X, Y: along*first.Y + across*second.Y})
	}
	for _, j := range slices.Backward(order) {
		switch {
		case len(top) < count:
			top = append(top, across[j])
			if len(top) == count {
				slices.Sort(top)
				corner(along[j], slices.Min(across))
				corner(along[j], top[0])
			}
		case across[j] > top[0]:
			corner(along[j], top[0])
			at := sort.SearchFloat64s(top, across[j]) - 1
			copy(top, top[1:at+1])
			top[at] = across[j]
			corner(along[j], top[0])
		}
	}
	corner(along[order[0]], top[0])
	return curve
}

// CousinDiBernardino estimates E[X | F(X) = level] for two assets, as the mean
// of the points whose empirical F is nearest the level: √m of them, or fewer
// where that would reach more than half way to the end of the scale.
func CousinDiBernardino(x, y []float64, level float64) Point {
	m := float64(len(x))
	misses := jointCDF(x, y)
	for j, f := range misses {
		misses[j] = math.Abs(f - level)
	}
	order := make([]int, len(x))
	numeric.Order(order, misses)
	halfWay := m * min(level, 1-level) / 2
	count := max(1, int(min(math.Sqrt(m), halfWay)))
	var mean Point
	for _, j := range order[:count] {
		mean.X += x[j] / float64(count)
		mean.Y += y[j] / float64(count)
	}
	return mean
}

// UpperCousinDiBernardino estimates E[X | F̄(X) = 1 − level], where F̄ is the joint survival function.
func UpperCousinDiBernardino(x, y []float64, level float64) Point {
	negated := func(values []float64) []float64 { return floats.ScaleTo(make([]float64, len(values)), -1, values) }
	mirrored := CousinDiBernardino(negated(x), negated(y), 1-level)
	return Point{X: 0 - mirrored.X, Y: 0 - mirrored.Y} // a bare minus would turn 0 into −0
}

// jointCDF returns the empirical F at each point, in O(m log m): it takes the
// points by rising x, and counts those so far whose y is no greater.
func jointCDF(x, y []float64) []float64 {
	m := len(x)
	byX, byY := make([]int, m), make([]int, m)
	numeric.Order(byX, x)
	numeric.Order(byY, y)
	rank := make([]int, m)
	for k, j := range byY {
		rank[j] = k + 1
	}
	counts := make([]int, m+1) // a Fenwick tree over the ranks of y
	cdf := make([]float64, m)
	for _, j := range byX {
		for k := rank[j]; k <= m; k += k & -k {
			counts[k]++
		}
		below := 0
		for k := rank[j]; k > 0; k -= k & -k {
			below += counts[k]
		}
		cdf[j] = float64(below) / float64(m)
	}
	return cdf
}
