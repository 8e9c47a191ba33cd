// Package direction holds the directional multivariate value at risk of Torres,
// Lillo and Laniado, and its relatives.
//
// For a direction u, the VaR is the point on the line mean + t·u whose oriented
// orthant holds a given share of the losses. A loss vector x lies in the orthant
// at t exactly when its depth s = √n · minₖ [R(x − mean)]ₖ is at least t, so the
// point is a quantile of s and costs one pass over the sample.
//
// Samples are given by column: one slice of losses for each asset.
package direction

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/parallel"
)

// Line is a sample seen along one direction.
type Line struct {
	Rotation
	Mean []float64
	// Depths holds each point's s, in the sample's order.
	Depths []float64

	forward, backward dist.Sample // s along u and along −u
}

// NewLine projects a sample. The direction has one component for each column.
func NewLine(columns [][]float64, direction []float64) (*Line, error) {
	const block = 512 // points whose running sums stay in the cache
	r, err := NewRotation(direction)
	if err != nil {
		return nil, err
	}
	m := len(columns[0])
	l := &Line{Rotation: r, Mean: make([]float64, len(columns)), Depths: make([]float64, m)}
	parallel.Each(len(columns), func(i int) { l.Mean[i] = floats.Sum(columns[i]) / float64(m) })
	opposite := make([]float64, m)
	parallel.Each((m+block-1)/block, func(b int) {
		first, end := b*block, min(m, (b+1)*block)
		r.extremes(l.Depths[first:end], opposite[first:end], columns, l.Mean, first)
	})
	floats.Scale(-1, opposite) // the rotation for −u is −R
	l.forward, l.backward = dist.NewSample(l.Depths), dist.NewSample(opposite)
	return l, nil
}

// At returns the point mean + t·u.
func (l *Line) At(t float64) []float64 {
	return floats.AddScaledTo(slices.Clone(l.Mean), l.Mean, t, l.Unit)
}

// Lower returns the t whose orthant holds the share 1 − alpha. It is negative
// when the orthant at the mean holds less.
func (l *Line) Lower(alpha float64) float64 { return l.forward.Quantile(alpha) }

// Upper returns the t whose opposite orthant holds the share alpha.
func (l *Line) Upper(alpha float64) float64 { return -l.backward.Quantile(1 - alpha) }

// Share returns the share of the sample strictly inside the orthant at t.
func (l *Line) Share(t float64) float64 { return 1 - l.forward.CDF(t) }
