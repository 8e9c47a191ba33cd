package copula

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"riskscope/model/internal/testkit"
)

// frankCDF is the family's closed form, which uses no generator.
func frankCDF(theta, u, v float64) float64 {
	return -math.Log1p(math.Expm1(-theta*u)*math.Expm1(-theta*v)/math.Expm1(-theta)) / theta
}

// countCells adds up the probability of the grid's cells whose middles lie within 45° of the angle, seen from (u, v).
func countCells(theta, angle, u, v float64) (share float64) {
	const cells, width = 300, 1.0 / 300
	for i := range cells {
		for j := range cells {
			x, y := float64(i)*width, float64(j)*width
			bearing := math.Atan2(y+width/2-v, x+width/2-u)
			if math.Cos(bearing-angle) > math.Sqrt2/2 {
				share += frankCDF(theta, x+width, y+width) - frankCDF(theta, x, y+width) -
					frankCDF(theta, x+width, y) + frankCDF(theta, x, y)
			}
		}
	}
	return share
}

func TestFrankAlongThePublishedDirections(t *testing.T) {
	const share = 0.3
	for _, theta := range []float64{-20, -4, 4, 20} {
		x := Frank(theta).VaR(2, share)
		testkit.Near(t, fmt.Sprint("C(x, x) at ", theta), frankCDF(theta, x, x), share, 1e-9)
		u, _ := Frank(theta).Directional(5*math.Pi/4, share)
		testkit.Near(t, fmt.Sprint("along −e at ", theta), u, x, 1e-5)

		slanted := math.Atan2(-2, -1)
		u, v := Frank(theta).Directional(slanted, share)
		testkit.Near(t, fmt.Sprint("along −(1, 2) at ", theta), countCells(theta, slanted, u, v), share, 0.002)
	}
}

func TestFrankAtZeroIsIndependence(t *testing.T) {
	for _, theta := range []float64{-1e-6, 0, 1e-300, 1e-6} {
		testkit.Near(t, fmt.Sprint("the VaR at ", theta), Frank(theta).VaR(2, 0.49), 0.7, 1e-6)
	}
}

// If (U, V) has Frank's copula at θ, then (U, 1 − V) has it at −θ.
func TestANegativeThetaMirrorsAPositiveOne(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		theta := rapid.Float64Range(0.01, 20).Draw(t, "theta")
		angle := rapid.Float64Range(0, 2*math.Pi).Draw(t, "angle")
		along := rapid.Float64Range(-1, 1).Draw(t, "t")
		testkit.Near(t, "the share", Frank(-theta).Share(-angle, along), Frank(theta).Share(angle, along), 1e-7)
	})
}
