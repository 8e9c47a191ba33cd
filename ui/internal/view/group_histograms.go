package view

import (
	"cmp"
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var groupHistogramsPlot = Plot{
	Name:     "histograms",
	About:    "each asset's losses on one scale, sector by sector or group by group",
	Asks:     Asks{study.AskGroupCounts},
	Leading:  []string{"groups"},
	Command:  command.Call{Name: command.Cluster},
	Share:    3,
	Unlisted: true,
	Build:    ofGroups(groupHistogramsPanel),
}

// groupMember is an asset's row. Only the first of a group has its heading.
type groupMember struct {
	heading string
	asset   int
}

func groupHistogramsPanel(c *Context, r study.Clusters, groups []study.GroupCount) Panel {
	var members []groupMember
	for _, g := range groups {
		members = append(members, groupMember{heading: g.Group, asset: g.Assets[0]})
		for _, asset := range g.Assets[1:] {
			members = append(members, groupMember{asset: asset})
		}
	}
	risk := func(m groupMember) float64 { return r.Risks.Values[m.asset] }
	t := tabular.Of(members)
	t.Text("group", func(m groupMember) string { return m.heading }).In(theme.Bold)
	t.Text("asset", func(m groupMember) string { return r.Labels.Names[m.asset] }).
		Styled(func(m groupMember) theme.Style { return clusterStyle(r.Labels.Values[m.asset]) })
	t.Number(c.Measure.Title(), c.Units().Amount, risk).In(theme.Measure)
	t.Draw(sharedLossAxis(c, r), func(m groupMember) chart.Graphic {
		sample := r.Samples[m.asset]
		losses := chart.Histogram{Values: sample, Cut: sample.Quantile(c.Alpha), Tail: theme.Measure}
		return chart.Graphic{Histogram: losses, Style: theme.VaR}
	})
	table := t.Chart()
	table.Key = []chart.Span{{Text: "▄ the worst " + tabular.Level(1-c.Alpha), Style: theme.Measure}}
	return Panel{Title: "Each asset's losses, by group", Chart: c.scrolled(table), Finding: unevenGroup(c, r, groups)}
}

// sharedLossAxis leaves out the rarest days, so that one crash does not squeeze every histogram.
// They count in the outermost bars.
func sharedLossAxis(c *Context, r study.Clusters) chart.Axis {
	const from, to = 0.02, 0.998
	axis := c.Units().Axis("loss")
	for _, sample := range r.Samples {
		axis = axis.Cover([]float64{sample.Quantile(from), sample.Quantile(to)})
	}
	axis.Fixed = true
	return axis
}

// unevenGroup names the group whose calmest and riskiest members lie furthest apart.
func unevenGroup(c *Context, r study.Clusters, groups []study.GroupCount) string {
	calmest := func(g study.GroupCount) int { return g.Assets[0] }
	riskiest := func(g study.GroupCount) int { return g.Assets[len(g.Assets)-1] }
	gap := func(g study.GroupCount) float64 { return r.Risks.Values[riskiest(g)] - r.Risks.Values[calmest(g)] }
	g := slices.MaxFunc(groups, func(a, b study.GroupCount) int { return cmp.Compare(gap(a), gap(b)) })
	if gap(g) == 0 {
		return "No group has two assets that differ in " + c.Measure.Title() + "."
	}
	of := func(asset int) string {
		return c.Units().Amount(r.Risks.Values[asset]) + " for " + r.Labels.Names[asset]
	}
	return fmt.Sprintf("%s varies most within %s: from %s to %s.",
		c.Measure.Title(), g.Group, of(calmest(g)), of(riskiest(g)))
}
