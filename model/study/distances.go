package study

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/transport"
)

// The Questions of Distances and Euclidean.
var (
	AskDistances = Question{reads: universeReads.With("order")}
	AskEuclidean = Question{reads: universeReads}
)

var matrixStep = cache.NewStep("")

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
	u, err := q.universe()
	if err != nil {
		return Distances{}, err
	}
	assets, remarks := u.Priced()
	remarks = append(remarks, q.volatilityNotes()...)
	d := Distances{Names: numeric.Pick(u.Names, assets), Order: order, Notes: remarks}
	m, err := q.matrix(order)
	if err != nil {
		return d, err
	}
	d.Matrix = m.distances
	return d, nil
}

// matrix is the layer of distances between the assets that have returns.
type matrix struct {
	cache.Layer
	distances [][]float64
}

func (q Query) matrix(order float64) (*matrix, error) {
	const mostAtOtherOrders = 8 // assets; only squares are cheap
	u, err := q.universe()
	if err != nil {
		return nil, err
	}
	assets, _ := u.Priced()
	if err := u.CheckFaults(assets); err != nil {
		return nil, err
	}
	squares := order == 2 || order == euclidean
	cells := len(assets) * len(assets) * (u.Span.End - u.Span.First)
	costlyOrder := !squares && len(assets) > mostAtOtherOrders
	heavy := cells > heavyCells || costlyOrder
	job := cache.Job{Step: matrixStep, On: u, Given: order, Title: "measuring distances", Heavy: heavy}
	return slow(q, job, func(q Query, progress func(float64)) (*matrix, error) {
		if order == euclidean {
			distances, err := transport.EuclideanMatrix(q.ctx, u.ByDate(assets), progress)
			return &matrix{distances: distances}, err
		}
		distances, err := transport.Matrix(q.ctx, q.samples(u, assets), order, progress)
		return &matrix{distances: distances}, err
	})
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
