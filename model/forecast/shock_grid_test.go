package forecast

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/copula"
	"riskscope/model/internal/testkit"
	"riskscope/model/measure"
)

// rankMasses returns the copula's mass on every pair of n ranks.
func rankMasses(c copula.JoeClayton, n int) (masses []float64) {
	below := make([][]float64, n+1)
	for i := range below {
		below[i] = make([]float64, n+1)
		for j := range below[i] {
			u, v := float64(i)/float64(n), float64(j)/float64(n)
			below[i][j] = min(u, v)
			if inside := min(i, j) > 0 && max(i, j) < n; inside {
				below[i][j] = c.CDF(u, v)
			}
		}
	}
	for i := range n {
		for j := range n {
			masses = append(masses, below[i+1][j+1]-below[i][j+1]-below[i+1][j]+below[i][j])
		}
	}
	return masses
}

// exactRisks sorts the losses of every pair of ranks, and weighs them under each measure.
func exactRisks(shocks [2][]float64, masses []float64, scales [2]float64, measures []measure.Measure) []float64 {
	type outcome struct{ loss, mass float64 }
	var outcomes []outcome
	for _, x := range shocks[0] {
		for _, y := range shocks[1] {
			outcomes = append(outcomes, outcome{loss: scales[0]*x + scales[1]*y, mass: masses[len(outcomes)]})
		}
	}
	slices.SortFunc(outcomes, func(a, b outcome) int { return cmp.Compare(a.loss, b.loss) })
	risks := make([]float64, len(measures))
	for k, m := range measures {
		var level, below float64
		for _, o := range outcomes {
			level = min(1, level+max(0, o.mass))
			next := m.Cumulative(level)
			risks[k] += o.loss * (next - below)
			below = next
		}
	}
	return risks
}

func TestTheCopulaGridIsWithinHalfAPercentOfEveryPairOfRanks(t *testing.T) {
	const n = 457
	measures := []measure.Measure{
		measure.ValueAtRisk{Alpha: 0.9}, measure.ValueAtRisk{Alpha: 0.95}, measure.ValueAtRisk{Alpha: 0.99},
		measure.ValueAtRisk{Alpha: 0.999}, measure.ExpectedShortfall(0.975), measure.Wang{K: 1},
	}
	for _, shared := range []float64{0, 1, -1, 6} {
		x, y := testkit.Losses(1, n), testkit.Losses(2, n)
		floats.AddScaled(y, shared, x)
		floats.Scale(1/math.Hypot(1, shared), y)
		c, grid, err := fitShockGrid([][]float64{x, y})
		if err != nil {
			t.Fatal(err)
		}
		masses := rankMasses(c, n)
		for _, scales := range [][2]float64{{1, 1}, {1, -1}, {0.03, 1}, {-1, 0.3}} {
			d := grid.sum(0, scales)
			for k, want := range exactRisks(grid.shocks, masses, scales, measures) {
				what := fmt.Sprint("sharing ", shared, " at ", scales, ": ", measures[k])
				testkit.Near(t, what, measure.Of(measures[k], d), want, 0.005*want)
			}
		}
	}
}

func TestTheCopulaReadsNoSeedAndMirrorsEitherAssetAlike(t *testing.T) {
	assets := testkit.Assets(2, 2, 210)
	floats.Scale(-1, assets[1])
	want := vars(t, "copula", input(assets, []float64{0.7, 0.3}, 200))
	swapped := input([][]float64{assets[1], assets[0]}, []float64{0.3, 0.7}, 200)
	swapped.Seed = 9
	testkit.AllNear(t, "VaR", vars(t, "copula", swapped), want, 1e-12)
}
