package svg

import (
	"fmt"
	"math"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// Dendrogram draws the whole tree, folded to fit a page.
func Dendrogram(tree *chart.Dendrogram, width float64) string {
	const rowsOnAPage = 48
	return dendrogram(tree, width, rowsOnAPage).String()
}

func dendrogram(tree *chart.Dendrogram, width float64, mostRows int) *drawing {
	const left, right = 210, 24
	folding := tree.Fold(mostRows)
	b := box{left: left, top: lineHeight, width: width - left - right, height: lineHeight * float64(len(folding.Rows))}
	d := &drawing{width: width, height: b.bottom() + rulerHeight}
	axis, rooted := tree.Scale()
	across := func(height float64) float64 {
		if rooted {
			height = math.Sqrt(height)
		}
		return b.left + b.width*share(axis, height)
	}
	d.text(point{x: left - 30, y: lineHeight / 2}, end, tree.Heading, theme.Dim.Ink())
	places := make([]point, len(folding.Nodes))
	for row, node := range folding.Rows {
		places[node] = point{x: across(folding.Nodes[node].Height), y: b.top + lineHeight*(float64(row)+0.5)}
		d.leaf(folding, node, b.left, places[node])
	}
	for _, node := range folding.Open {
		fork := tree.Forks[node-len(tree.Leaves)]
		places[node] = point{x: across(fork.Height), y: (places[fork.Left].y + places[fork.Right].y) / 2}
		for _, child := range []int{fork.Left, fork.Right} {
			branch := stroke{colour: folding.Nodes[child].Style().Ink(), width: 1.4}
			d.line(branch, places[child], point{x: places[node].x, y: places[child].y}, places[node])
		}
	}
	if !math.IsNaN(tree.Cut) {
		x := across(tree.Cut)
		dashed := stroke{colour: theme.Plain.Ink(), width: 1, dashed: true}
		d.line(dashed, point{x: x, y: b.top}, point{x: x, y: b.bottom()})
		d.text(point{x: x, y: lineHeight / 2}, middle, "cut", theme.Plain.Ink())
	}
	d.ruler(axis, b)
	return d
}

// leaf writes a row's name, value and group before the tree, and draws a folded subtree as a wedge.
func (d *drawing) leaf(folding chart.Folding, node int, left float64, tip point) {
	n := folding.Nodes[node]
	colour := n.Style().Ink()
	d.text(point{x: left - 30, y: tip.y}, end, folding.Name(node)+" "+folding.Value(node), colour)
	if n.Group >= 0 {
		d.text(point{x: left - 6, y: tip.y}, end, fmt.Sprint("#", n.Group+1), colour)
	}
	if n.Leaves > 1 {
		d.polygon(colour, point{x: left, y: tip.y - 5}, tip, point{x: left, y: tip.y + 5})
	}
}
