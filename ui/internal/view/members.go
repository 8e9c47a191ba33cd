package view

import (
	"fmt"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// mostColours is how many curves or areas can be told apart in one plot.
const mostColours = 6

// ClusterTable returns a row for each cluster.
func ClusterTable(c *Context, r study.Clusters) *chart.Table {
	const mostNamed = 12
	amount := c.Units().Amount
	style := func(k int) theme.Style { return clusterStyle(k + 1) }
	t := tabular.Places(len(r.Clusters))
	t.Text("#", func(k int) string { return fmt.Sprint(k + 1) }).Styled(style)
	t.Count("size", func(k int) int { return len(r.Clusters[k].Members) })
	t.Number("worst", amount, func(k int) float64 { return r.Clusters[k].Worst })
	t.Number("centre", amount, func(k int) float64 { return r.Clusters[k].Barycenter })
	t.Number("radius", c.spread, func(k int) float64 { return r.Clusters[k].Radius })
	t.Text("members", func(k int) string { return series.List(r.Clusters[k].Members, mostNamed) }).Styled(style)
	table := t.Chart()
	table.Scroll = c.State.Scroll
	return table
}

var membersPlot = Plot{
	Name:    "members",
	About:   "who is in each cluster, its typical losses, and an asset's nearest neighbours",
	Asks:    Asks{study.AskCluster},
	Command: command.Call{Name: command.Cluster},
	Share:   3,
	Build:   ofClusters(membersPanel),
}

// membersPanel shows the clusters' barycenters or, for the asset under the cursor, its place in its own.
func membersPanel(c *Context, r study.Clusters) (Panel, error) {
	if asset, picked := c.pickedAsset(r); picked && len(r.Leaves) > 1 {
		return neighboursPanel(c, r, asset), nil
	}
	title := "Each cluster's barycenter"
	shown := clustersBySize(r)
	if len(shown) > mostColours {
		title = fmt.Sprintf("The barycenters of the %d largest clusters", mostColours)
		shown = shown[:mostColours]
	}
	slices.Sort(shown)
	plot := upperLevelsPlot(c)
	plot.Named = true
	for _, k := range shown {
		_, centre := clusterCurves(c, r, k+1, plot.X)
		plot.Add(centre)
	}
	picture := chart.Stack{Top: plot, Bottom: ClusterTable(c, r)}
	return Panel{Title: title, Chart: picture, Finding: centresFinding(c, r)}, nil
}

// upperLevelsPlot runs over the worst tenth of the levels, or the worst half if α is lower, with α marked.
func upperLevelsPlot(c *Context) *chart.Plot {
	from := 0.9
	if c.Alpha < from {
		from = 0.5
	}
	plot := &chart.Plot{X: levelAxis("level", from, 0.999), Y: c.Units().Axis("loss")}
	plot.Y.FromZero = true
	if at := dist.Score(c.Alpha); c.Measure.Family().UsesAlpha && at >= plot.X.Min && at <= plot.X.Max {
		plot.Flags = []chart.Flag{{At: at, Label: "α", Style: theme.Bold}}
	}
	return plot
}

const memberLevels = 60

// memberCurveKind is Solid where there are rows enough to keep the curves apart; dots have four heights a row.
func memberCurveKind(c *Context) chart.Kind {
	if c.isTall() {
		return chart.Solid
	}
	return chart.Line
}

// clusterCurves returns the range of a cluster's quantile functions, and their barycenter.
func clusterCurves(c *Context, r study.Clusters, label int, x chart.Axis) (members, centre chart.Series) {
	levels, places := levelsOn(x, memberLevels)
	members = chart.Series{Label: "members", Kind: chart.Area, Style: theme.Shade, X: places}
	centre = chart.Series{Label: clusterName(label), Kind: memberCurveKind(c), Style: clusterStyle(label), X: places}
	for _, level := range levels {
		least, mean, greatest := r.Quantiles(label, level)
		members.Base = append(members.Base, least)
		members.Y = append(members.Y, greatest)
		centre.Y = append(centre.Y, mean)
	}
	return members, centre
}

func centresFinding(c *Context, r study.Clusters) string {
	const meaning = "A barycenter is its members' mean loss at each level. "
	u := c.Units()
	last := len(r.Clusters)
	if last == 1 {
		return meaning + fmt.Sprintf("Its %s is %s.", c.Measure.Title(), u.Amount(r.Clusters[0].Barycenter))
	}
	return meaning + fmt.Sprintf("Its %s is %s in #1, and %s in #%d.",
		c.Measure.Title(), u.Amount(r.Clusters[0].Barycenter), u.Amount(r.Clusters[last-1].Barycenter), last)
}

func neighboursPanel(c *Context, r study.Clusters, asset int) Panel {
	name, label := r.Labels.Names[asset], r.Labels.Values[asset]
	plot := upperLevelsPlot(c)
	plot.Named = true
	members, centre := clusterCurves(c, r, label, plot.X)
	levels, places := levelsOn(plot.X, memberLevels)
	own := column(levels, r.Samples[asset].Quantile)
	plot.Add(members, centre, chart.Series{Label: name, Kind: centre.Kind, Style: theme.Bold, X: places, Y: own})
	nearest := nearestAssets(c, r, asset)
	return Panel{
		Title: fmt.Sprintf("%s and the barycenter of cluster %d", name, label),
		Chart: chart.Stack{Top: plot, Bottom: neighbourTable(c, r, asset, nearest)},
		Finding: fmt.Sprintf("%s loses most like %s. No member of cluster %d is over %s from its barycenter in W₂.",
			name, r.Labels.Names[nearest[0]], label, c.spread(r.Clusters[label-1].Radius)),
	}
}

func nearestAssets(c *Context, r study.Clusters, asset int) []int {
	most := 3
	if c.isTall() {
		most = 8
	}
	others := slices.DeleteFunc(byFalling(r.Distances[asset]), func(i int) bool { return i == asset })
	slices.Reverse(others)
	return others[:min(most, len(others))]
}

func neighbourTable(c *Context, r study.Clusters, asset int, nearest []int) *chart.Table {
	amount := c.Units().Amount
	style := func(i int) theme.Style { return clusterStyle(r.Labels.Values[i]) }
	t := tabular.Of(nearest)
	t.Text("nearest", func(i int) string { return r.Labels.Names[i] }).Styled(style)
	t.Number(distanceName(r.Order), c.spread, func(i int) float64 { return r.Distances[asset][i] })
	t.Number(c.Measure.Title(), amount, func(i int) float64 { return r.Risks.Values[i] })
	t.Count("cluster", func(i int) int { return r.Labels.Values[i] }).Styled(style)
	return t.Chart()
}
