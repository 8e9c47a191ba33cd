// Package stress asks what a portfolio loses in one stated case: a shock that
// spreads, a stretch of history, or the likeliest move that breaks a limit.
// Nothing here forms the covariance matrix of all the assets.
package stress

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"riskscope/model/parallel"
)

// Regression gives every asset's expected move when some of them, a, move by s: Σ_ba Σ_aa⁻¹ s.
type Regression struct {
	shocked    []int
	covariance [][]float64 // of each shocked asset with every asset
	factor     [][]float64 // the lower Cholesky factor of Σ_aa
}

// Redundancy says that a shocked asset has no move of its own, so Σ_aa has no inverse.
type Redundancy struct {
	// Place is among the shocked assets. It is a mix of those before it, unless it is Constant.
	Place    int
	Constant bool
}

// Regress prepares to spread shocks from some of the columns.
func Regress(columns [][]float64, shocked []int) (*Regression, *Redundancy) {
	// leastOwnShare is the part of an asset's variance that the others must leave unexplained.
	// Prices rounded to six digits leave about this much of an exact copy.
	const leastOwnShare = 1e-7
	r := &Regression{shocked: shocked}
	for j, asset := range shocked {
		if floats.Min(columns[asset]) == floats.Max(columns[asset]) {
			return nil, &Redundancy{Place: j, Constant: true}
		}
		covariance := Covariances(columns, columns[asset])
		row := r.forward(r.ofShocked(covariance)[:j])
		own := covariance[asset] - floats.Dot(row, row)
		if own <= leastOwnShare*covariance[asset] {
			return nil, &Redundancy{Place: j}
		}
		r.covariance = append(r.covariance, covariance)
		r.factor = append(r.factor, append(row, math.Sqrt(own)))
	}
	return r, nil
}

func (r *Regression) ofShocked(values []float64) []float64 {
	picked := make([]float64, len(r.shocked))
	for j, asset := range r.shocked {
		picked[j] = values[asset]
	}
	return picked
}

// forward solves L·x = b.
func (r *Regression) forward(b []float64) []float64 {
	x := make([]float64, len(b))
	for j := range x {
		x[j] = (b[j] - floats.Dot(r.factor[j][:j], x[:j])) / r.factor[j][j]
	}
	return x
}

// Spread returns the move of every column, given those of the shocked ones.
func (r *Regression) Spread(shocks []float64) []float64 {
	x := r.forward(shocks)
	moves := make([]float64, len(r.covariance[0]))
	for j := len(x) - 1; j >= 0; j-- { // back substitution, which leaves Σ_aa⁻¹ s in x
		x[j] /= r.factor[j][j]
		floats.AddScaled(x[:j], -x[j], r.factor[j][:j])
		floats.AddScaled(moves, x[j], r.covariance[j])
	}
	for j, asset := range r.shocked {
		moves[asset] = shocks[j] // as typed, with no rounding
	}
	return moves
}

// Covariances returns that of each column with one series, with divisor n.
func Covariances(columns [][]float64, with []float64) []float64 {
	centred := make([]float64, len(with))
	copy(centred, with)
	floats.AddConst(-stat.Mean(with, nil), centred)
	covariances := make([]float64, len(columns))
	parallel.Each(len(columns), func(i int) {
		covariances[i] = floats.Dot(columns[i], centred) / float64(len(with))
	})
	return covariances
}
