// Package cluster groups assets by the distances between them.
package cluster

import (
	"slices"
)

// Merge joins two nodes of a tree. Nodes 0…n−1 are the leaves, and node n+k is
// the result of merge k.
type Merge struct {
	Left, Right int
	Height      float64
}

// Tree is a hierarchical clustering: n − 1 merges by rising height.
type Tree []Merge

// Cut returns each leaf's cluster, from 0, when the tree is cut into k, for 1 ≤ k ≤ n.
func (t Tree) Cut(k int) []int {
	n := len(t) + 1
	labels := make([]int, 2*n-1)
	next := 1
	for i, m := range slices.Backward(t) {
		labels[m.Left] = labels[n+i]
		labels[m.Right] = labels[n+i]
		if i >= n-k { // the k − 1 highest merges are undone
			labels[m.Right] = next
			next++
		}
	}
	return labels[:n]
}

// Leaves returns the leaves in drawing order, with the branch of the lower mean
// score first at every fork.
func (t Tree) Leaves(scores []float64) []int {
	n := len(t) + 1
	sum := slices.Clone(scores)
	count := slices.Repeat([]float64{1}, n)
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
