// Package transport holds Wasserstein distances and barycenters.
//
// On the line, W_p = (∫₀¹ |Q₁ − Q₂|ᵖ du)^(1/p) for quantile functions Q₁ and Q₂.
package transport

import (
	"math"

	"riskscope/model/dist"
)

// Distance returns W_p between two samples of any lengths, exactly, for p ≥ 1.
func Distance(a, b dist.Sample, p float64) float64 {
	// Gaps are taken relative to the largest possible, so no power overflows.
	reach := max(a[len(a)-1]-b[0], b[len(b)-1]-a[0])
	if reach == 0 {
		return 0
	}
	// Under a high power, gaps far below that would all underflow, so the largest actual one is used.
	const highPower = 8
	if p > highPower {
		reach = 0
		walk(a, b, func(gap, _ float64) { reach = max(reach, math.Abs(gap)) })
		reach = max(reach, math.SmallestNonzeroFloat64)
	}
	sum := 0.0
	switch p {
	case 1:
		walk(a, b, func(gap, width float64) { sum += math.Abs(gap) * width })
		sum /= reach
	case 2:
		walk(a, b, func(gap, width float64) { sum += gap * gap * width })
		sum /= reach * reach
	default:
		walk(a, b, func(gap, width float64) { sum += math.Pow(math.Abs(gap)/reach, p) * width })
	}
	return reach * math.Pow(sum/float64(len(a))/float64(len(b)), 1/p)
}

// walk visits every interval on which both quantile functions are flat, with
// their difference there. Widths are whole multiples of 1/(len(a)·len(b)), so
// no rounding can misplace a step.
func walk(a, b dist.Sample, visit func(gap, width float64)) {
	stepA, stepB := len(b), len(a)
	endA, endB := stepA, stepB
	at := 0
	for i, j := 0, 0; i < len(a); {
		end := min(endA, endB)
		visit(a[i]-b[j], float64(end-at))
		at = end
		if endA == end {
			i++
			endA += stepA
		}
		if endB == end {
			j++
			endB += stepB
		}
	}
}

// CDFDistance returns the Lᵖ distance between two samples' distribution
// functions, which equals W₁ for p = 1, and their largest gap for p = +Inf.
func CDFDistance(a, b dist.Sample, p float64) float64 {
	var sum, largest float64
	at := min(a[0], b[0])
	for i, j := 0, 0; i < len(a) || j < len(b); {
		gap := math.Abs(float64(i)/float64(len(a)) - float64(j)/float64(len(b)))
		before := at
		nextIsA := j == len(b) || i < len(a) && a[i] <= b[j]
		if nextIsA {
			at = a[i]
			i++
		} else {
			at = b[j]
			j++
		}
		if at > before {
			sum += math.Pow(gap, p) * (at - before)
			largest = max(largest, gap)
		}
	}
	if math.IsInf(p, 1) {
		return largest
	}
	return math.Pow(sum, 1/p)
}

// Dominance returns +1 if a's quantile function is nowhere below b's, −1 if it
// is nowhere above, and 0 if they cross or are equal.
func Dominance(a, b dist.Sample) int {
	above, below := 0, 0
	walk(a, b, func(gap, _ float64) {
		if gap > 0 {
			above = 1
		} else if gap < 0 {
			below = 1
		}
	})
	return above - below
}
