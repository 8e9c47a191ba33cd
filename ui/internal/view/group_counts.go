package view

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// ErrNoGroups says that the user's groups were asked for, and that there are none.
var ErrNoGroups = errors.New("the assets have no groups; set groups to a file of names and sectors, or A=Tech,B=Energy")

var countsPlot = Plot{
	Name:     "counts",
	About:    "how many assets of each sector or group fall in each cluster",
	Asks:     Asks{study.AskGroupCounts},
	Leading:  []string{"groups"},
	Command:  command.Call{Name: command.Cluster, With: command.Counts},
	Share:    3,
	Unlisted: true,
	Build:    ofGroups(CountsPanel),
}

// ofGroups makes a plot's Build from a picture of the user's groups among the clusters.
func ofGroups(picture func(*Context, study.Clusters, []study.GroupCount) Panel) func(*Context) (Panel, error) {
	return ofClusters(func(c *Context, r study.Clusters) (Panel, error) {
		groups, notes, err := c.GroupCounts(r)
		if err != nil {
			return Panel{}, err
		}
		if groups == nil {
			return Panel{}, ErrNoGroups
		}
		panel := picture(c, r, groups)
		panel.Finding = strings.Join(append([]string{panel.Finding}, notes...), " ")
		return panel, nil
	})
}

// CountsPanel has a row for each group and a column for each cluster.
func CountsPanel(c *Context, r study.Clusters, groups []study.GroupCount) Panel {
	t := tabular.Of(groups)
	t.Text("group", func(g study.GroupCount) string { return g.Group }).Key("group")
	t.Count("size", func(g study.GroupCount) int { return len(g.Assets) }).Key("size")
	for k := range r.Clusters {
		style := func(g study.GroupCount) theme.Style {
			if g.Counts[k] == 0 {
				return theme.Dim
			}
			return clusterStyle(k+1) | theme.Bold
		}
		t.Count(clusterName(k+1), func(g study.GroupCount) int { return g.Counts[k] }).
			Key(fmt.Sprint("cluster_", k+1)).Styled(style).Spare(k)
	}
	t.Draw(chart.Axis{Title: "assets", FromZero: true}, countsBar)
	table := t.Chart()
	table.Slim = true
	return Panel{Title: "Your groups against the clusters", Chart: c.scrolled(table), Finding: countsFinding(groups)}
}

// countsBar has a stretch in the colour of each cluster that holds some of the group.
func countsBar(g study.GroupCount) (bar chart.Graphic) {
	var base float64
	for k, count := range g.Counts {
		if count > 0 {
			end := base + float64(count)
			bar.Stretches = append(bar.Stretches, chart.Stretch{Base: base, End: end, Style: clusterStyle(k + 1)})
			base = end
		}
	}
	return bar
}

func countsFinding(groups []study.GroupCount) string {
	widest := slices.MaxFunc(groups, func(a, b study.GroupCount) int { return a.Clusters - b.Clusters })
	if widest.Clusters == 1 {
		return "Every group lies within one cluster."
	}
	split := slices.DeleteFunc(slices.Clone(groups), func(g study.GroupCount) bool { return g.Clusters == 1 })
	return fmt.Sprintf("The clusters split %d of %s; %s falls in %d. Cluster #1 is the calmest.",
		len(split), tabular.Counting(len(groups), "group"), widest.Group, widest.Clusters)
}
