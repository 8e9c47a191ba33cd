// Package boxes cuts two distributions into a few boxes of equal weight, and plans how to move one pile onto
// the other.
package boxes

import (
	"math"
	"slices"

	"riskscope/model/dist"
)

const (
	// most is how many boxes can be followed by eye, and usual how many stand in for a sample that needs more.
	most  = 10
	usual = 6
)

// Cut returns the places of each sample's boxes, ascending: the mean loss of each equal slice of its levels.
// They are exact if so few boxes can hold both samples as they are.
func Cut(a, b dist.Sample) (from, to []float64, exact bool) {
	for count := 1; count <= most; count++ {
		if fits(a, count) && fits(b, count) {
			return middles(a, count), middles(b, count), true
		}
	}
	return means(a, usual), means(b, usual), false
}

// fits reports whether a sample's quantile function steps only where one slice ends and the next begins.
func fits(s dist.Sample, count int) bool {
	for i := 1; i < len(s); i++ {
		if s[i] != s[i-1] && i*count%len(s) != 0 {
			return false
		}
	}
	return true
}

func middles(s dist.Sample, count int) []float64 {
	places := make([]float64, count)
	for k := range places {
		places[k] = s.Quantile((float64(k) + 0.5) / float64(count))
	}
	return places
}

func means(s dist.Sample, count int) []float64 {
	width := 1 / float64(count)
	places := make([]float64, count)
	for k := range places {
		places[k] = s.Integral(float64(k)*width, min(1, float64(k+1)*width)) / width
	}
	return places
}

// InOrder is the plan that sends the k-th box to the k-th place. No plan costs less at any order p ≥ 1.
func InOrder(count int) (targets []int) {
	for k := range count {
		targets = append(targets, k)
	}
	return targets
}

// NearestFirst is the plan that always makes the shortest move left, so a box already in a place stays there.
func NearestFirst(from, to []float64) (targets []int) {
	targets = make([]int, len(from))
	waiting := InOrder(len(from))
	free := InOrder(len(to))
	for len(waiting) > 0 {
		var box, place int
		shortest := math.Inf(1)
		for i, w := range waiting {
			for j, f := range free {
				if gap := math.Abs(to[f] - from[w]); gap < shortest {
					shortest = gap
					box = i
					place = j
				}
			}
		}
		targets[waiting[box]] = free[place]
		waiting = slices.Delete(waiting, box, box+1)
		free = slices.Delete(free, place, place+1)
	}
	return targets
}

// Cost returns (mean |move|ᵖ)^(1/p), for a plan that sends box k to the place targets[k].
func Cost(from, to []float64, targets []int, p float64) float64 {
	var longest, sum float64 // moves are taken relative to the longest, so that no power overflows
	for k, target := range targets {
		longest = max(longest, math.Abs(to[target]-from[k]))
	}
	if longest == 0 {
		return 0
	}
	for k, target := range targets {
		sum += math.Pow(math.Abs(to[target]-from[k])/longest, p)
	}
	return longest * math.Pow(sum/float64(len(targets)), 1/p)
}
