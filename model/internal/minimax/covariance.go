package minimax

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// covariance works out the assets' covariances as they are wanted, since most assets are never held.
type covariance struct {
	assets [][]float64
	means  []float64
	rows   [][]float64 // nil for an asset not yet met, and NaN for a pair not yet met
}

func newCovariance(assets [][]float64) covariance {
	n := len(assets)
	return covariance{assets: assets, means: make([]float64, n), rows: make([][]float64, n)}
}

// of returns the covariance of two assets. It only steers the search, so the digits that one pass loses are spare.
func (c covariance) of(i, j int) float64 {
	c.meet(i)
	c.meet(j)
	if math.IsNaN(c.rows[i][j]) {
		product := floats.Dot(c.assets[i], c.assets[j]) / float64(len(c.assets[i]))
		c.rows[i][j] = product - c.means[i]*c.means[j]
		c.rows[j][i] = c.rows[i][j]
	}
	return c.rows[i][j]
}

func (c covariance) meet(i int) {
	if c.rows[i] == nil {
		c.means[i] = floats.Sum(c.assets[i]) / float64(len(c.assets[i]))
		c.rows[i] = slices.Repeat([]float64{math.NaN()}, len(c.assets))
	}
}
