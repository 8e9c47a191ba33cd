package numeric

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
)

// Shor minimises a function with kinks, given its subgradients, by Shor's
// r-algorithm: steepest descent in a space that is stretched along each change
// of subgradient. It stops once a step is shorter than the tolerance,
// and returns the best point seen. Quasi-Newton methods jam
// at the kinks of a risk measure, and gonum has no method made for them.
func Shor(ctx context.Context, f func(x, gradient []float64) float64, start []float64, step, tolerance float64) []float64 {
	const dilation = 3
	n := len(start)
	space := blas64.General{Rows: n, Cols: n, Stride: n, Data: make([]float64, n*n)}
	for i := range n {
		space.Data[i*n+i] = 1
	}
	vector := func() blas64.Vector { return blas64.Vector{N: n, Inc: 1, Data: make([]float64, n)} }
	gradient, change, unit, direction := vector(), vector(), vector(), vector()
	// through sets unit to Bᵀv scaled to length 1, and direction to B·unit.
	through := func(v blas64.Vector) bool {
		blas64.Gemv(blas.Trans, 1, space, v, 0, unit)
		length := blas64.Nrm2(unit)
		blas64.Scal(1/length, unit)
		blas64.Gemv(blas.NoTrans, 1, space, unit, 0, direction)
		return length > 0
	}
	x, best := slices.Clone(start), slices.Clone(start)
	least := f(x, gradient.Data)
	for round := 0; round < 60*n+300 && ctx.Err() == nil && through(gradient); round++ {
		copy(change.Data, gradient.Data)
		travelled, strides := 0.0, 0
		for ahead := true; ahead && strides < 500; ahead = blas64.Dot(direction, gradient) > 0 {
			floats.AddScaled(x, -step, direction.Data)
			travelled += step * blas64.Nrm2(direction)
			if value := f(x, gradient.Data); value < least {
				least = value
				copy(best, x)
			}
			if strides++; strides%3 == 0 {
				step *= 1.1
			}
		}
		if strides == 1 {
			step *= 0.95
		}
		if floats.Sub(change.Data, gradient.Data); travelled < tolerance || !through(change) {
			break
		}
		blas64.Ger(1.0/dilation-1, direction, unit, space)
	}
	return best
}
