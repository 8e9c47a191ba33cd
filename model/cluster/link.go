package cluster

import (
	"cmp"
	"math"
	"slices"
)

// Linkage is a rule for the distance between two clusters.
type Linkage string

// The linkages, with heights as in SciPy.
const (
	Complete Linkage = "complete" // the farthest pair
	Single   Linkage = "single"   // the nearest pair
	Average  Linkage = "average"  // the mean over pairs
	Ward     Linkage = "ward"     // the rise in variance; needs a Euclidean distance such as W₂
)

// update is the Lance–Williams formula for the distance from a third cluster to
// the union of a and b, given the three distances and sizes.
func (l Linkage) update(toA, toB, between, a, b, third float64) float64 {
	switch l {
	case Single:
		return min(toA, toB)
	case Average:
		return (a*toA + b*toB) / (a + b)
	case Ward:
		return math.Sqrt(max(0, ((a+third)*toA*toA+(b+third)*toB*toB-third*between*between)/(a+b+third)))
	}
	return max(toA, toB)
}

// Link clusters the points of a distance matrix in O(n²), by following chains
// of nearest neighbours. A chain ends in two clusters that are nearest to each
// other, and under these linkages no other merge can come between them.
func Link(distances [][]float64, linkage Linkage) Tree {
	n := len(distances)
	f := forest{distances: make([][]float64, n), sizes: slices.Repeat([]float64{1}, n)}
	for i, row := range distances {
		f.distances[i] = slices.Clone(row)
	}
	var tree Tree
	var chain []int
	for len(tree) < n-1 {
		if len(chain) == 0 {
			chain = append(chain, slices.IndexFunc(f.sizes, func(size float64) bool { return size > 0 }))
		}
		last := chain[len(chain)-1]
		previous := none
		if len(chain) > 1 {
			previous = chain[len(chain)-2]
		}
		if next := f.nearest(last, previous); next != previous {
			chain = append(chain, next)
			continue
		}
		chain = chain[:len(chain)-2]
		tree = append(tree, Merge{Left: last, Right: previous, Height: f.distances[last][previous]})
		f.merge(last, previous, linkage)
	}
	slices.SortStableFunc(tree, func(x, y Merge) int { return cmp.Compare(x.Height, y.Height) })
	return tree.numbered()
}

// forest holds the clusters while they merge, each under the index of one of its leaves.
type forest struct {
	distances [][]float64
	sizes     []float64 // 0 once merged into another
}

// none is the index of no cluster.
const none = -1

// nearest returns the cluster nearest to a. The preferred one wins a tie, so that a chain cannot cycle.
func (f forest) nearest(a, preferred int) int {
	best := preferred
	gaps := f.distances[a]
	for j, gap := range gaps {
		if j != a && f.sizes[j] > 0 && (best == none || gap < gaps[best]) {
			best = j
		}
	}
	return best
}

// merge puts a into b.
func (f forest) merge(a, b int, linkage Linkage) {
	d := f.distances
	for j, size := range f.sizes {
		if size > 0 && j != a && j != b {
			d[b][j] = linkage.update(d[a][j], d[b][j], d[a][b], f.sizes[a], f.sizes[b], size)
			d[j][b] = d[b][j]
		}
	}
	f.sizes[b] += f.sizes[a]
	f.sizes[a] = 0
}

// numbered replaces the leaves that stand for clusters by their nodes, by
// union–find with path compression. A parent of 0 marks a root.
func (t Tree) numbered() Tree {
	n := len(t) + 1
	parent := make([]int, 2*n)
	root := func(node int) int {
		top := node
		for parent[top] != 0 {
			top = parent[top]
		}
		for node != top {
			next := parent[node]
			parent[node] = top
			node = next
		}
		return top
	}
	for k, m := range t {
		t[k].Left, t[k].Right = root(m.Left), root(m.Right)
		parent[t[k].Left], parent[t[k].Right] = n+k, n+k
	}
	return t
}
