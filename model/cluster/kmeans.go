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
	size := float64(len(members))
	squares := make([]float64, len(distances))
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
	const mostRounds = 100
	labels := slices.Clone(start)
	for range mostRounds {
		if !moveToNearest(distances, labels) {
			break
		}
	}
	return labels
}

// moveToNearest is one round of KMeans. It reports whether any point moved.
func moveToNearest(distances [][]float64, labels []int) (moved bool) {
	const clearlyLess = 1 - 1e-12 // rounding must not pass a point back and forth
	var toCentres [][]float64
	var sizes []int
	for _, members := range Members(labels) {
		toCentres = append(toCentres, ToCentre(distances, members))
		sizes = append(sizes, len(members))
	}
	gaps := make([]float64, len(toCentres))
	for i, own := range labels {
		for c, toCentre := range toCentres {
			gaps[c] = toCentre[i]
		}
		nearest := floats.MinIdx(gaps)
		if gaps[nearest] < gaps[own]*clearlyLess && sizes[own] > 1 {
			sizes[own]--
			sizes[nearest]++
			labels[i] = nearest
			moved = true
		}
	}
	return moved
}
