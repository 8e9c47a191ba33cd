package portfolio

import "gonum.org/v1/gonum/floats"

// Turnover returns the share of a portfolio that changes hands between two sets
// of weights with the same sum: ½·Σ|toᵢ − fromᵢ|.
func Turnover(from, to []float64) float64 { return floats.Distance(from, to, 1) / 2 }
