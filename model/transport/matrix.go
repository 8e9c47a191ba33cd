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
const tile = 8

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
// of one length is their root mean square difference, taken four at a time.
func pairwise[S ~[]float64](ctx context.Context, x []S, rms bool, progress func(float64), distance func(a, b S) float64) ([][]float64, error) {
	n := len(x)
	cells := make([]float64, n*n)
	matrix := make([][]float64, n)
	for i := range matrix {
		matrix[i] = cells[i*n : (i+1)*n]
	}
	err := parallel.Steps(ctx, (n+tile-1)/tile, progress, func(band int) error {
		for j := band*tile + 1; j < n; j++ {
			y := x[j]
			for i, end := band*tile, min((band+1)*tile, j); i < end; i++ {
				if !rms || i+4 > end || slices.ContainsFunc(x[i:i+4], func(s S) bool { return len(s) != len(y) }) {
					matrix[i][j] = distance(x[i], y)
					continue
				}
				for k, sum := range squaredGaps(y, x[i], x[i+1], x[i+2], x[i+3]) {
					matrix[i+k][j] = math.Sqrt(sum / float64(len(y)))
				}
				i += 3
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

// plainSquaredGaps returns the sums of squared differences between y and each of
// four slices of its length.
func plainSquaredGaps(y, a, b, c, d []float64) [4]float64 {
	a, b, c, d = a[:len(y)], b[:len(y)], c[:len(y)], d[:len(y)]
	var sa, sb, sc, sd float64
	for t, v := range y {
		ga, gb, gc, gd := a[t]-v, b[t]-v, c[t]-v, d[t]-v
		sa, sb, sc, sd = sa+ga*ga, sb+gb*gb, sc+gc*gc, sd+gd*gd
	}
	return [4]float64{sa, sb, sc, sd}
}
