package measure

import "riskscope/model/internal/numeric"

// Contributions splits a portfolio's risk among its assets by Euler's rule:
// each asset's weighted losses under the weights of the portfolio's ranks.
// Days with equal portfolio losses share their weights, so row order is
// irrelevant. The parts sum to the whole.
func Contributions(m Measure, portfolio []float64, assets [][]float64, weights []float64) []float64 {
	days := weightedDays(m, portfolio)
	parts := make([]float64, len(assets))
	for i, losses := range assets {
		total := 0.0
		for _, d := range days {
			total += d.weight * losses[d.day]
		}
		parts[i] = weights[i]*total + 0 // + 0 turns −0 into 0
	}
	return parts
}

type weightedDay struct {
	day    int
	weight float64
}

// weightedDays returns the days that have any weight, from the least loss to the greatest.
func weightedDays(m Measure, losses []float64) []weightedDay {
	n := len(losses)
	order := make([]int, n)
	numeric.Order(order, losses)
	byRank := Weights(m, n)
	var days []weightedDay
	for start := 0; start < n; {
		end := start
		sum := 0.0
		for ; end < n && losses[order[end]] == losses[order[start]]; end++ {
			sum += byRank[end]
		}
		if sum != 0 {
			tied := order[start:end]
			for _, day := range tied {
				days = append(days, weightedDay{day: day, weight: sum / float64(len(tied))})
			}
		}
		start = end
	}
	return days
}
