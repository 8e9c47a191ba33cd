package view

import (
	"fmt"
	"slices"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func clustersView() View {
	return View{
		Name:    "Clusters",
		About:   "which assets lose alike, and the worst case of each group",
		Asks:    Asks{study.AskCluster},
		Leading: []string{"clusters", "alpha", "measure", "linkage", "order"},
		Head:    headOf(study.Query.Cluster, clustersHeadline),
		Plots: []Plot{
			DendrogramPlot,
			membersPlot,
			boxesPlot,
			gapsPlot,
			euclideanPlot,
			heatPlot,
			clusterBacktestPlot,
			groupHistogramsPlot,
			countsPlot,
		},
		Actions: clusterActions(),
		Click:   clickTree,
	}
}

// ofClusters makes a plot's Build from a picture of the clusters.
func ofClusters(picture func(*Context, study.Clusters) (Panel, error)) func(*Context) (Panel, error) {
	return func(c *Context) (Panel, error) {
		r, err := c.Cluster()
		if err != nil {
			return Panel{}, err
		}
		return picture(c, r)
	}
}

func clusterActions() []Action {
	leaves := func(c *Context) ([]string, error) {
		r, err := c.Cluster()
		return leafNames(r), err
	}
	more, fewer := stepping("clusters", 1), stepping("clusters", -1)
	return append(listActions("asset", leaves),
		Action{Label: "c", Help: "next good cut", Keys: []Key{on(takeNextCut, "c")}},
		Action{Label: "←→", Help: "move the cut", Focused: true, Keys: []Key{on(more, "left"), on(fewer, "right")}},
		Action{Label: "+ -", Help: "move the cut", Keys: []Key{on(more, "+"), on(fewer, "-")}},
	)
}

func takeNextCut(c *Context) error {
	r, err := c.Cluster()
	switch {
	case err != nil:
		return err
	case r.NextCut == 0:
		c.Message = "No other cut stands out; + and - move it a step at a time"
	default:
		c.Clusters = r.NextCut
	}
	return nil
}

func clickTree(c *Context, zone string, value float64) error {
	r, err := c.Cluster()
	if err != nil {
		return err
	}
	switch zone {
	case chart.LeavesZone:
		c.pickRow(leafNames(r), value)
	case chart.CutZone:
		joined, _ := slices.BinarySearch(r.Heights, value)
		c.Clusters = len(r.Leaves) - joined
	}
	return nil
}

func leafNames(r study.Clusters) (names []string) {
	for _, i := range r.Leaves {
		names = append(names, r.Labels.Names[i])
	}
	return names
}

// pickedAsset returns the place of the asset under the cursor, if there is one.
func (c *Context) pickedAsset(r study.Clusters) (asset int, picked bool) {
	row := c.selected(leafNames(r))
	if row == 0 {
		return 0, false
	}
	return r.Leaves[row-1], true
}

// clusterName and clusterStyle take a cluster's label, which is from 1.
func clusterName(label int) string       { return fmt.Sprint("#", label) }
func clusterStyle(label int) theme.Style { return theme.Series(label - 1) }

func distanceName(order float64) string {
	switch order {
	case 1:
		return "W₁"
	case 2:
		return "W₂"
	}
	return fmt.Sprintf("W%g", order)
}

// ClustersHead returns the headline of a result, for a command.
func ClustersHead(c *Context, r study.Clusters) Head { return clustersHead(c, r, "--clusters") }

func clustersHeadline(c *Context, r study.Clusters) Head {
	if c.Printed {
		return ClustersHead(c, r)
	}
	return clustersHead(c, r, "key c")
}

// clustersHead names the control with which the reader moves the cut.
func clustersHead(c *Context, r study.Clusters, control string) Head {
	line := []Figure{c.basis("historical", 1), caption("worst " + c.Measure.Title())}
	for k, worst := range r.Worst {
		figure := c.amount(fmt.Sprint("cluster ", k), clusterName(k+1), worst, clusterStyle(k+1))
		figure.Spare = k > 0 && k < len(r.Worst)-1 // the calmest and the riskiest give the range
		line = append(line, figure)
	}
	return Head{Lines: [][]Figure{line}, Finding: clustersFinding(c, r, control), Notes: r.Notes}
}

func clustersFinding(c *Context, r study.Clusters, control string) string {
	asset, picked := c.pickedAsset(r)
	switch {
	case len(r.Leaves) == 1:
		return "There is only one asset, so there is nothing to group."
	case picked:
		return bufferFinding(c, r, asset)
	case r.Lopsided:
		return lopsidedFinding(r, control)
	}
	top := r.Clusters[len(r.Clusters)-1]
	return fmt.Sprintf("Of %s (silhouette suggests %d), the riskiest has %s; its worst is %s, at %s.",
		tabular.Counting(len(r.Clusters), "cluster"), r.Suggested,
		tabular.Counting(len(top.Members), "asset"), top.Riskiest, c.Units().Amount(top.Worst))
}

func bufferFinding(c *Context, r study.Clusters, asset int) string {
	u := c.Units()
	label := r.Labels.Values[asset]
	return fmt.Sprintf("%s's own %s is %s. The worst in cluster %d is %s, an extra buffer of %s.",
		r.Labels.Names[asset], c.Measure.Title(), u.Amount(r.Risks.Values[asset]),
		label, u.Amount(r.Worst[label-1]), c.Excess(r.Worst[label-1], r.Risks.Values[asset]))
}

func lopsidedFinding(r study.Clusters, control string) string {
	const mostNamed = 2
	bySize := clustersBySize(r)
	var outliers []string
	for _, k := range bySize[1:] {
		outliers = append(outliers, r.Clusters[k].Members...)
	}
	who := tabular.Counting(len(outliers), "asset")
	if len(outliers) <= mostNamed {
		who = series.List(outliers, mostNamed)
	}
	finding := fmt.Sprintf("This cut only sets %s apart from the other %s. ",
		who, tabular.Whole(len(r.Clusters[bySize[0]].Members)))
	if r.NextCut == 0 {
		return finding + "Another linkage may split them more evenly."
	}
	return finding + fmt.Sprintf("The next good cut (%s) has %d clusters.", control, r.NextCut)
}

// clustersBySize returns the places of the clusters from the largest down.
func clustersBySize(r study.Clusters) []int {
	return byFalling(column(r.Clusters, func(g study.Cluster) float64 { return float64(len(g.Members)) }))
}

// isTall reports a plot with room for about twice the rows that the smallest screen has.
// A view is not told its height, but only large screens pair plots or make them this wide.
func (c *Context) isTall() bool {
	const largeWidth = 100
	return c.Paired || c.Width >= largeWidth
}
