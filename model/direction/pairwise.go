package direction

import (
	"context"
	"fmt"
	"math"

	"riskscope/model/parallel"

	"gonum.org/v1/gonum/floats"
)

// Pairwise is the published estimator, which compares every pair of points. Of
// the sample points whose orthant holds within slack of the share, it returns
// the one nearest the line. With opposite set it uses the direction −u.
func (l *Line) Pairwise(ctx context.Context, columns [][]float64, share, slack float64, opposite bool, progress func(float64)) ([]float64, error) {
	m, n := len(columns[0]), len(columns)
	point := func(j int) []float64 {
		x := make([]float64, n)
		for i, column := range columns {
			x[i] = column[j]
		}
		return x
	}
	rotated := make([]float64, 0, m*n)
	for j := range m {
		x := point(j)
		floats.Sub(x, l.Mean)
		rotated = append(rotated, l.Apply(x)...)
	}
	if opposite {
		floats.Scale(-1, rotated)
	}
	misses := make([]float64, m)
	err := parallel.Steps(ctx, m, progress, func(j int) error {
		misses[j] = math.Abs(float64(dominating(rotated, rotated[j*n:(j+1)*n]))/float64(m) - share)
		return nil
	})
	if err != nil {
		return nil, err
	}
	best, nearest := -1, math.Inf(1)
	for j, miss := range misses {
		z := rotated[j*n : (j+1)*n]
		if off := floats.Dot(z, z) - floats.Sum(z)*floats.Sum(z)/float64(n); miss <= slack+1e-12 && off < nearest {
			best, nearest = j, off
		}
	}
	if best < 0 {
		return nil, fmt.Errorf("no point's orthant holds within %g of the share %.4g; use a slack of at least %.4g", slack, share, math.Ceil(floats.Min(misses)*1e4)/1e4)
	}
	return point(best), nil
}

// dominating counts the rows that are at least corner in every component.
func dominating(rows, corner []float64) (count int) {
next:
	for at := 0; at < len(rows); at += len(corner) {
		for k, c := range corner {
			if rows[at+k] < c {
				continue next
			}
		}
		count++
	}
	return count
}
