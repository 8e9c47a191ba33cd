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
// of subgradient. It stops once a step is shorter than the tolerance, and
// returns the best point seen. Quasi-Newton methods jam at the kinks of a risk
// measure, and gonum has no method made for them.
func Shor(ctx context.Context, f Objective, start []float64, step, tolerance float64) []float64 {
	const (
		mostStrides = 500  // along one direction
		lengthen    = 1.1  // the step, after every third stride in one direction
		shorten     = 0.95 // the step, when the first stride passes the minimum
	)
	n := len(start)
	mostRounds := 60*n + 300
	space := newSpace(n)
	gradient := newVector(n)
	change := newVector(n)
	x := slices.Clone(start)
	best := slices.Clone(start)
	least := f(x, gradient.Data)
	for range mostRounds {
		if ctx.Err() != nil || !space.aim(gradient) {
			break
		}
		copy(change.Data, gradient.Data)
		travelled := 0.0
		strides := 0
		for falling := true; falling && strides < mostStrides; {
			floats.AddScaled(x, -step, space.direction.Data)
			travelled += step * blas64.Nrm2(space.direction)
			if value := f(x, gradient.Data); value < least {
				least = value
				copy(best, x)
			}
			strides++
			if strides%3 == 0 {
				step *= lengthen
			}
			falling = blas64.Dot(space.direction, gradient) > 0
		}
		if strides == 1 {
			step *= shorten
		}
		floats.Sub(change.Data, gradient.Data)
		if travelled < tolerance || !space.aim(change) {
			break
		}
		space.stretch()
	}
	return best
}

// space is the stretched space, as the matrix B that maps it to the original.
type space struct {
	b               blas64.General
	unit, direction blas64.Vector
}

func newVector(n int) blas64.Vector { return blas64.Vector{N: n, Inc: 1, Data: make([]float64, n)} }

func newSpace(n int) *space {
	identity := blas64.General{Rows: n, Cols: n, Stride: n, Data: make([]float64, n*n)}
	for i := range n {
		identity.Data[i*n+i] = 1
	}
	return &space{b: identity, unit: newVector(n), direction: newVector(n)}
}

// aim sets unit to Bᵀv scaled to length 1, and direction to B·unit. It reports whether v has a direction.
func (s *space) aim(v blas64.Vector) bool {
	blas64.Gemv(blas.Trans, 1, s.b, v, 0, s.unit)
	length := blas64.Nrm2(s.unit)
	blas64.Scal(1/length, s.unit)
	blas64.Gemv(blas.NoTrans, 1, s.b, s.unit, 0, s.direction)
	return length > 0
}

// stretch dilates the space along the last aim: B ← B(I + (1/dilation − 1)·unit·unitᵀ).
func (s *space) stretch() {
	const dilation = 3
	blas64.Ger(1.0/dilation-1, s.direction, s.unit, s.b)
}
