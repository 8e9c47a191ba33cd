// Package robustness holds the studies of Kiesel, Rühlicke, Stahl and Zheng (2016): the other ways to
// measure how far two distributions lie apart, and what being near in each does to VaR and ES.
package robustness

import (
	"math"

	"riskscope/model/dist"
)

// Prohorov returns the least e for which some coupling leaves at most a share e of
// the pairs more than e apart. Since e is both a share and a loss, it depends on the unit.
func Prohorov(a, b dist.Sample) float64 {
	const halvings = 44 // to 13 decimals
	if unmatched(a, b, 0) == 0 {
		return 0
	}
	low, high := 0.0, 1.0
	for range halvings {
		middle := (low + high) / 2
		if unmatched(a, b, middle) <= middle {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}

// unmatched returns the least share that finds no partner within reach. On the line it is best to match
// greedily from the left. Masses are whole multiples of 1/(len(a)·len(b)), so none is lost to rounding.
func unmatched(a, b dist.Sample, reach float64) float64 {
	whole := len(a) * len(b)
	matched := 0
	leftOfA, leftOfB := len(b), len(a)
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch {
		case b[j]-a[i] > reach:
			leftOfA = 0
		case a[i]-b[j] > reach:
			leftOfB = 0
		default:
			mass := min(leftOfA, leftOfB)
			matched += mass
			leftOfA -= mass
			leftOfB -= mass
		}
		if leftOfA == 0 {
			i++
			leftOfA = len(b)
		}
		if leftOfB == 0 {
			j++
			leftOfB = len(a)
		}
	}
	return float64(whole-matched) / float64(whole)
}

// PsiGap returns the gap between the two means of ψ(x) = |x|ᵖ/p. The ψ distance is that plus Prohorov's.
func PsiGap(a, b dist.Sample, p float64) float64 { return math.Abs(meanPsi(a, p) - meanPsi(b, p)) }

func meanPsi(s dist.Sample, p float64) float64 {
	sum := 0.0
	for _, x := range s {
		sum += math.Pow(math.Abs(x), p)
	}
	return sum / p / float64(len(s))
}
