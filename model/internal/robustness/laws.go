package robustness

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// The quadrature runs over normal scores, which reach levels within 10⁻¹² of 0 and 1.
const (
	farthestScore = 7
	scoreSteps    = 7000
)

// Laws is two distributions, tabulated so that their distances of any order are sums.
type Laws struct {
	quantiles, cdfs gaps
}

// gaps is the size of a difference between two functions on each of many cells.
type gaps struct{ sizes, widths []float64 }

func (g *gaps) add(difference, width float64) {
	g.sizes = append(g.sizes, math.Abs(difference))
	g.widths = append(g.widths, width)
}

// norm returns the Lᵖ norm. It is +Inf if the outermost cells still count, since the rest is then out of reach.
func (g gaps) norm(p float64) float64 {
	const (
		outermost  = 250  // cells at each end
		negligible = 1e-3 // of the sum
	)
	terms := make([]float64, len(g.sizes))
	for i, size := range g.sizes {
		terms[i] = math.Pow(size, p) * g.widths[i]
	}
	sum := floats.Sum(terms)
	if ends := floats.Sum(terms[:outermost]) + floats.Sum(terms[len(terms)-outermost:]); ends > negligible*sum {
		return math.Inf(1)
	}
	return math.Pow(sum, 1/p)
}

// NewLaws tabulates both, for about three digits.
func NewLaws(a, b dist.Distribution) (l Laws) {
	const step = 2.0 * farthestScore / scoreSteps
	var losses []float64
	for i := range scoreSteps {
		score := -farthestScore + step*(float64(i)+0.5)
		x, y := dist.AtScore(a, score), dist.AtScore(b, score)
		width := dist.Phi(-math.Abs(score)+step/2) - dist.Phi(-math.Abs(score)-step/2) // by symmetry, and not from 1
		l.quantiles.add(x-y, width)
		losses = append(losses, x, y)
	}
	// Between two neighbours among both sets of quantiles, neither distribution function moves by much.
	slices.Sort(losses)
	for i, end := range losses[1:] {
		middle := (losses[i] + end) / 2
		l.cdfs.add(a.CDF(middle)-b.CDF(middle), end-losses[i])
	}
	return l
}

// Wasserstein returns Wₚ, or +Inf if the tails are too heavy for it.
func (l Laws) Wasserstein(p float64) float64 { return l.quantiles.norm(p) }

// Lp returns the Lᵖ distance between the distribution functions, or +Inf likewise.
func (l Laws) Lp(p float64) float64 { return l.cdfs.norm(p) }
