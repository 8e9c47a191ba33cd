package forecast

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// DCC and BEKK move each entry of a matrix by the same recursion,
//
//	qₜ = S(1 − A − B) + A·xₜ₋₁yₜ₋₁ + B·qₜ₋₁,  q₁ = S = mean(xy),
//
// and are fitted by the summed likelihoods of neighbouring pairs of assets.
// That is the full likelihood for two assets, and linear in their number.

// entry is one such recursion, with its derivatives in A and B.
type entry struct{ s, a, b, q, byA, byB float64 }

func newEntry(x, y []float64, a, b float64) entry {
	s := floats.Dot(x, y) / float64(len(x))
	return entry{s: s, a: a, b: b, q: s}
}

func (e *entry) step(xy float64) {
	e.byA, e.byB = xy-e.s+e.b*e.byA, e.q-e.s+e.b*e.byB
	e.q = e.s + e.a*(xy-e.s) + e.b*(e.q-e.s)
}

// pairCost returns the mean negative log-likelihood of a pair under the
// entries xx, xy and yy, with its derivatives in each one's A and B. With
// correlation set, the matrix is first scaled to a unit diagonal.
func pairCost(x, y []float64, a, b [3]float64, correlation bool) (value float64, byA, byB [3]float64) {
	xx, xy, yy := newEntry(x, x, a[0], b[0]), newEntry(x, y, a[1], b[1]), newEntry(y, y, a[2], b[2])
	var logs numeric.LogSum
	for t, u := range x {
		v, p, r, q, scale := y[t], xx.q, xy.q, yy.q, 1.0
		if correlation {
			scale = 1 / math.Sqrt(p*q)
			p, r, q = 1, r*scale, 1
		}
		determinant := p*q - r*r
		if !(determinant > 1e-12) {
			return math.Inf(1), byA, byB
		}
		inverse := 1 / determinant
		form := (q*u*u - 2*r*u*v + p*v*v) * inverse
		logs.Add(determinant)
		value += form
		byP, byR, byQ := (q*(1-form)+v*v)*inverse, -2*(r*(1-form)+u*v)*inverse, (p*(1-form)+u*u)*inverse
		if correlation {
			half := -byR * r * scale * scale / 2
			byP, byR, byQ = half*yy.q, byR*scale, half*xx.q
		}
		byA[0], byA[1], byA[2] = byA[0]+byP*xx.byA, byA[1]+byR*xy.byA, byA[2]+byQ*yy.byA
		byB[0], byB[1], byB[2] = byB[0]+byP*xx.byB, byB[1]+byR*xy.byB, byB[2]+byQ*yy.byB
		xx.step(u * u)
		xy.step(u * v)
		yy.step(v * v)
	}
	half := 1 / float64(2*len(x))
	floats.Scale(half, byA[:])
	floats.Scale(half, byB[:])
	return (value + logs.Total()) * half, byA, byB
}

// path returns an entry on each day from first to len(x), with S from the window.
func path(x, y []float64, a, b float64, window, first int) []float64 {
	e, out := newEntry(x[:window], y[:window], a, b), make([]float64, 0, len(x)+1-first)
	for t := range x {
		if t >= first {
			out = append(out, e.q)
		}
		e.step(x[t] * y[t])
	}
	return append(out, e.q)
}

func (in Input) needAssets(most int) error {
	if n := len(in.Assets); n < 2 || n > most {
		return fmt.Errorf("needs 2 to %d held assets, not %d", most, n)
	}
	return nil
}

// distinct refuses neighbours whose likelihood is unbounded.
func distinct(x [][]float64) error {
	for i, y := range x[1:] {
		if xy := floats.Dot(x[i], y); xy*xy > (1-1e-8)*floats.Dot(x[i], x[i])*floats.Dot(y, y) {
			return errors.New("two held assets are perfectly correlated")
		}
	}
	return nil
}
