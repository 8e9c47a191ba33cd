package view

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func clustersView() View {
	leaves := func(c *Context) ([]string, error) {
		r, err := c.Cluster()
		return leafNames(r), err
	}
	return View{
		Name: "Clusters", Unweighted: true, Settings: []string{"clusters", "alpha", "measure", "linkage", "order"}, Head: headOf(study.Query.Cluster, ClustersHead),
		Plots: []Plot{
			{Name: "dendrogram", Share: 3, Command: "cluster", Build: dendrogramPanel},
			{Name: "members", Share: 2, Command: "cluster", Build: membersPanel},
			{Name: "boxes", Share: 2, Command: "cluster", Settings: []string{"groups"}, Build: boxesPanel},
			{Name: "gaps", Share: 2, Command: "distance", Build: func(c *Context) (Panel, error) { return gapsPanel(c, false) }},
			{Name: "euclidean", Share: 2, Command: "cluster", Build: func(c *Context) (Panel, error) { return gapsPanel(c, true) }},
			{Name: "heat", Share: 3, Command: "distance", Build: heatPanel},
			{Name: "backtest", Share: 2, Command: "cluster --backtest", Settings: []string{"window"}, Build: clusterBacktestPanel},
		},
		Actions: append(listActions("asset", leaves),
			Action{Keys: []string{"left", "right"}, Label: "←→", Help: "move the cut", Focused: true, Do: moveCut},
			Action{Keys: []string{"+", "-"}, Label: "+ -", Help: "move the cut", Do: moveCut},
		),
		Click: func(c *Context, zone string, value float64) error {
			r, err := c.Cluster()
			if zone == "leaves" {
				c.pickRow(leafNames(r), value)
			} else if below, _ := slices.BinarySearch(r.Heights, value); zone == "cut" && err == nil {
				c.Clusters = len(r.Leaves) - below
			}
			return err
		},
	}
}

func moveCut(c *Context, key int) (err error) {
	clusters, _ := study.Lookup("clusters")
	c.Scenario, _, err = clusters.Step(c.Query, 1-2*key)
	return err
}

func leafNames(r study.Clusters) (names []string) {
	for _, i := range r.Leaves {
		names = append(names, r.Labels.Names[i])
	}
	return names
}

// ClustersHead returns the headline of a result.
func ClustersHead(c *Context, r study.Clusters) Head {
	u, n := c.Units(), len(r.Worst)
	line := []Figure{caption("worst " + c.Measure.Title() + ":")}
	for k, worst := range r.Worst {
		if fits := max(2, (c.Width-len(c.Measure.Title())-8)/10); k < fits-1 || k == n-1 {
			line = append(line, c.amount(fmt.Sprint("cluster ", k), fmt.Sprintf("#%d", k+1), worst, theme.Series(k)))
		} else if k == fits-1 {
			line = append(line, caption("…"))
		}
	}
	top := r.Clusters[n-1]
	finding := fmt.Sprintf("Of %s (silhouette suggests %d), the riskiest has %s, with a worst case of %s from %s.",
		tabular.Counting(n, "cluster"), r.Suggested, tabular.Counting(len(top.Members), "asset"), u.Amount(top.Worst), top.Riskiest)
	if len(r.Labels.Names) == 1 {
		finding = "There is only one asset, so there is nothing to group."
	} else if i := slices.Index(r.Labels.Names, c.State.Item); i >= 0 {
		own, k := r.Risks.Values[i], r.Labels.Values[i]
		finding = fmt.Sprintf("%s has its own %s of %s; the worst in cluster %d is %s, an extra buffer of %s.",
			c.State.Item, c.Measure.Title(), u.Amount(own), k, u.Amount(r.Worst[k-1]), u.Amount(r.Worst[k-1]-own))
	}
	return Head{[][]Figure{line}, finding, r.Notes}
}

func distanceName(order float64) string {
	if digits := []rune("₁₂"); order == 1 || order == 2 {
		return "W" + string(digits[int(order)-1])
	}
	return fmt.Sprintf("W%g", order)
}

func dendrogramPanel(c *Context) (Panel, error) {
	r, err := c.Cluster()
	if err != nil {
		return Panel{}, err
	}
	u, n, k := c.Units(), len(r.Leaves), len(r.Worst)
	d := &chart.Dendrogram{
		Heading: c.Measure.Title(), Axis: u.Axis(distanceName(r.Order)), Cut: math.NaN(), Before: math.NaN(),
		Selected: c.selected(leafNames(r)), Noun: "asset", Format: u.Amount,
	}
	node := make([]int, n, 2*n)
	for row, i := range r.Leaves {
		d.Leaves, node[i] = append(d.Leaves, chart.Leaf{Name: r.Labels.Names[i], Value: r.Risks.Values[i], Group: r.Labels.Values[i] - 1}), row
	}
	for _, m := range r.Tree {
		d.Forks, node = append(d.Forks, chart.Fork{Left: node[m.Left], Right: node[m.Right], Height: m.Height}), append(node, len(node))
	}
	title := fmt.Sprintf("%s by %s distance, %s linkage", tabular.Counting(n, "asset"), distanceName(r.Order), r.Linkage)
	if heights := slices.Concat([]float64{0}, r.Heights, r.Heights[max(0, n-2):]); r.Linkage == "kmeans" {
		title = tabular.Counting(n, "asset") + " by k-means, coloured on Ward's tree"
	} else if n > 1 {
		d.Cut = (heights[n-k] + heights[n-k+1]) / 2
	}
	return Panel{Title: title, Chart: d}, nil
}

// ClusterTable returns a row for each cluster.
func ClusterTable(c *Context, r study.Clusters) *chart.Table {
	u := c.Units()
	table := &chart.Table{Scroll: c.State.Scroll, Columns: []chart.Column{
		{Title: "#", Left: true}, {Title: "size"}, {Title: "worst"}, {Title: "centre"}, {Title: "radius"}, {Title: "members", Left: true},
	}}
	for k, g := range r.Clusters {
		table.Add(styled(Text(fmt.Sprint(k+1)), theme.Series(k)|theme.Bold), Text(tabular.Whole(len(g.Members))),
			Cell(g.Worst, u.Amount), Cell(g.Barycenter, u.Amount), Cell(g.Radius, u.Amount), styled(Text(series.List(g.Members, 12)), theme.Series(k)))
	}
	return table
}

// membersPanel shows every cluster's barycenter or, for a selected asset, its neighbours.
func membersPanel(c *Context) (Panel, error) {
	r, err := c.Cluster()
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	plot := &chart.Plot{X: levelAxis("level", 0.001, 0.999), Y: u.Axis("loss")}
	levels, places := levelsOn(plot.X, 60)
	centre := func(k int) chart.Series {
		y, size := make([]float64, len(levels)), float64(len(r.Clusters[k].Members))
		for i, label := range r.Labels.Values {
			if label == k+1 {
				floats.AddScaled(y, 1/size, column(levels, r.Samples[i].Quantile))
			}
		}
		return chart.Series{Label: fmt.Sprintf("#%d", k+1), Style: theme.Series(k), X: places, Y: y}
	}
	row := c.selected(leafNames(r))
	if row == 0 {
		for k := range r.Clusters {
			plot.Add(centre(k))
		}
		return Panel{Title: "The clusters and their barycenters", Chart: chart.Stack{Top: plot, Bottom: ClusterTable(c, r)}}, nil
	}
	self := r.Leaves[row-1]
	k, name := r.Labels.Values[self]-1, r.Labels.Names[self]
	plot.Add(centre(k))
	plot.Series[0].Label += " barycenter, radius " + u.Amount(r.Clusters[k].Radius)
	plot.Add(chart.Series{Label: name, Style: theme.Bold, X: places, Y: column(levels, r.Samples[self].Quantile)})
	table := &chart.Table{Columns: []chart.Column{{Title: "nearest", Left: true}, {Title: distanceName(r.Order)}, {Title: c.Measure.Title()}, {Title: "cluster"}}}
	for _, i := range slices.Backward(byFalling(r.Distances[self])) {
		if i != self && len(table.Rows) < 5 {
			table.Add(styled(Text(r.Labels.Names[i]), theme.Series(r.Labels.Values[i]-1)), Cell(r.Distances[self][i], u.Amount), Cell(r.Risks.Values[i], u.Amount), Text(tabular.Whole(r.Labels.Values[i])))
		}
	}
	return Panel{Title: name + " and its neighbours", Chart: chart.Stack{Top: plot, Bottom: table}}, nil
}
