package forecast

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// DCC and BEKK move each entry of a matrix by the same recursion,
//
//	qₜ = S(1 − A − B) + A·xₜ₋₁yₜ₋₁ + B·qₜ₋₁,  q₁ = S = mean(xy),
//
// and are fitted by the summed likelihoods of pairs of assets, which for two
// assets is the full likelihood. pairing.go chooses the pairs.

// recursion holds the A and B of one entry.
type recursion struct{ a, b float64 }

// entry is a recursion under way, with the derivatives of q in A and B.
type entry struct {
	recursion
	s, q     float64
	byA, byB float64
}

func (r recursion) start(x, y []float64) entry {
	s := floats.Dot(x, y) / float64(len(x))
	return entry{recursion: r, s: s, q: s}
}

func (e *entry) step(xy float64) {
	e.byA = xy - e.s + e.b*e.byA
	e.byB = e.q - e.s + e.b*e.byB
	e.q = e.s + e.a*(xy-e.s) + e.b*(e.q-e.s)
}

// symmetric is a symmetric 2 × 2 matrix.
type symmetric struct{ xx, xy, yy float64 }

func (m symmetric) times(c float64) symmetric {
	return symmetric{xx: m.xx * c, xy: m.xy * c, yy: m.yy * c}
}

// pairModel moves the covariance H of two assets, with an A and a B for each entry.
type pairModel struct {
	a, b        symmetric
	correlation bool // H is the matrix scaled to a unit diagonal
}

// singular is the determinant at which a pair has no likelihood.
const singular = 1e-12

// cost returns the mean of ½·(log det H + (x, y)·H⁻¹·(x, y)ᵀ), which is the normal
// negative log-likelihood but for a constant, with its derivatives in each A and B.
func (m pairModel) cost(x, y []float64) (value float64, byA, byB symmetric) {
	xx := recursion{a: m.a.xx, b: m.b.xx}.start(x, x)
	xy := recursion{a: m.a.xy, b: m.b.xy}.start(x, y)
	yy := recursion{a: m.a.yy, b: m.b.yy}.start(y, y)
	var logs numeric.LogSum
	for t, u := range x {
		v := y[t]
		h := symmetric{xx: xx.q, xy: xy.q, yy: yy.q}
		scale := 1.0
		if m.correlation {
			scale = 1 / math.Sqrt(h.xx*h.yy)
			h = symmetric{xx: 1, xy: h.xy * scale, yy: 1}
		}
		determinant := h.xx*h.yy - h.xy*h.xy
		if !(determinant > singular) {
			return math.Inf(1), byA, byB
		}
		inverse := 1 / determinant
		form := (h.yy*u*u - 2*h.xy*u*v + h.xx*v*v) * inverse
		logs.Add(determinant)
		value += form
		byEntry := symmetric{
			xx: (h.yy*(1-form) + v*v) * inverse,
			xy: -2 * (h.xy*(1-form) + u*v) * inverse,
			yy: (h.xx*(1-form) + u*u) * inverse,
		}
		if m.correlation { // the diagonal entries then act only through the scale
			half := -byEntry.xy * h.xy * scale * scale / 2
			byEntry = symmetric{xx: half * yy.q, xy: byEntry.xy * scale, yy: half * xx.q}
		}
		byA.xx += byEntry.xx * xx.byA
		byA.xy += byEntry.xy * xy.byA
		byA.yy += byEntry.yy * yy.byA
		byB.xx += byEntry.xx * xx.byB
		byB.xy += byEntry.xy * xy.byB
		byB.yy += byEntry.yy * yy.byB
		xx.step(u * u)
		xy.step(u * v)
		yy.step(v * v)
	}
	half := 1 / float64(2*len(x))
	return (value + logs.Total()) * half, byA.times(half), byB.times(half)
}

func (in Input) needAssets(most int) error {
	if n := len(in.Assets); n < 2 || n > most {
		return fmt.Errorf("needs 2 to %d held assets, not %d", most, n)
	}
	return nil
}
