package forecast

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/copula"
	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// shockGrid is the joint distribution of two assets' shocks. Exactly, the pair of ranks (i, j) has the copula's
// mass on ((i − 1)/n, i/n] × ((j − 1)/n, j/n], which is too many masses to add up on every day. So the ranks are
// cut into bands, within which the copula is taken as flat. In the tails a band is a single rank.
type shockGrid struct {
	shocks [2][]float64 // by rank
	means  [2][]float64 // by band
	edges  []int        // band k holds the ranks from edges[k] up to edges[k+1]
	// masses is by band of one asset and then of the other. The copula is exchangeable, so either may be first.
	// Every fit keeps its own, so they are held in half the bytes.
	masses [][]float32
	// covariance is the mean product of the two shocks.
	covariance float64
}

// gridStep returns the width of a band in normal scores, for a pair with these grades. Bands of width h add h²/6 to
// the variance of a perfect hedge, so they are a small share of the sd of the gap between the two scores.
func gridStep(u, v []float64) float64 {
	const (
		share       = 0.08
		least, most = 0.008, 0.06
	)
	gaps := make([]float64, len(u))
	for t := range gaps {
		gaps[t] = dist.Score(u[t]) - dist.Score(v[t])
	}
	_, sd := dist.Moments(gaps)
	return numeric.Clamp(share*sd, least, most)
}

// bandEdges cuts n ranks at about even steps in the normal score.
func bandEdges(n int, step float64) []int {
	edges := []int{0}
	reached := math.Inf(-1)
	for rank := 1; rank <= n; rank++ {
		score := dist.Score(float64(rank) / float64(n))
		next := dist.Score(float64(rank+1) / float64(n))
		if next-reached > step { // one more rank would make the band too wide
			edges = append(edges, rank)
			reached = score
		}
	}
	return edges
}

func newShockGrid(c copula.JoeClayton, shocks [2][]float64, step float64) *shockGrid {
	g := &shockGrid{shocks: shocks, edges: bandEdges(len(shocks[0]), step)}
	for asset := range shocks {
		for k := range len(g.edges) - 1 {
			band := g.band(asset, k)
			g.means[asset] = append(g.means[asset], floats.Sum(band)/float64(len(band)))
		}
	}
	below := copulaAt(c, g.edges)
	for i, x := range g.means[0] {
		row := make([]float32, len(g.means[1]))
		for j, y := range g.means[1] {
			mass := max(0, below[i+1][j+1]-below[i][j+1]-below[i+1][j]+below[i][j])
			row[j] = float32(mass)
			g.covariance += mass * x * y
		}
		g.masses = append(g.masses, row)
	}
	return g
}

// copulaAt returns C(u, v) at every two edges.
func copulaAt(c copula.JoeClayton, edges []int) [][]float64 {
	last := len(edges) - 1
	level := func(k int) float64 { return float64(edges[k]) / float64(edges[last]) }
	below := make([][]float64, len(edges))
	for i := range below {
		below[i] = make([]float64, len(edges))
		for j := 1; j <= i; j++ {
			below[i][j] = level(j) // C(1, v) = v
			if i < last {
				below[i][j] = c.CDF(level(i), level(j))
			}
			below[j][i] = below[i][j]
		}
	}
	return below
}

func (g *shockGrid) band(asset, k int) []float64 { return g.shocks[asset][g.edges[k]:g.edges[k+1]] }

// sum returns the distribution of mean + Σ scale·shock. The larger position takes each of its shocks, since its
// steps show in the quantiles. It blurs those of the smaller, for which the mean of each band is enough.
func (g *shockGrid) sum(mean float64, scales [2]float64) dist.Distribution {
	const leastMass = 1e-13 // less is the rounding in a difference of the copula
	major, minor := 0, 1
	if math.Abs(scales[1]) > math.Abs(scales[0]) {
		major, minor = 1, 0
	}
	if scales[major] == 0 {
		return dist.Sample{mean}
	}
	h := newHistogram(g.spread(scales))
	var losses []float64
	for i, row := range g.masses {
		losses = losses[:0]
		for _, shock := range g.band(major, i) {
			losses = append(losses, scales[major]*shock)
		}
		perRank := 1 / float64(len(losses))
		for j, mass := range row {
			if mass > leastMass {
				h.add(losses, scales[minor]*g.means[minor][j], float64(mass)*perRank)
			}
		}
	}
	return h.steps(mean)
}

// spread returns the root mean square of Σ scale·shock.
func (g *shockGrid) spread(scales [2]float64) float64 {
	const least = 1e-6 // of the variance with no hedge, so that rounding cannot make it negative
	unhedged := 0.0
	for asset, z := range g.shocks {
		unhedged += scales[asset] * scales[asset] * floats.Dot(z, z) / float64(len(z))
	}
	return math.Sqrt(max(least*unhedged, unhedged+2*scales[0]*scales[1]*g.covariance))
}
