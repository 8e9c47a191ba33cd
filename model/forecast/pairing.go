package forecast

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/numeric"
)

// pair holds the places of two assets.
type pair struct{ i, j int }

// dataOrder returns the places of standardised series in an order that their values alone decide: by how closely
// each follows the sum of all. A fit that takes them so does the same arithmetic however they were listed.
func dataOrder(series [][]float64) []int {
	order := make([]int, len(series))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return slices.Compare(series[i], series[j]) })
	total := make([]float64, len(series[0]))
	for _, i := range order {
		floats.Add(total, series[i])
	}
	loadings := make([]float64, len(series))
	for k, i := range order {
		loadings[k] = math.Abs(floats.Dot(series[i], total))
	}
	byLoading := make([]int, len(series))
	numeric.Order(byLoading, loadings)
	return numeric.Pick(order, byLoading)
}

// pairsOf returns every pair of up to eight series. More stand in a ring, in which each is paired with the next
// few, so that the cost is linear in their number. A perfectly correlated pair has no likelihood, and is left out.
func pairsOf(series [][]float64) ([]pair, error) {
	const (
		mostForAllPairs = 8
		pairsWanted     = 32 // a few more than eight series have
	)
	n := len(series)
	reach := n
	if n > mostForAllPairs {
		reach = max(1, pairsWanted/n)
	}
	var pairs []pair
	for i := range n {
		for j := i + 1; j < n; j++ {
			apart := min(j-i, n-(j-i))
			if apart <= reach && !perfectlyCorrelated(series[i], series[j]) {
				pairs = append(pairs, pair{i: i, j: j})
			}
		}
	}
	if pairs == nil {
		return nil, errors.New("the held assets are perfectly correlated")
	}
	return pairs, nil
}

func perfectlyCorrelated(x, y []float64) bool {
	const perfect = 1 - 1e-8 // as a squared correlation
	xy := floats.Dot(x, y)
	return xy*xy > perfect*floats.Dot(x, x)*floats.Dot(y, y)
}
