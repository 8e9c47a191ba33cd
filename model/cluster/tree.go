// Package cluster groups assets by the distances between them.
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

// Merge joins two nodes of a tree. Nodes 0…n−1 are the leaves, and node n+k is
// the result of merge k.
type Merge struct {
	Left, Right int
	Height      float64
}

// Tree is a hierarchical clustering: n − 1 merges by rising height.
type Tree []Merge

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
// of nearest neighbours.
func Link(distances [][]float64, linkage Linkage) Tree {
	n := len(distances)
	d := make([][]float64, n)
	size := slices.Repeat([]float64{1}, n)
	for i := range d {
		d[i] = slices.Clone(distances[i])
	}
	var tree Tree
	var chain []int
	for len(tree) < n-1 {
		if len(chain) == 0 {
			chain = append(chain, slices.IndexFunc(size, func(s float64) bool { return s > 0 }))
		}
		a, b := chain[len(chain)-1], -1
		if len(chain) > 1 {
			b = chain[len(chain)-2] // preferred on a tie, so the chain cannot cycle
		}
		previous := b
		for j, gap := range d[a] {
			if j != a && size[j] > 0 && (b < 0 || gap < d[a][b]) {
				b = j
			}
		}
		if b != previous {
			chain = append(chain, b)
			continue
		}
		chain = chain[:len(chain)-2]
		tree = append(tree, Merge{Left: a, Right: b, Height: d[a][b]})
		for j := range d {
			if size[j] > 0 && j != a && j != b {
				d[b][j] = linkage.update(d[a][j], d[b][j], d[a][b], size[a], size[b], size[j])
				d[j][b] = d[b][j]
			}
		}
		size[b] += size[a]
		size[a] = 0
	}
	slices.SortStableFunc(tree, func(x, y Merge) int { return cmp.Compare(x.Height, y.Height) })
	return tree.numbered()
}

// numbered replaces the leaves that stand for clusters by their nodes.
func (t Tree) numbered() Tree {
	n := len(t) + 1
	parent := make([]int, 2*n)
	root := func(node int) int {
		top := node
		for parent[top] != 0 {
			top = parent[top]
		}
		for node != top {
			parent[node], node = top, parent[node]
		}
		return top
	}
	for k, m := range t {
		t[k].Left, t[k].Right = root(m.Left), root(m.Right)
		parent[t[k].Left], parent[t[k].Right] = n+k, n+k
	}
	return t
}

// Cut returns each leaf's cluster, from 0, when the tree is cut into k, for 1 ≤ k ≤ n.
func (t Tree) Cut(k int) []int {
	n := len(t) + 1
	labels, next := make([]int, 2*n-1), 1
	for i := len(t) - 1; i >= 0; i-- {
		labels[t[i].Left], labels[t[i].Right] = labels[n+i], labels[n+i]
		if i >= n-k {
			labels[t[i].Right] = next
			next++
		}
	}
	return labels[:n]
}

// Leaves returns the leaves in drawing order, with the branch of the lower mean
// score first at every fork.
func (t Tree) Leaves(scores []float64) []int {
	n := len(t) + 1
	sum, count := slices.Clone(scores), slices.Repeat([]float64{1}, n)
	for _, m := range t {
		sum = append(sum, sum[m.Left]+sum[m.Right])
		count = append(count, count[m.Left]+count[m.Right])
	}
	leaves := make([]int, 0, n)
	for stack := []int{2*n - 2}; len(stack) > 0; {
		node := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if node < n {
			leaves = append(leaves, node)
			continue
		}
		first, second := t[node-n].Left, t[node-n].Right
		if sum[second]/count[second] < sum[first]/count[first] {
			first, second = second, first
		}
		stack = append(stack, second, first)
	}
	return leaves
}
