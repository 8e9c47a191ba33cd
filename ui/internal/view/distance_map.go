package view

import (
	"fmt"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/theme"
)

var heatPlot = Plot{
	Name:    "heat",
	About:   "a map of the distance between every two assets",
	Asks:    Asks{study.AskCluster},
	Command: command.Call{Name: command.Distance},
	Share:   3,
	Build:   ofClusters(distanceMapPanel),
}

func distanceMapPanel(c *Context, r study.Clusters) (Panel, error) {
	heat := &chart.Heat{Rows: leafNames(r), Columns: distanceMapColumns(c, r), Format: c.spread}
	heat.At = func(row, column int) float64 { return r.Distances[r.Leaves[row]][r.Leaves[column]] }
	for _, i := range r.Leaves {
		heat.RowStyles = append(heat.RowStyles, clusterStyle(r.Labels.Values[i]))
	}
	if row := c.selected(heat.Rows); row > 0 {
		heat.RowStyles[row-1] |= theme.Reverse
	}
	title := distanceName(r.Order) + " distances, in the dendrogram's order"
	return Panel{Title: title, Chart: heat, Finding: nearestPairFinding(c, r)}, nil
}

// distanceMapColumns names each asset if there is room, and else each cluster, at its middle member.
func distanceMapColumns(c *Context, r study.Clusters) []string {
	const nameWidth = 6
	if (len(r.Leaves)+1)*nameWidth <= c.Width {
		return leafNames(r)
	}
	names := make([]string, len(r.Leaves))
	passed := make([]int, len(r.Clusters))
	for place, i := range r.Leaves {
		label := r.Labels.Values[i]
		if passed[label-1] == len(r.Clusters[label-1].Members)/2 {
			names[place] = clusterName(label)
		}
		passed[label-1]++
	}
	return names
}

// nearestPairFinding reads the pair from the tree, whose first merge joins it under every linkage.
func nearestPairFinding(c *Context, r study.Clusters) string {
	if len(r.Tree) == 0 {
		return ""
	}
	first := r.Tree[0]
	return fmt.Sprintf("A block on the diagonal is a group of like assets. The nearest two, %s and %s, are %s apart.",
		r.Labels.Names[first.Left], r.Labels.Names[first.Right], c.spread(first.Height))
}
