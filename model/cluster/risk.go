package cluster

import (
	"cmp"
	"math"
	"slices"
)

// Members lists the points in each cluster, given labels from 0.
func Members(labels []int) [][]int {
	members := make([][]int, slices.Max(labels)+1)
	for i, label := range labels {
		members[label] = append(members[label], i)
	}
	return members
}

// ByWorst renumbers clusters from 0 by rising worst case, the largest risk
// among their members, and returns the new labels and those worst cases.
func ByWorst(labels []int, risks []float64) (ranked []int, worst []float64) {
	top := func(members []int) float64 {
		return risks[slices.MaxFunc(members, func(a, b int) int { return cmp.Compare(risks[a], risks[b]) })]
	}
	groups := slices.DeleteFunc(Members(labels), func(members []int) bool { return len(members) == 0 })
	slices.SortStableFunc(groups, func(a, b []int) int { return cmp.Compare(top(a), top(b)) })
	ranked = make([]int, len(labels))
	for label, members := range groups {
		worst = append(worst, top(members))
		for _, i := range members {
			ranked[i] = label
		}
	}
	return ranked, worst
}

// Spread returns the root mean square of the risks about their group's mean.
func Spread(labels []int, risks []float64) float64 {
	squares := 0.0
	for _, members := range Members(labels) {
		mean := 0.0
		for _, i := range members {
			mean += risks[i] / float64(len(members))
		}
		for _, i := range members {
			squares += (risks[i] - mean) * (risks[i] - mean)
		}
	}
	return math.Sqrt(squares / float64(len(risks)))
}

// Silhouette returns the mean silhouette width, from −1 to 1: how much nearer
// points are to their own cluster than to the next. A lone point scores 0.
func Silhouette(distances [][]float64, labels []int) float64 {
	members := Members(labels)
	sums := make([]float64, len(members))
	total := 0.0
	for i, row := range distances {
		clear(sums)
		for j, d := range row {
			sums[labels[j]] += d
		}
		own := sums[labels[i]] / float64(len(members[labels[i]])-1) // NaN for a lone point
		next := math.Inf(1)
		for label, sum := range sums {
			if label != labels[i] && len(members[label]) > 0 {
				next = min(next, sum/float64(len(members[label])))
			}
		}
		if width := (next - own) / max(own, next); !math.IsNaN(width) {
			total += width
		}
	}
	return total / float64(len(labels))
}
