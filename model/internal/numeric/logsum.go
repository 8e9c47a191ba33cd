package numeric

import "math"

// LogSum adds up logarithms of positive numbers of moderate size by
// multiplying them, which spares a likelihood most of its calls to math.Log.
// The zero value is an empty sum.
type LogSum struct{ sum, product float64 }

// Between these a product can take another factor without overflow.
const (
	leastProduct = 1e-100
	mostProduct  = 1e100
)

// Add adds log x.
func (s *LogSum) Add(x float64) {
	if s.product > leastProduct && s.product < mostProduct {
		s.product *= x
		return
	}
	s.sum = s.Total()
	s.product = x
}

// Total returns the sum so far.
func (s *LogSum) Total() float64 {
	if s.product == 0 {
		return s.sum
	}
	return s.sum + math.Log(s.product)
}
