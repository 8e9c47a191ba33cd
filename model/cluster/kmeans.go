package cluster

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// ToCentre returns every point's distance from the barycenter of the members.
// W₂ is the Euclidean distance between quantile functions, so this follows from
// the matrix alone: d²(i, centre) = mean d²(i, j) − ½ mean d²(j, k).
func ToCentre(distances [][]float64, members []int) []float64 {
	squares, size := make([]float64, len(distances)), float64(len(members))
	for _, j := range members {
		for i, d := range distances[j] {
			squares[i] += d * d / size
		}
	}
	within := 0.0
	for _, j := range members {
		within += squares[j] / size / 2
	}
	for i, square := range squares {
		squares[i] = math.Sqrt(max(0, square-within))
	}
	return squares
}

// KMeans improves a labelling by Lloyd's rule: each point moves to its nearest
// barycenter, until none does. No cluster is left empty.
func KMeans(distances [][]float64, start []int) []int {
	labels := slices.Clone(start)
	for round, moved := 0, true; moved && round < 100; round++ {
		var centres [][]float64
		var sizes []int
		for _, members := range Members(labels) {
			centres, sizes = append(centres, ToCentre(distances, members)), append(sizes, len(members))
		}
		moved = false
		gaps := make([]float64, len(centres))
		for i, own := range labels {
			for c, centre := range centres {
				gaps[c] = centre[i]
			}
			if nearest := floats.MinIdx(gaps); gaps[nearest] < gaps[own]*(1-1e-12) && sizes[own] > 1 {
				sizes[own], sizes[nearest] = sizes[own]-1, sizes[nearest]+1
				labels[i], moved = nearest, true
			}
		}
	}
	return labels
}
