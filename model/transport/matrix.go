package transport

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/parallel"
)

// tile is how many samples are compared with as many others at a time, few
// enough that both sets stay in the cache.
const tile = 16

// Matrix returns W_p between every pair of samples, using every core.
// progress, if not nil, is told the share done.
func Matrix(ctx context.Context, samples []dist.Sample, p float64, progress func(float64)) ([][]float64, error) {
	return pairwise(ctx, samples, p == 2, progress, func(a, b dist.Sample) float64 { return Distance(a, b, p) })
}

// EuclideanMatrix returns the root mean square difference between every pair
// of series of one length, date by date. It skips dates on which either is NaN;
// two series with no date in common are taken as independent.
func EuclideanMatrix(ctx context.Context, series [][]float64, progress func(float64)) ([][]float64, error) {
	return pairwise(ctx, series, !slices.ContainsFunc(series, floats.HasNaN), progress, func(a, b []float64) float64 {
		var sum, count float64
		for t, x := range a {
			if gap := x - b[t]; !math.IsNaN(gap) {
				sum, count = sum+gap*gap, count+1
			}
		}
		if count > 0 {
			return math.Sqrt(sum / count)
		}
		meanA, sdA := dist.Moments(slices.DeleteFunc(slices.Clone(a), math.IsNaN))
		meanB, sdB := dist.Moments(slices.DeleteFunc(slices.Clone(b), math.IsNaN))
		return math.Hypot(meanA-meanB, math.Hypot(sdA, sdB))
	})
}

// pairwise fills a distance matrix. With rms set, the distance between slices
// of one length is their root mean square difference, taken eight at a time.
func pairwise[S ~[]float64](ctx context.Context, x []S, rms bool, progress func(float64), distance func(a, b S) float64) ([][]float64, error) {
	n := len(x)
	cells := make([]float64, n*n)
	matrix := make([][]float64, n)
	for i := range matrix {
		matrix[i] = cells[i*n : (i+1)*n]
	}
	err := parallel.Steps(ctx, (n+tile-1)/tile, progress, func(band int) error {
		for j := band * tile; j < n; j += 2 {
			for i := band * tile; i < min((band+1)*tile, j+1); i += 4 {
				fillBlock(matrix, x, i, j, rms, distance)
			}
		}
		return nil
	})
	for i, row := range matrix {
		for j := range i {
			row[j] = matrix[j][i]
		}
	}
	return matrix, err
}

// block is two slices and four others, all of one length.
type block [6][]float64

// fillBlock fills in the part above the diagonal of four rows from i and two columns from j.
func fillBlock[S ~[]float64](matrix [][]float64, x []S, i, j int, rms bool, distance func(a, b S) float64) {
	var b block
	for k, index := range [...]int{j, j + 1, i, i + 1, i + 2, i + 3} {
		b[k] = x[min(index, len(x)-1)] // past the edge, the sums go unused
		rms = rms && len(b[k]) == len(b[0])
	}
	var sums [8]float64
	if rms {
		sums = b.squaredGaps()
	}
	for k, sum := range sums {
		switch row, column := i+k%4, j+k/4; {
		case row >= column || column >= len(x):
		case rms:
			matrix[row][column] = math.Sqrt(sum / float64(len(b[0])))
		default:
			matrix[row][column] = distance(x[row], x[column])
		}
	}
}

// addSquaredGaps adds up the squared differences, from an index on, between each
// of the first two slices and each of the other four.
func (b *block) addSquaredGaps(sums [8]float64, from int) [8]float64 {
	for k, y := range b[:2] {
		y = y[from:]
		p, q, r, s := b[2][from:][:len(y)], b[3][from:][:len(y)], b[4][from:][:len(y)], b[5][from:][:len(y)]
		sp, sq, sr, ss := sums[4*k], sums[4*k+1], sums[4*k+2], sums[4*k+3]
		for t, v := range y {
			gp, gq, gr, gs := p[t]-v, q[t]-v, r[t]-v, s[t]-v
			sp, sq, sr, ss = sp+gp*gp, sq+gq*gq, sr+gr*gr, ss+gs*gs
		}
		sums[4*k], sums[4*k+1], sums[4*k+2], sums[4*k+3] = sp, sq, sr, ss
	}
	return sums
}
