package study

import (
	"cmp"
	"fmt"
	"strings"

	"riskscope/model/internal/typed"
)

// clusterSettings say how assets are compared and grouped.
var clusterSettings = []Setting{
	{
		Name:  "clusters",
		Label: "clusters",
		Usage: "how many clusters (default: the best silhouette)",
		Help: "The dendrogram is cut into this many clusters. " +
			"Type auto for the number whose clusters stand furthest apart by silhouette.",
		Formula: "silhouette = (b − a)/max(a, b)",
		value: whole[int]{
			field:     func(s *Scenario) *int { return &s.Clusters },
			least:     1,
			most:      5000,
			clearable: true,
		}.value().stepped(stepClusters),
		show: showClusters,
	},
	{
		Name:  "linkage",
		Label: "linkage",
		Usage: "how clusters are formed",
		Help: "Complete, single and average linkage join the clusters whose farthest, " +
			"nearest or average pair is closest. " +
			"Ward and k-means gather assets around barycenters, and need order 2.",
		Choices: linkageChoices,
		value:   chosen(func(s *Scenario) *string { return &s.Linkage }, linkageChoices),
	},
	{
		Name:  "order",
		Label: "order p",
		Usage: "the order p of the Wasserstein distance",
		Help: "The Wasserstein distance compares two quantile functions level by level. " +
			"A higher order gives more weight to the largest gaps, which lie in the tails.",
		Formula: "Wₚ = (∫₀¹ |Q₁(u) − Q₂(u)|ᵖ du)^(1/p)",
		value: decimal{
			field:  func(s *Scenario) *float64 { return &s.Order },
			least:  1,
			most:   100,
			ladder: []float64{1, 1.5, 2, 3, 4},
		}.value(),
	},
	{
		Name:  "groups",
		Label: "groups",
		Usage: "a file of names and sectors, or A=Tech,B=Energy",
		Help: "Your own groups, such as sectors, are compared with the clusters. " +
			"Type a file's name, or A=Tech,B=Energy.",
		Formula: "spread = √mean((ρ − its group's mean)²)",
		value:   listed(func(s *Scenario) *[]Member { return &s.Groups }, writeMember, parseMembers),
		show:    showGroups,
	},
}

var linkageChoices = []string{"complete", "single", "average", "ward", kMeans}

// clustersInForce is the number of clusters, or the one that was set while they are not known.
func clustersInForce(q Query) int {
	p, _ := q.partition()
	return cmp.Or(p.count, q.Clusters)
}

func stepClusters(q Query, by int) string {
	return fmt.Sprint(max(1, min(len(q.Names()), clustersInForce(q)+by)))
}

func showClusters(q Query) string {
	if q.Clusters > 0 {
		return fmt.Sprint(q.Clusters)
	}
	if count := clustersInForce(q); count > 0 {
		return fmt.Sprintf("%d auto", count)
	}
	return "auto"
}

// writeMember keeps = out of the group's name, since the last one ends the asset's.
func writeMember(m Member) string { return m.Asset + "=" + strings.ReplaceAll(m.Group, "=", "-") }

func parseMembers(text string) ([]Member, error) {
	pairs, err := typed.Pairs(text)
	if err != nil {
		return nil, err
	}
	return readEach(pairs, func(e typed.Entry) (Member, error) {
		if e.Name == "" || e.Text == "" {
			return Member{}, fmt.Errorf("%q is neither a file nor ASSET=GROUP; check the name", e)
		}
		return Member{Asset: e.Name, Group: e.Text}, nil
	})
}

func showGroups(q Query) string {
	switch {
	case q.Groups != nil:
		return fmt.Sprintf("%d assets", len(q.Groups))
	case q.Panel().Series[0].Group != "":
		return "sectors" // the data's own
	}
	return "none"
}
