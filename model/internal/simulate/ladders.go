package simulate

import (
	"slices"
	"strconv"
)

// The steps of the sliders that several parameters share.
var (
	positives = timesPowersOfTen(-3, 4, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
	signed    = mirrored(timesPowersOfTen(-1, 2, 1, 1.5, 2, 3, 4, 5, 7.5))
	shares    = []float64{0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5,
		0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.97, 0.98, 0.99, 0.995, 0.998, 0.999, 1}
	freedoms     = []float64{2.1, 2.25, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 15, 20, 30, 50, 100}
	correlations = mirrored([]float64{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 1})
	strengths    = []float64{0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 15, 20}

	strengthsFromOne = []float64{1, 1.1, 1.25, 1.5, 2, 3, 4, 5, 6, 8, 10, 15, 20}
)

// timesPowersOfTen repeats some rungs in each decade from 10^from to 10^to.
func timesPowersOfTen(from, to int, rungs ...float64) (ladder []float64) {
	for power := from; power <= to; power++ {
		for _, rung := range rungs {
			v, _ := strconv.ParseFloat(number(rung)+"e"+strconv.Itoa(power), 64) // exact in decimal
			ladder = append(ladder, v)
		}
	}
	return ladder
}

// mirrored adds 0 and the negative of each rung.
func mirrored(rungs []float64) []float64 {
	var ladder []float64
	for _, rung := range slices.Backward(rungs) {
		ladder = append(ladder, -rung)
	}
	return slices.Concat(ladder, []float64{0}, rungs)
}
