package dist

import (
	"math"
	"sort"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// Sample is the distribution of equally likely outcomes, held in ascending
// order. It must not be empty.
type Sample []float64

// NewSample returns the distribution of the given losses, which it leaves as
// they are.
func NewSample(losses []float64) Sample { return numeric.Sorted(losses) }

// Rank returns ⌈nu⌉ within 1…n, guarded so that rounding in n·u never moves it.
func Rank(n int, u float64) int {
	return max(1, min(n, int(math.Ceil(float64(n)*u*numeric.RankGuard))))
}

// Sorted implements Discrete.
func (s Sample) Sorted() []float64 { return s }

// Quantile returns the ⌈nu⌉-th smallest outcome.
func (s Sample) Quantile(u float64) float64 { return s[Rank(len(s), u)-1] }

// CDF implements Distribution.
func (s Sample) CDF(x float64) float64 {
	return float64(sort.Search(len(s), func(k int) bool { return s[k] > x })) / float64(len(s))
}

// Integral implements Distribution. Each outcome holds for a width of 1/n, and
// the first and last within (a, b) count for the part that lies inside.
func (s Sample) Integral(a, b float64) float64 {
	n := float64(len(s))
	first, last := min(int(a*n), len(s)-1), Rank(len(s), b)-1
	if first >= last {
		return s[first] * (b - a)
	}
	ends := s[first]*(float64(first+1)-a*n) + s[last]*(b*n-float64(last))
	return (ends + floats.Sum(s[first+1:last])) / n
}

// Moments returns the mean and the standard deviation with divisor n.
func (s Sample) Moments() (mean, sd float64) {
	if s[0] == s[len(s)-1] {
		return s[0], 0
	}
	return Moments(s)
}

// Moments returns the mean and the standard deviation, with divisor n, of
// values in any order.
func Moments(x []float64) (mean, sd float64) {
	n := float64(len(x))
	mean = floats.Sum(x) / n
	squares := 0.0
	for _, v := range x {
		squares += (v - mean) * (v - mean)
	}
	sd = math.Sqrt(squares / n)
	const rounding = 1e-13 // all the spread that a constant can show, relative to its size
	if sd <= rounding*math.Abs(mean) {
		return mean, 0
	}
	return mean, sd
}

// Discretise returns the n equally likely outcomes nearest to d: its means
// over n equal cells.
func Discretise(d Distribution, n int) Sample {
	if s, ok := d.(Sample); ok && len(s) == n {
		return s
	}
	d = Tabulate(d)
	s := make(Sample, n)
	for k := range s {
		s[k] = d.Integral(float64(k)/float64(n), float64(k+1)/float64(n)) * float64(n)
	}
	return s
}
