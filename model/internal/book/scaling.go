package book

import "math"

// IsWhole reports a sum of shares that is 1, but for the rounding of thirds to 33.3%.
func IsWhole(sum float64) bool {
	const rounding = 0.0015
	return math.Abs(sum-1) <= rounding
}
