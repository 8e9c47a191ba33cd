package direction

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// ErrZero reports a direction of no length.
var ErrZero = errors.New("the direction is zero; give at least one component that is not")

// basis is Q of the QR decomposition, with positive diagonal, of
// [v, sgn(v₂)e₂, …, sgn(vₙ)eₙ] for a unit vector v with v₁ ≠ 0. With
// Tₖ = v₁² + Σⱼ≥ₖ vⱼ², its k-th column is scale[k]·(eₖ − share[k]·w), where w is v
// without the components 2…k−1, share[k] = vₖ/Tₖ and scale[k] = sgn(vₖ)·√(Tₖ/Tₖ₊₁).
type basis struct{ v, scale, share []float64 }

func newBasis(v []float64) basis {
	b := basis{v: v, scale: make([]float64, len(v)), share: make([]float64, len(v))}
	after := v[0] * v[0] // Tₖ₊₁
	for k := len(v) - 1; k > 0; k-- {
		with := after + v[k]*v[k]  // Tₖ
		sign := cmp.Or(v[k], v[0]) // a zero takes the first component's, so that −u has the rotation −R
		b.scale[k] = math.Copysign(math.Sqrt(with/after), sign)
		b.share[k] = v[k] / with
		after = with
	}
	return b
}

// Rotation is the orthogonal map R = Q_e·Q_uᵀ that takes a direction u to
// e = (1, …, 1)/√n. The orthant at x is {y : R(y − x) ≥ 0}.
type Rotation struct {
	// Unit is the direction, scaled to length 1.
	Unit []float64

	axes     []int // the first non-zero component, then the others in order
	from, to basis
}

// NewRotation returns the rotation for a direction of any length but zero.
func NewRotation(direction []float64) (Rotation, error) {
	const rounding = 1e-14 // such as the cosine of a right angle, whose sign would turn the orthant
	n := len(direction)
	length := floats.Norm(direction, 2)
	if !(length > 0) || math.IsInf(length, 0) {
		return Rotation{}, ErrZero
	}
	r := Rotation{Unit: make([]float64, n)}
	for i, c := range direction {
		if math.Abs(c) > rounding*length {
			r.Unit[i] = c / length
		}
	}
	pivot := slices.IndexFunc(r.Unit, func(c float64) bool { return c != 0 })
	v := []float64{r.Unit[pivot]}
	r.axes = []int{pivot}
	for i, c := range r.Unit {
		if i != pivot {
			r.axes = append(r.axes, i)
			v = append(v, c)
		}
	}
	r.from = newBasis(v)
	r.to = newBasis(slices.Repeat([]float64{1 / math.Sqrt(float64(n))}, n))
	return r, nil
}

// Apply returns Rx, in O(n): going from the last column to the first, each
// product with a basis needs only one running sum.
func (r Rotation) Apply(x []float64) []float64 {
	e := r.to.v[0]                      // 1/√n
	along := r.from.v[0] * x[r.axes[0]] // ⟨w, x⟩ for column k of Q_u; in the end ⟨u, x⟩
	// What the columns of Q_e after k subtract. They do not reach component k,
	// which is given it in advance, so that one subtraction at the end serves all.
	later := 0.0
	z := make([]float64, len(x))
	for k := len(x) - 1; k > 0; k-- {
		along += r.from.v[k] * x[r.axes[k]]
		y := r.to.scale[k] * r.from.scale[k] * (x[r.axes[k]] - r.from.share[k]*along)
		z[k] = y + later
		later += e * r.to.share[k] * y
	}
	floats.AddConst(e*along-later, z)
	return z
}

// extremes sets lo and hi to √n times the least and greatest component of
// R(x − centre) for the points first, first+1, …. It is Apply, a column at a time.
func (r Rotation) extremes(lo, hi []float64, columns [][]float64, centre []float64, first int) {
	e := r.to.v[0]
	along := make([]float64, len(lo))
	later := make([]float64, len(lo))
	hi = hi[:len(lo)] // spares the loop a bounds check
	clear(lo)
	clear(hi)
	for t, x := range columns[r.axes[0]][first : first+len(lo)] {
		along[t] = r.from.v[0] * (x - centre[r.axes[0]])
	}
	for k := len(columns) - 1; k > 0; k-- {
		mean := centre[r.axes[k]]
		v := r.from.v[k]
		share := r.from.share[k]
		scale := r.to.scale[k] * r.from.scale[k]
		carry := e * r.to.share[k]
		for t, x := range columns[r.axes[k]][first : first+len(lo)] {
			along[t] += v * (x - mean)
			y := scale * (x - mean - share*along[t])
			lo[t], hi[t] = min(lo[t], y+later[t]), max(hi[t], y+later[t])
			later[t] += carry * y
		}
	}
	for t := range lo {
		common := along[t] - later[t]/e
		lo[t], hi[t] = lo[t]/e+common, hi[t]/e+common
	}
}
