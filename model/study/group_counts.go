package study

import (
	"cmp"
	"slices"
)

// AskGroupCounts is the Question of GroupCounts, given the scenario's own clusters.
var AskGroupCounts = AskGroupings

// GroupCount is how one of the user's groups falls among the clusters.
type GroupCount struct {
	Group string `json:"group"`
	// Counts holds how many of its assets each cluster has, from the calmest cluster.
	Counts []int `json:"counts"`
	// Clusters is how many of those counts are not 0.
	Clusters int `json:"clusters"`
	// Assets are its members' places in the result of Cluster, by rising risk.
	Assets []int `json:"-"`
}

// GroupCounts sets the user's groups against the clusters, in the order of their names. It is nil if there are none.
func (q Query) GroupCounts(c Clusters) (counts []GroupCount, remarks []string, err error) {
	groups, remarks, err := q.groupsOf(c.Labels.Names)
	for _, name := range slices.Compact(slices.Sorted(slices.Values(groups))) {
		counts = append(counts, c.count(name, func(asset int) bool { return groups[asset] == name }))
	}
	return counts, remarks, err
}

func (c Clusters) count(name string, isMember func(asset int) bool) GroupCount {
	g := GroupCount{Group: name, Counts: make([]int, len(c.Worst))}
	for asset, label := range c.Labels.Values {
		if !isMember(asset) {
			continue
		}
		if g.Counts[label-1] == 0 {
			g.Clusters++
		}
		g.Counts[label-1]++
		g.Assets = append(g.Assets, asset)
	}
	slices.SortStableFunc(g.Assets, func(a, b int) int { return cmp.Compare(c.Risks.Values[a], c.Risks.Values[b]) })
	return g
}
