// Package testkit holds what the tests of the model packages share.
package testkit

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"
)

// Near fails the test unless got is within an absolute tolerance of want.
func Near(t rapid.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.10g, want %.10g ± %g", what, got, want, tolerance)
	}
}

// AllNear is Near for each of several values.
func AllNear(t rapid.TB, what string, got, want []float64, tolerance float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s = %v, want %v", what, got, want)
	}
	for i := range want {
		Near(t, fmt.Sprintf("%s [%d]", what, i), got[i], want[i], tolerance)
	}
}

// Check runs a property, from a fixed seed unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Random returns a seeded generator.
func Random(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

// Losses draws n heavy-tailed daily losses.
func Losses(seed uint64, n int) []float64 {
	random := Random(seed)
	x := make([]float64, n)
	for i := range x {
		x[i] = 0.01 * random.NormFloat64() * math.Exp(0.4*random.NormFloat64())
	}
	return x
}

// Assets draws the losses of assets that share one factor.
func Assets(seed uint64, assets, n int) [][]float64 {
	market := Losses(seed, n)
	columns := make([][]float64, assets)
	for i := range columns {
		columns[i] = Losses(seed+uint64(i)+1, n)
		for t := range market {
			columns[i][t] = 0.7*market[t] + (0.6+0.2*float64(i%5))*columns[i][t]
		}
	}
	return columns
}

// Sample generates least to most losses, with ties half the time.
func Sample(least, most int) *rapid.Generator[[]float64] {
	return rapid.Custom(func(t *rapid.T) []float64 {
		x := Losses(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(least, most).Draw(t, "n"))
		if rapid.Bool().Draw(t, "ties") {
			for i := range x {
				x[i] = math.Round(x[i]*500) / 500
			}
		}
		return x
	})
}

// Measures names a member of every family, as measure.Parse reads them.
func Measures() []string {
	return []string{"var", "es", "rvar:0.997", "exp:25", "power:10", "wang:0.8", "mix:0.9=0.3,0.95=0.3,0.99=0.4"}
}

// Integrate sums f over n midpoints of (a, b).
func Integrate(f func(float64) float64, a, b float64, n int) (sum float64) {
	for k := range n {
		sum += f(a + (b-a)*(float64(k)+0.5)/float64(n))
	}
	return sum * (b - a) / float64(n)
}
