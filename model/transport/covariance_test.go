package transport_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"

	"riskscope/model/transport"
)

// scatter returns the second moments of some random days.
func scatter(random *rand.Rand, assets, days int) *mat.SymDense {
	x := mat.NewDense(assets, days, nil)
	x.Apply(func(i, _ int, _ float64) float64 { return float64(1+i) * random.NormFloat64() }, x)
	var s mat.SymDense
	s.SymOuterK(1/float64(days), x)
	return &s
}

// squareRoot is by singular values, and so shares nothing with the code under test.
func squareRoot(m mat.Matrix) *mat.Dense {
	var svd mat.SVD
	svd.Factorize(m, mat.SVDFull)
	values := svd.Values(nil)
	var u, scaled, root mat.Dense
	svd.UTo(&u)
	scaled.Apply(func(_, j int, v float64) float64 { return v * math.Sqrt(values[j]) }, &u)
	root.Mul(&scaled, u.T())
	return &root
}

func TestACovarianceBarycenterSolvesItsEquation(t *testing.T) {
	const assets = 6
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct {
		days    []int
		weights []float64
	}{
		{days: []int{30, 12}, weights: []float64{0.3, 0.7}},
		{days: []int{30, 12}, weights: []float64{0, 1}},
		{days: []int{3, 30}, weights: []float64{0.5, 0.5}}, // the first is singular
		{days: []int{30, 12, 50}, weights: []float64{0.2, 0.5, 0.3}},
	} {
		var parts []*mat.SymDense
		for _, days := range c.days {
			parts = append(parts, scatter(random, assets, days))
		}
		s, err := transport.CovarianceBarycenter(t.Context(), parts, c.weights)
		if err != nil {
			t.Fatal(c, err)
		}
		sum := mat.NewDense(assets, assets, nil)
		for i, part := range parts {
			var term mat.Dense
			term.Product(squareRoot(s), part, squareRoot(s))
			term.Scale(c.weights[i], squareRoot(&term))
			sum.Add(sum, &term)
		}
		if !mat.EqualApprox(sum, s, 1e-6) {
			t.Errorf("%v: the sum is\n%v\nand the barycenter\n%v", c, mat.Formatted(sum), mat.Formatted(s))
		}
	}
}

func TestCovariancesWithOneBlindSpotHaveNoBarycenter(t *testing.T) {
	twins := func(v float64) *mat.SymDense { return mat.NewSymDense(2, []float64{v, v, v, v}) }
	_, err := transport.CovarianceBarycenter(t.Context(), []*mat.SymDense{twins(0.1), twins(0.7)}, []float64{0.5, 0.5})
	if !errors.Is(err, transport.ErrSingular) {
		t.Errorf("the error is %v", err)
	}
}
