// Package numeric holds the root finding, minimising, sorting and random
// streams that the model packages share.
package numeric

import (
	"math"
	"math/rand/v2"
)

// RankGuard shrinks a level by more than its rounding error and by far less than
// one rank, so that 100 × 0.07 counts as 7, though it comes out just above.
const RankGuard = 1 - 1e-13

// Clamp limits x to [lo, hi].
func Clamp(x, lo, hi float64) float64 { return max(lo, min(hi, x)) }

// Logistic maps the real line onto (0, 1).
func Logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

// Logit is the inverse of Logistic.
func Logit(p float64) float64 { return math.Log(p / (1 - p)) }

// Random returns the generator for one stream of a seed, so that parallel work
// gives the same result however it is scheduled.
func Random(seed uint64, stream int) *rand.Rand {
	source := new(rand.PCG)
	Reseed(source, seed, stream)
	return rand.New(source)
}

// Reseed moves a source to the start of one of Random's streams.
func Reseed(source *rand.PCG, seed uint64, stream int) {
	const goldenGap = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio, which sets neighbouring streams far apart
	source.Seed(seed, goldenGap*uint64(stream+1))
}
