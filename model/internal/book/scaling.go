package book

import (
	"fmt"
	"math"
	"strconv"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/floats/scalar"
)

// IsWhole reports a sum of shares that is 1, but for the rounding of thirds to 33.3%.
func IsWhole(sum float64) bool {
	const rounding = 0.0015
	return math.Abs(sum-1) <= rounding
}

// scaleToOne divides the weights and the cash by their sum, with a note unless that is plainly what was meant.
func (a *Allocation) scaleToOne() error {
	const (
		nearZero = 1e-9 // of the gross weight
		rounding = 1e-12
	)
	sum := floats.Sum(a.Weights) + a.Cash
	gross := floats.Norm(a.Weights, 1)
	if sum <= nearZero*(gross+math.Abs(a.Cash)) {
		return fmt.Errorf("the weights sum to %.4g, so they cannot be scaled to sum to 1; "+
			"use --raw-weights to take them as they are", math.Round(sum*1e9)/1e9)
	}
	if math.Abs(sum-1) > rounding {
		floats.Scale(1/sum, a.Weights)
		a.Cash /= sum
	}
	a.Scaled = scalingNote(sum, gross)
	return nil
}

// scalingNote tells of weights that were divided by their sum. Gross is Σ|wᵢ| before that, without cash.
// Percentages and amounts of money are meant to be scaled, unless the amounts nearly cancel.
func scalingNote(sum, gross float64) string {
	const (
		mostPercent   = 200  // a greater sum is of amounts,
		mostGross     = 1000 // and so is a greater gross weight
		usualLeverage = 5    // of amounts
		mostFraction  = 2    // a sum up to this is shown in percent
	)
	leverage := gross / sum
	areAmounts := sum > mostPercent || gross >= mostGross
	if IsWhole(sum) || IsWhole(sum/100) || areAmounts && leverage <= usualLeverage {
		return ""
	}
	total := strconv.FormatFloat(scalar.Round(sum, 2), 'f', -1, 64)
	if sum <= mostFraction {
		total = share(sum)
	}
	note := "The weights sum to " + total + ", and were scaled to 100%."
	if leverage > 1 && !IsWhole(leverage) {
		note += fmt.Sprintf(" That leverages the book: its positions come to %.4g times its value.", leverage)
	}
	return note + " To take them as they are, use --raw-weights."
}

func share(v float64) string { return fmt.Sprintf("%.4g%%", 100*v) }
