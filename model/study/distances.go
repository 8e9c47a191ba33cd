package study

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"riskscope/model/internal/numeric"
	"riskscope/model/transport"
)

// euclidean stands in for an order, to mean distances date by date.
const euclidean = 0

// Distances holds the distance between every pair of assets.
type Distances struct {
	Names  []string    `json:"names"`
	Order  float64     `json:"order"`
	Matrix [][]float64 `json:"matrix"`
	Notes  []string    `json:"notes"`
}

// Distances returns the Wasserstein distances, each asset on its own history.
func (q Query) Distances() (Distances, error) { return q.distances(q.Order) }

// Euclidean returns the root mean square differences of returns, date by date.
func (q Query) Euclidean() (Distances, error) { return q.distances(euclidean) }

func (q Query) distances(order float64) (Distances, error) {
	const mostAtOtherOrders = 8 // assets; only squares are cheap
	u, err := q.universe()
	if err != nil {
		return Distances{}, err
	}
	assets, remarks := u.priced()
	measure := func(q Query, progress func(float64)) ([][]float64, error) {
		if order == euclidean {
			return transport.EuclideanMatrix(q.ctx, u.byDate(assets), progress)
		}
		return transport.Matrix(q.ctx, numeric.Pick(u.sorted(), assets), order, progress)
	}
	squares := order == 2 || order == euclidean
	cells := len(assets) * len(assets) * (u.span.End - u.span.First)
	heavy := cells > heavyCells || !squares && len(assets) > mostAtOtherOrders
	matrix, err := slow(q, &u.distances, order, "measuring distances", heavy, measure)
	return Distances{Names: numeric.Pick(u.names, assets), Order: order, Matrix: matrix, Notes: remarks}, err
}

// Gaps returns, for each pair of assets, their distance and the gap |ρᵢ − ρⱼ| between their risks,
// with the correlation of the two. That is nil for fewer than three pairs, or if either does not vary.
func (d Distances) Gaps(risks []float64) (distances, gaps []float64, correlation *float64) {
	const fewestPairs = 3
	pairs := len(risks) * (len(risks) - 1) / 2
	distances = make([]float64, 0, pairs)
	gaps = make([]float64, 0, pairs)
	for i, row := range d.Matrix {
		distances = append(distances, row[:i]...)
		for _, other := range risks[:i] {
			gaps = append(gaps, math.Abs(risks[i]-other))
		}
	}
	if pairs >= fewestPairs {
		correlation = finite(stat.Correlation(distances, gaps, nil))
	}
	return distances, gaps, correlation
}
