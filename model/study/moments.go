package study

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/dist"
)

// moments are those of a period, with divisor n.
type moments struct {
	mean       []float64
	covariance *mat.SymDense
}

// momentsOf returns the means and the covariance of the columns on the days from ≤ t < to.
func momentsOf(columns [][]float64, from, to int) moments {
	n := len(columns)
	m := moments{mean: make([]float64, n), covariance: mat.NewSymDense(n, nil)}
	centred := mat.NewDense(n, to-from, nil)
	for i, column := range columns {
		m.mean[i], _ = dist.Moments(column[from:to])
		centred.SetRow(i, column[from:to])
		floats.AddConst(-m.mean[i], centred.RawRowView(i))
	}
	m.covariance.SymOuterK(1/float64(to-from), centred)
	return m
}

// Gaussian is the portfolio's loss under a multivariate normal.
type Gaussian struct {
	PortfolioMean float64 `json:"portfolio_mean"`
	PortfolioSD   float64 `json:"portfolio_sd"`
	Tail
}

// of returns a portfolio's loss, N(w·m, wᵀSw).
func (m moments) of(weights []float64, alpha float64) Gaussian {
	w := mat.NewVecDense(len(weights), weights)
	d := dist.Normal{Mean: floats.Dot(m.mean, weights), SD: math.Sqrt(max(0, mat.Inner(w, m.covariance, w)))}
	return Gaussian{PortfolioMean: d.Mean, PortfolioSD: d.SD, Tail: tailOf(d, alpha)}
}

// principal returns the covariance's first eigenvector, pointing toward losses.
func (m moments) principal() ([]float64, error) {
	var eigen mat.EigenSym
	if !eigen.Factorize(m.covariance, true) {
		return nil, errors.New("the covariance has no principal component; choose another direction")
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	first := mat.Col(nil, len(m.mean)-1, &vectors) // the eigenvalues ascend
	floats.Scale(math.Copysign(1, floats.Sum(first)), first)
	return first, nil
}
