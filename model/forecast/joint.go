package forecast

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/halt"
)

// joint is a fitted DCC or BEKK. Both are normal, with a GARCH variance for each
// asset and the correlations qᵢⱼ/√(qᵢᵢ·qⱼⱼ) of a matrix whose entries follow a recursion.
//
// An asset's variance skips its own halts. The matrix stands still while any
// asset is halted, which keeps it positive definite.
type joint struct {
	margins
	weights []float64
	window  int
	// drivers returns the series whose products move the matrix, on the days origin ≤ t < end.
	drivers func(end int) [][]float64
	entry   func(i, j int) recursion
}

func (m joint) fit(parameters map[string]float64) fit {
	return fit{parameters: parameters, filter: m.filter, ahead: m.ahead}
}

func (m joint) mean() (total float64) {
	for i, g := range m.fits {
		total += m.weights[i] * g.mean
	}
	return total
}

// filter forecasts the days from ≤ t < to, with the variance Σᵢⱼ wᵢσᵢ·wⱼσⱼ·ρᵢⱼ.
func (m joint) filter(from, to int) byDay {
	var variance []float64
	first := from - m.origin
	end := to - m.origin
	halts := m.halts()
	for _, span := range halts { // the matrix is run afresh on each day that reveals a halt
		if span.Known > first && span.Known < end {
			variance = append(variance, m.variances(halts.KnownBy(first), first, span.Known)...)
			first = span.Known
		}
	}
	variance = slices.Concat(variance, m.variances(halts.KnownBy(first), first, end))
	mean := m.mean()
	return func(t int) dist.Distribution {
		return dist.Scaled{Location: mean, Scale: math.Sqrt(max(0, variance[t-from])), Shape: dist.Normal{SD: 1}}
	}
}

// variances returns the portfolio's on the days first ≤ t < end, numbered from the origin.
func (m joint) variances(known halt.Spans, first, end int) []float64 {
	x := dropEach(known, m.drivers(m.origin+end-1))
	window := known.TradedBefore(m.window)
	skipped := known.TradedBefore(first)
	steps := make([]int, end-first) // how far the matrix has moved on each day, since the first
	for k := range steps {
		steps[k] = known.TradedBefore(first+k) - skipped
	}
	exposure := make([][]float64, len(x)) // wᵢσᵢ/√qᵢᵢ
	paths := newMatrixPaths(x, m.entry, window, skipped)
	var q []float64
	for i, g := range m.fits {
		q = paths.path(q[:0], i, i)
		exposure[i] = g.volatility(m.assets[i][m.origin : m.origin+end-1])[first:]
		floats.Scale(m.weights[i], exposure[i])
		for k, step := range steps {
			exposure[i][k] /= math.Sqrt(q[step])
		}
	}
	variance := make([]float64, len(steps))
	for i := range x {
		for j := range i + 1 {
			q = paths.path(q[:0], i, j)
			for k, step := range steps {
				variance[k] += timesInMatrix(i, j) * q[step] * exposure[i][k] * exposure[j][k]
			}
		}
	}
	return variance
}

// timesInMatrix is how often an entry stands in a symmetric matrix.
func timesInMatrix(i, j int) float64 {
	if i == j {
		return 1
	}
	return 2
}
