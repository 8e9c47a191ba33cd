package transport

import (
	"context"
	"math"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// tile is how many samples are compared with as many others at a time, few
// enough that both sets stay in the cache.
const tile = 8

// Matrix returns W_p between every pair of samples, using every core.
// progress, if not nil, is told the share done.
func Matrix(ctx context.Context, samples []dist.Sample, p float64, progress func(float64)) ([][]float64, error) {
	n := len(samples)
	cells := make([]float64, n*n)
	matrix := make([][]float64, n)
	for i := range matrix {
		matrix[i] = cells[i*n : (i+1)*n]
	}
	err := numeric.Steps(ctx, (n+tile-1)/tile, progress, func(band int) error {
		first := band * tile
		for j := first + 1; j < n; j++ {
			for i := first; i < min(first+tile, j); {
				i += fill(matrix, samples, i, min(first+tile, j), j, p)
			}
		}
		return nil
	})
	return matrix, err
}

// fill sets the distances from sample j to the next of the samples i…end−1,
// four at once where it can, and returns how many it set.
func fill(matrix [][]float64, samples []dist.Sample, i, end, j int, p float64) int {
	y := samples[j]
	alike := p == 2 && i+4 <= end
	for k := i; alike && k < i+4; k++ {
		alike = len(samples[k]) == len(y)
	}
	if !alike {
		matrix[i][j] = Distance(samples[i], y, p)
		matrix[j][i] = matrix[i][j]
		return 1
	}
	for k, sum := range squaredGaps(y, samples[i], samples[i+1], samples[i+2], samples[i+3]) {
		matrix[i+k][j] = math.Sqrt(sum / float64(len(y)))
		matrix[j][i+k] = matrix[i+k][j]
	}
	return 4
}

// squaredGaps returns the sums of squared differences between y and each of
// four slices of its length.
func squaredGaps(y, a, b, c, d []float64) [4]float64 {
	a, b, c, d = a[:len(y)], b[:len(y)], c[:len(y)], d[:len(y)]
	var sa, sb, sc, sd float64
	for t, v := range y {
		ga, gb, gc, gd := a[t]-v, b[t]-v, c[t]-v, d[t]-v
		sa, sb, sc, sd = sa+ga*ga, sb+gb*gb, sc+gc*gc, sd+gd*gd
	}
	return [4]float64{sa, sb, sc, sd}
}
