package direction

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/parallel"
)

// Pairwise is the published estimator, which compares every pair of points. Of
// the sample points whose orthant holds within slack of the share, it returns
// the one nearest the line. With opposite set it uses the direction −u.
func (l *Line) Pairwise(
	ctx context.Context, columns [][]float64, share, slack float64, opposite bool, progress func(float64),
) ([]float64, error) {
	const rounding = 1e-12
	points := len(columns[0])
	n := len(columns)
	rotated := make([]float64, 0, points*n) // R(x − mean), a point after a point
	for j := range points {
		x := pointAt(columns, j)
		floats.Sub(x, l.Mean)
		rotated = append(rotated, l.Apply(x)...)
	}
	if opposite {
		floats.Scale(-1, rotated)
	}
	misses := make([]float64, points)
	err := parallel.Steps(ctx, points, progress, func(j int) error {
		held := float64(dominating(rotated, rotated[j*n:(j+1)*n])) / float64(points)
		misses[j] = math.Abs(held - share)
		return nil
	})
	if err != nil {
		return nil, err
	}
	best := -1
	nearest := math.Inf(1)
	for j, miss := range misses {
		off := offDiagonal(rotated[j*n : (j+1)*n])
		if miss <= slack+rounding && off < nearest {
			best = j
			nearest = off
		}
	}
	if best < 0 {
		enough := math.Ceil(floats.Min(misses)*1e4) / 1e4 // rounded up to the digits shown
		return nil, fmt.Errorf("no point's orthant holds within %g of the share %.4g; use a slack of at least %.4g",
			slack, share, enough)
	}
	return pointAt(columns, best), nil
}

// pointAt returns a copy of the j-th point of a sample.
func pointAt(columns [][]float64, j int) []float64 {
	x := make([]float64, len(columns))
	for i, column := range columns {
		x[i] = column[j]
	}
	return x
}

// offDiagonal returns the squared distance from the line along e, which is where R takes the line along u.
func offDiagonal(z []float64) float64 {
	return floats.Dot(z, z) - floats.Sum(z)*floats.Sum(z)/float64(len(z))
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
