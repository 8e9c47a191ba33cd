package view

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
)

// DendrogramPlot is also the cluster command's picture.
var DendrogramPlot = Plot{
	Name:    "dendrogram",
	About:   "the tree of similar assets, and where it is cut into groups",
	Asks:    Asks{study.AskCluster},
	Command: command.Call{Name: command.Cluster},
	Share:   3,
	Build:   ofClusters(dendrogramPanel),
}

func dendrogramPanel(c *Context, r study.Clusters) (Panel, error) {
	u := c.Units()
	tree := &chart.Dendrogram{
		Heading: c.Measure.Title(), Noun: "asset", Format: u.Amount, Axis: u.Axis(distanceName(r.Order)),
		Cut: math.NaN(), Before: math.NaN(), Selected: c.selected(leafNames(r)),
	}
	tree.Leaves, tree.Forks = inDrawingOrder(r)
	clusters := tabular.Counting(len(r.Clusters), "cluster")
	if r.Linkage == "kmeans" { // it moves assets across the tree's branches, so no cut gives its clusters
		return Panel{Title: clusters + " by k-means, on Ward's tree", Chart: tree}, nil
	}
	if len(r.Heights) > 0 {
		tree.Cut = cutHeight(r.Heights, len(r.Clusters))
	}
	title := fmt.Sprintf("%s by %s distance, %s linkage", clusters, distanceName(r.Order), r.Linkage)
	return Panel{Title: title, Chart: tree}, nil
}

// inDrawingOrder renumbers the tree's leaves from the top down.
func inDrawingOrder(r study.Clusters) (leaves []chart.Leaf, forks []chart.Fork) {
	node := make([]int, len(r.Leaves), 2*len(r.Leaves))
	for row, i := range r.Leaves {
		node[i] = row
		leaf := chart.Leaf{Name: r.Labels.Names[i], Value: r.Risks.Values[i], Group: r.Labels.Values[i] - 1}
		leaves = append(leaves, leaf)
	}
	for _, merge := range r.Tree {
		node = append(node, len(node))
		forks = append(forks, chart.Fork{Left: node[merge.Left], Right: node[merge.Right], Height: merge.Height})
	}
	return leaves, forks
}

// cutHeight lies midway between the last merge that is made and the first that is not.
func cutHeight(heights []float64, clusters int) float64 {
	made := len(heights) + 1 - clusters
	padded := slices.Concat([]float64{0}, heights, heights[len(heights)-1:])
	return (padded[made] + padded[made+1]) / 2
}
