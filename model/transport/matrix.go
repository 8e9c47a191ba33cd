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
	return pairs[dist.Sample]{
		of:       samples,
		distance: func(a, b dist.Sample) float64 { return Distance(a, b, p) },
		rms:      p == 2,
	}.matrix(ctx, progress)
}

// EuclideanMatrix returns the root mean square difference between every pair
// of series of one length, date by date. It skips dates on which either is NaN;
// two series with no date in common are taken as independent.
func EuclideanMatrix(ctx context.Context, series [][]float64, progress func(float64)) ([][]float64, error) {
	return pairs[[]float64]{
		of:       series,
		distance: euclidean,
		rms:      !slices.ContainsFunc(series, floats.HasNaN),
	}.matrix(ctx, progress)
}

func euclidean(a, b []float64) float64 {
	var sum, count float64
	for t, x := range a {
		if gap := x - b[t]; !math.IsNaN(gap) {
			sum += gap * gap
			count++
		}
	}
	if count > 0 {
		return math.Sqrt(sum / count)
	}
	// For independent A and B, E(A − B)² = (μA − μB)² + σA² + σB².
	meanA, sdA := dist.Moments(slices.DeleteFunc(slices.Clone(a), math.IsNaN))
	meanB, sdB := dist.Moments(slices.DeleteFunc(slices.Clone(b), math.IsNaN))
	return math.Hypot(meanA-meanB, math.Hypot(sdA, sdB))
}

// pairs is a set of slices with a distance between any two.
type pairs[S ~[]float64] struct {
	of       []S
	distance func(a, b S) float64
	// rms says that between slices of one length the distance is their root mean
	// square difference, which is much faster taken a block at a time.
	rms bool
}

// matrix fills in the part above the diagonal, in bands of rows, and mirrors it.
func (p pairs[S]) matrix(ctx context.Context, progress func(float64)) ([][]float64, error) {
	n := len(p.of)
	cells := make([]float64, n*n)
	matrix := make([][]float64, n)
	for i := range matrix {
		matrix[i] = cells[i*n : (i+1)*n]
	}
	err := parallel.Steps(ctx, (n+tile-1)/tile, progress, func(band int) error {
		first, end := band*tile, (band+1)*tile
		for j := first; j < n; j += blockColumns {
			for i := first; i < min(end, j+1); i += blockRows {
				p.fillBlock(matrix, i, j)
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

// fillBlock fills in the part above the diagonal of the block that begins at row i and column j.
func (p pairs[S]) fillBlock(matrix [][]float64, i, j int) {
	var b block
	rms := p.rms
	for k, index := range [...]int{j, j + 1, i, i + 1, i + 2, i + 3} {
		b[k] = p.of[min(index, len(p.of)-1)] // past the edge, the sums go unused
		rms = rms && len(b[k]) == len(b[0])
	}
	var sums blockSums
	if rms {
		sums = b.squaredGaps()
	}
	for k, sum := range sums {
		row, column := i+k%blockRows, j+k/blockRows
		if row >= column || column >= len(p.of) {
			continue
		}
		if rms {
			matrix[row][column] = math.Sqrt(sum / float64(len(b[0])))
		} else {
			matrix[row][column] = p.distance(p.of[row], p.of[column])
		}
	}
}
