package forecast

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// matrixPaths gives each entry of a matrix from some day on, without stepping through the days before. On day n
//
//	q = S + A·Σₜ Bⁿ⁻¹⁻ᵗ·(xₜyₜ − S)
//
// and since Bᵢⱼ = √(Bᵢᵢ·Bⱼⱼ), the sum is a dot product of two series that have each been faded once.
type matrixPaths struct {
	x, faded      [][]float64
	window, first int
	entry         func(i, j int) recursion
}

func newMatrixPaths(x [][]float64, entry func(i, j int) recursion, window, first int) matrixPaths {
	const negligible = 1e-30 // products of less would be denormal before long, and slow
	p := matrixPaths{x: x, faded: make([][]float64, len(x)), window: window, first: first, entry: entry}
	for i, series := range x {
		p.faded[i] = make([]float64, first)
		root := math.Sqrt(entry(i, i).b)
		weight := 1.0
		for t := first - 1; t >= 0 && weight > negligible; t-- {
			p.faded[i][t] = weight * series[t]
			weight *= root
		}
	}
	return p
}

// path appends an entry on each day from first to the day after the series, with S from the window.
func (p matrixPaths) path(out []float64, i, j int) []float64 {
	x := p.x[i]
	y := p.x[j]
	e := p.entry(i, j).start(x[:p.window], y[:p.window])
	weights := (1 - math.Pow(e.b, float64(p.first))) / (1 - e.b)
	q := e.s + e.a*(floats.Dot(p.faded[i], p.faded[j])-weights*e.s)
	for t := p.first; t < len(x); t++ {
		out = append(out, q)
		q = e.s + e.a*(x[t]*y[t]-e.s) + e.b*(q-e.s)
	}
	return append(out, q)
}
