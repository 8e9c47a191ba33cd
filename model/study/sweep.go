package study

import (
	"cmp"
	"math"
	"slices"

	"riskscope/model/bounds"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// The Questions of Sweep and AcrossAlpha.
var (
	AskSweep       = Question{reads: problemReads}
	AskAcrossAlpha = Question{reads: ballReads}
)

// Tolerances returns n tolerances: 0, and then from 0.0001 to 1 in equal ratios.
//
// Deprecated: only riskscope's own program needs this. It stays as it is.
func Tolerances(n int) []float64 {
	const powersOfTen = 4
	deltas := make([]float64, n)
	for k := 1; k < n; k++ {
		deltas[k] = math.Pow(10, -powersOfTen*float64(n-1-k)/float64(n-2))
	}
	return deltas
}

// Sweep returns the range at each tolerance that leaves the set not empty.
func (q Query) Sweep(deltas []float64) ([]Point, error) {
	// A problem is not for concurrent use, so each half of the tolerances gets its own.
	halves := [][]float64{deltas[:len(deltas)/2], deltas[len(deltas)/2:]}
	points := make([][]Point, len(halves))
	errs := make([]error, len(halves))
	parallel.Each(len(halves), func(i int) {
		var b ball
		b, errs[i] = q.problem()
		if errs[i] == nil {
			points[i] = b.sweep(q.Alpha, halves[i])
		}
	})
	return slices.Concat(points...), cmp.Or(errs...)
}

func (b ball) sweep(alpha float64, deltas []float64) (points []Point) {
	for _, delta := range deltas {
		if epsilon := b.Epsilon(delta); epsilon >= b.least {
			p := b.point(alpha, epsilon)
			p.Delta = delta
			points = append(points, p)
		}
	}
	return points
}

// AcrossAlpha returns a row of points for each confidence that the measure
// allows: one for each tolerance or, with none given, one at the δ or ε in
// force. A measure that has no α is replaced by ES.
func (q Query) AcrossAlpha(alphas, deltas []float64) ([][]Point, error) {
	b, err := q.ball()
	if err != nil {
		return nil, err
	}
	spec := q.Measure
	if !spec.Family().UsesAlpha {
		spec = measure.Spec{Name: "es"}
	}
	if deltas == nil && q.Radius == ByDelta {
		deltas = []float64{q.Delta}
	}
	rows := make([][]Point, len(alphas))
	inBatches(len(alphas), func(p *bounds.Problem, k int) {
		own := b
		own.Problem = p
		m, err := spec.At(alphas[k])
		if err != nil || q.aim(&own, m) != nil {
			return
		}
		rows[k] = own.sweep(alphas[k], deltas)
		if deltas == nil && own.epsilon >= own.least {
			rows[k] = []Point{own.point(alphas[k], own.epsilon)}
		}
	})
	return slices.DeleteFunc(rows, func(row []Point) bool { return row == nil }), nil
}
