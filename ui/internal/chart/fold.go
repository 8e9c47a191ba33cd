package chart

import (
	"cmp"
	"fmt"
	"slices"

	"riskscope/ui/internal/theme"
)

// mixed is the group of a node whose leaves are of several.
const mixed = -1

// Node sums up the leaves below one node of a dendrogram.
type Node struct {
	// First is the first of its Leaves, and Worst the one with the largest value.
	First, Leaves, Worst int
	Group                int
	Height               float64
}

func (n Node) holds(leaf int) bool { return leaf >= n.First && leaf < n.First+n.Leaves }

// Style returns the colour of the node's group.
func (n Node) Style() theme.Style {
	if n.Group == mixed {
		return theme.Dim
	}
	return theme.Series(n.Group)
}

// Folding is a dendrogram cut down to a number of rows.
type Folding struct {
	Nodes []Node
	// Rows are the leaves and folded subtrees from the top down, and Open the forks that join them, from the lowest.
	Rows, Open []int

	tree *Dendrogram
}

func (d *Dendrogram) nodes() []Node {
	nodes := make([]Node, 0, 2*len(d.Leaves))
	for i, leaf := range d.Leaves {
		nodes = append(nodes, Node{First: i, Leaves: 1, Worst: i, Group: leaf.Group})
	}
	for _, fork := range d.Forks {
		node, other := nodes[fork.Left], nodes[fork.Right]
		node.First = min(node.First, other.First)
		node.Leaves += other.Leaves
		node.Height = fork.Height
		if d.Leaves[other.Worst].Value > d.Leaves[node.Worst].Value {
			node.Worst = other.Worst
		}
		if other.Group != node.Group {
			node.Group = mixed
		}
		nodes = append(nodes, node)
	}
	return nodes
}

// Fold opens the tree from its root until it has so many rows: first wherever groups
// must be told apart, then on the way to the selected leaf, and then at the highest forks.
func (d *Dendrogram) Fold(rows int) Folding {
	f := Folding{Nodes: d.nodes(), tree: d}
	f.Rows = []int{len(f.Nodes) - 1}
	for len(f.Rows) < min(rows, len(d.Leaves)) {
		node := slices.MaxFunc(f.Rows, func(a, b int) int { return cmp.Or(f.urgency(a)-f.urgency(b), a-b) })
		fork := d.Forks[node-len(d.Leaves)]
		f.Rows[slices.Index(f.Rows, node)] = fork.Left
		f.Rows = append(f.Rows, fork.Right)
		f.Open = append(f.Open, node)
	}
	slices.SortFunc(f.Rows, func(a, b int) int { return f.Nodes[a].First - f.Nodes[b].First })
	slices.Sort(f.Open)
	return f
}

func (f Folding) urgency(node int) int {
	const (
		leaf = iota
		ordinary
		selected
		severalGroups
	)
	switch n := f.Nodes[node]; {
	case n.Leaves == 1:
		return leaf
	case n.Group == mixed:
		return severalGroups
	case n.holds(f.tree.Selected - 1):
		return selected
	}
	return ordinary
}

// Name returns a leaf's name, or says how many a folded subtree holds.
func (f Folding) Name(node int) string {
	n := f.Nodes[node]
	switch {
	case n.Leaves == 1:
		return f.tree.Leaves[n.First].Name
	case n.holds(f.tree.Selected - 1): // there was no room to open it
		return fmt.Sprintf("%s +%d, worst", f.tree.Leaves[f.tree.Selected-1].Name, n.Leaves-1)
	}
	return fmt.Sprintf("%d %ss, worst", n.Leaves, f.tree.Noun)
}

// Value writes the largest value below a node.
func (f Folding) Value(node int) string {
	return f.tree.Format(f.tree.Leaves[f.Nodes[node].Worst].Value)
}
