package minimax

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"

	"riskscope/model/internal/numeric"
)

// quadratic is a bowl to be minimised over points in [0, most] with the same sum as the first.
type quadratic struct {
	point     []float64
	slope     []float64 // at the point
	curvature []float64 // by rows
	most      float64
}

// minimise moves the point to the least, by an active-set method that frees and fixes many weights at once.
// It reports false if the bowl is too flat to be factorised.
func (q *quadratic) minimise(ctx context.Context) bool {
	var free []int
	for i, w := range q.point {
		if w > 0 && w < q.most {
			free = append(free, i)
		}
	}
	mostPasses := 3*len(q.point) + 10 // against cycling through rounding
	for range mostPasses {
		if ctx.Err() != nil {
			break
		}
		step, solved := q.newton(free)
		if !solved {
			return false
		}
		blocked := q.advance(free, step)
		if len(blocked) > 0 {
			free = slices.DeleteFunc(free, func(i int) bool { return slices.Contains(blocked, i) })
			continue
		}
		freed := q.wouldMove(free)
		if len(freed) == 0 {
			break
		}
		free = append(free, freed...)
	}
	return true
}

// newton returns the step of the free weights to the least of the bowl, with their sum kept and no bounds.
func (q *quadratic) newton(free []int) (step []float64, solved bool) {
	n := len(free)
	step = make([]float64, n)
	if n < 2 {
		return step, true
	}
	matrix := blas64.Symmetric{Uplo: blas.Lower, N: n, Stride: n, Data: make([]float64, n*n)}
	for k, i := range free {
		row := q.row(i)
		for l, j := range free[:k+1] {
			matrix.Data[k*n+l] = row[j]
		}
	}
	factor, solved := lapack64.Potrf(matrix)
	if !solved {
		return nil, false
	}
	solve := func(x []float64) {
		v := blas64.Vector{N: n, Inc: 1, Data: x}
		blas64.Trsv(blas.NoTrans, factor, v)
		blas64.Trsv(blas.Trans, factor, v)
	}
	for k, i := range free {
		step[k] = q.slope[free[0]] - q.slope[i] // a common level moves nothing, and would cost digits
	}
	ones := slices.Repeat([]float64{1}, n)
	solve(step)
	solve(ones)
	floats.AddScaled(step, -floats.Sum(step)/floats.Sum(ones), ones)
	return step, true
}

func (q *quadratic) row(i int) []float64 {
	n := len(q.point)
	return q.curvature[i*n : (i+1)*n]
}

// advance takes as much of a step as the bounds allow, and returns the weights that a bound stopped.
func (q *quadratic) advance(free []int, step []float64) (blocked []int) {
	from := numeric.Pick(q.point, free)
	room := make([]float64, len(free)) // each weight's, as a share of its step
	share := 1.0
	for k, w := range from {
		switch {
		case step[k] < 0:
			room[k] = -w / step[k]
		case step[k] > 0:
			room[k] = (q.most - w) / step[k]
		default:
			room[k] = math.Inf(1)
		}
		share = min(share, room[k])
	}
	to := floats.AddScaledTo(make([]float64, len(free)), from, share, step)
	for k := range to {
		if room[k] <= share {
			to[k] = q.most * max(0, math.Copysign(1, step[k])) // exactly on its bound
		}
		to[k] = numeric.Clamp(to[k], 0, q.most)
	}
	if share > 0 && share < 1 { // the whole step, bent round the bounds, may go further and fix many weights
		bent := nearest(floats.AddTo(make([]float64, len(free)), from, step), q.most, floats.Sum(from))
		if q.change(free, bent) < q.change(free, to) {
			to = bent
		}
	}
	for k, i := range free {
		floats.AddScaled(q.slope, to[k]-from[k], q.row(i))
		q.point[i] = to[k]
		onBound := to[k] == 0 || to[k] == q.most
		if share < 1 && onBound && (share > 0 || room[k] == 0) {
			blocked = append(blocked, i)
		}
	}
	return blocked
}

// change returns how much the bowl would rise if the free weights took some values.
func (q *quadratic) change(free []int, to []float64) (rise float64) {
	step := make([]float64, len(q.point))
	for k, i := range free {
		step[i] = to[k] - q.point[i]
	}
	for _, i := range free {
		rise += step[i] * (q.slope[i] - q.slope[free[0]] + floats.Dot(q.row(i), step)/2)
	}
	return rise
}

// wouldMove returns the fixed weights that gain by leaving their bounds, when the free ones are at their best.
func (q *quadratic) wouldMove(free []int) (freed []int) {
	level := marginal(q.point, q.slope, q.most)
	if len(free) > 0 {
		level = q.slope[free[0]]
	}
	const rounding = 1e-11
	margin := rounding * floats.Norm(q.slope, math.Inf(1))
	for i, w := range q.point {
		gains := w == 0 && q.slope[i] < level-margin || w == q.most && q.slope[i] > level+margin
		if gains && !slices.Contains(free, i) {
			freed = append(freed, i)
		}
	}
	return freed
}

// marginal returns a slope midway between the best weight to raise and the best to cut.
func marginal(weights, slopes []float64, most float64) float64 {
	raise := floats.Max(slopes)
	cut := floats.Min(slopes)
	for i, w := range weights {
		if w < most {
			raise = min(raise, slopes[i])
		}
		if w > 0 {
			cut = max(cut, slopes[i])
		}
	}
	return (raise + cut) / 2
}
