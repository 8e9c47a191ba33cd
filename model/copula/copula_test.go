package copula

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"riskscope/model/direction"
	"riskscope/model/internal/numeric"
	"riskscope/model/internal/testkit"
)

func ExampleClayton() {
	c := Clayton(2)
	fmt.Printf("%.5f %.5f\n", c.VaR(2, 0.7), c.CousinDiBernardino(2, 0.7))
	// Output: 0.81100 0.82353
}

// frailty draws the variable whose Laplace transform is the inverse of the family's generator.
func frailty(family string, theta float64, random *rand.Rand) float64 {
	switch family {
	case "clayton":
		return distuv.Gamma{Alpha: 1 / theta, Beta: 1, Src: random}.Rand()
	case "frank": // logarithmic
		return 1 + math.Floor(math.Log(random.Float64())/math.Log(-math.Expm1(-theta*random.Float64())))
	}
	// Gumbel's is positive stable.
	a := 1 / theta
	u := math.Pi * random.Float64()
	return math.Sin(a*u) / math.Pow(math.Sin(u), theta) * math.Pow(math.Sin((1-a)*u)/random.ExpFloat64(), theta-1)
}

// simulate draws n columns by the frailty construction, which uses neither the
// generator nor the conditional distribution.
func simulate(family Family, theta float64, n, draws int) [][]float64 {
	random := testkit.Random(2)
	c := family.New(theta)
	columns := make([][]float64, n)
	for range draws {
		v := frailty(family.Name, theta, random)
		for i := range columns {
			columns[i] = append(columns[i], c.inverse(random.ExpFloat64()/v))
		}
	}
	return columns
}

func TestFormulasAgreeWithSimulation(t *testing.T) {
	const theta, share = 2.5, 0.3
	point := func(columns [][]float64, u []float64) []float64 {
		line, _ := direction.NewLine(columns, u)
		return line.At(line.Lower(1 - share))
	}
	for _, family := range Families() {
		c := family.New(theta)
		columns := simulate(family, theta, 3, 60000)
		testkit.Near(t, family.Name+" VaR", point(columns, []float64{-1, -1, -1})[0], c.VaR(3, share), 0.006)
		for _, angle := range []float64{0, 0.5, math.Pi / 4, 2, 5 * math.Pi / 4, 5.5} {
			u, v := c.Directional(angle, share)
			want := point(columns[:2], []float64{math.Cos(angle), math.Sin(angle)})
			testkit.Near(t, fmt.Sprint(family.Name, " at ", angle), math.Hypot(u-want[0], v-want[1]), 0, 0.008)
		}
		u, _ := c.Directional(5*math.Pi/4, share)
		testkit.Near(t, family.Name+" integration", u, c.VaR(2, share), 1e-4)
		cousin := direction.CousinDiBernardino(columns[0], columns[1], 0.7)
		testkit.Near(t, family.Name+" Cousin", cousin.X, c.CousinDiBernardino(2, 0.7), 0.015)
		for _, column := range columns {
			for j := range column {
				column[j] = 1 - column[j]
			}
		}
		testkit.Near(t, family.Name+" survival", point(columns, []float64{1, 1, 1})[0], c.SurvivalVaR(3, share), 0.006)
	}
}

func TestJoeClaytonDrawsMatchItsCDFAndFit(t *testing.T) {
	const draws = 8000
	truth := JoeClayton{Upper: 0.55, Lower: 0.25}
	random := numeric.Random(1, 0)
	u, v := make([]float64, draws), make([]float64, draws)
	inside := 0.0
	for k := range u {
		u[k], v[k] = truth.Draw(random)
		if u[k] <= 0.3 && v[k] <= 0.6 {
			inside += 1.0 / draws
		}
	}
	testkit.Near(t, "C(0.3, 0.6)", inside, truth.CDF(0.3, 0.6), 0.012)
	testkit.Near(t, "lower tail dependence", truth.CDF(1e-9, 1e-9)/1e-9, 0.25, 1e-3)
	fit, err := FitJoeClayton(u, v)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Near(t, "fit", math.Hypot(fit.Upper-0.55, fit.Lower-0.25), 0, 0.04)
}
