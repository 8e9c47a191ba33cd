package cluster_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"riskscope/model/cluster"
	"riskscope/model/internal/testkit"
)

// onLine returns the distances between points on a line.
func onLine(x []float64) [][]float64 {
	d := make([][]float64, len(x))
	for i := range x {
		for j := range x {
			d[i] = append(d[i], math.Abs(x[i]-x[j]))
		}
	}
	return d
}

func Example() {
	risks := []float64{9, 1, 2, 10}
	fmt.Println(cluster.ByWorst(cluster.Link(onLine(risks), cluster.Complete).Cut(2), risks))
	// Output: [1 0 0 1] [2 10]
}

// between is each linkage by its definition.
func between(linkage cluster.Linkage, a, b []float64) float64 {
	var gaps []float64
	for _, x := range a {
		for _, y := range b {
			gaps = append(gaps, math.Abs(x-y))
		}
	}
	n, m := float64(len(a)), float64(len(b))
	switch linkage {
	case cluster.Single:
		return slices.Min(gaps)
	case cluster.Average:
		return floats.Sum(gaps) / (n * m)
	case cluster.Ward:
		return math.Sqrt(2*n*m/(n+m)) * math.Abs(floats.Sum(a)/n-floats.Sum(b)/m)
	}
	return slices.Max(gaps)
}

func nearestPair(linkage cluster.Linkage, groups [][]float64) (a, b int) {
	a, b = 1, 0
	for i := range groups {
		for j := range i {
			if between(linkage, groups[i], groups[j]) < between(linkage, groups[a], groups[b]) {
				a, b = i, j
			}
		}
	}
	return a, b
}

func TestLinkAgreesWithMergingTheNearestPair(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		x := testkit.Losses(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(1, 14).Draw(t, "n"))
		linkages := []cluster.Linkage{cluster.Complete, cluster.Single, cluster.Average, cluster.Ward}
		linkage := rapid.SampledFrom(linkages).Draw(t, "linkage")
		tree := cluster.Link(onLine(x), linkage)
		groups := slices.Collect(slices.Chunk(x, 1))
		for _, merge := range tree {
			a, b := nearestPair(linkage, groups)
			testkit.Near(t, "height", merge.Height, between(linkage, groups[a], groups[b]), 1e-12)
			groups[b] = slices.Concat(groups[a], groups[b])
			groups = slices.Delete(groups, a, a+1)
			labels := tree.Cut(len(groups))
			for _, group := range groups {
				for _, v := range group {
					if labels[slices.Index(x, v)] != labels[slices.Index(x, group[0])] {
						t.Fatal("the cut splits a cluster")
					}
				}
			}
		}
	})
}

func TestCentresSilhouetteAndSpread(t *testing.T) {
	x := []float64{0, 2, 10, 12}
	d := onLine(x)
	labels := cluster.KMeans(d, []int{0, 1, 1, 1})
	if !slices.Equal(labels, []int{0, 0, 1, 1}) {
		t.Fatal(labels)
	}
	testkit.Near(t, "distance to a centre", cluster.ToCentre(d, []int{0, 1})[3], 11, 1e-12)
	testkit.Near(t, "silhouette", cluster.Silhouette(d, labels), (9.0/11+7.0/9)/2, 1e-12)
	testkit.Near(t, "spread", cluster.Spread(labels, x), 1, 1e-12)
}
