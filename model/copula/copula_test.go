package copula

import (
	"fmt"
	"math"
	"slices"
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

// simulate draws n columns by the frailty construction, which uses neither the
// generator nor the conditional distribution.
func simulate(family string, theta float64, n, draws int) [][]float64 {
	random, columns := testkit.Random(2), make([][]float64, n)
	frailty := map[string]func() float64{
		"clayton": distuv.Gamma{Alpha: 1 / theta, Beta: 1, Src: random}.Rand,
		"frank": func() float64 {
			return 1 + math.Floor(math.Log(random.Float64())/math.Log(-math.Expm1(-theta*random.Float64())))
		},
		"gumbel": func() float64 {
			a, u := 1/theta, math.Pi*random.Float64()
			return math.Sin(a*u) / math.Pow(math.Sin(u), theta) * math.Pow(math.Sin((1-a)*u)/random.ExpFloat64(), theta-1)
		},
	}[family]
	c := Families()[slices.IndexFunc(Families(), func(f Family) bool { return f.Name == family })].New(theta)
	for range draws {
		v := frailty()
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
		c, columns := family.New(theta), simulate(family.Name, theta, 3, 60000)
		testkit.Near(t, family.Name+" VaR", point(columns, []float64{-1, -1, -1})[0], c.VaR(3, share), 0.006)
		for _, angle := range []float64{0, 0.5, math.Pi / 4, 2, 5 * math.Pi / 4, 5.5} {
			u, v := c.Directional(angle, share)
			want := point(columns[:2], []float64{math.Cos(angle), math.Sin(angle)})
			testkit.Near(t, fmt.Sprint(family.Name, " at ", angle), math.Hypot(u-want[0], v-want[1]), 0, 0.008)
		}
		u, _ := c.Directional(5*math.Pi/4, share)
		testkit.Near(t, family.Name+" integration", u, c.VaR(2, share), 1e-4)
		testkit.Near(t, family.Name+" Cousin", direction.CousinDiBernardino(columns[0], columns[1], 0.7).X, c.CousinDiBernardino(2, 0.7), 0.015)
		for _, column := range columns {
			for j := range column {
				column[j] = 1 - column[j]
			}
		}
		testkit.Near(t, family.Name+" survival", point(columns, []float64{1, 1, 1})[0], c.SurvivalVaR(3, share), 0.006)
	}
}

func TestJoeClaytonDrawsMatchItsCDFAndFit(t *testing.T) {
	truth, random := JoeClayton{Upper: 0.55, Lower: 0.25}, numeric.Random(1, 0)
	u, v, inside := make([]float64, 8000), make([]float64, 8000), 0.0
	for k := range u {
		if u[k], v[k] = truth.Draw(random); u[k] <= 0.3 && v[k] <= 0.6 {
			inside += 1.0 / 8000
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
