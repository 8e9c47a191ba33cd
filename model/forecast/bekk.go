package forecast

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// bekk is Hₜ = C + A·eₜ₋₁eₜ₋₁ᵀ·A + B·Hₜ₋₁·B with diagonal A and B, and C set so
// that the long-run covariance is the window's.
func bekk(ctx context.Context, in Input) (Forecast, error) {
	if err := in.needAssets(50); err != nil {
		return Forecast{}, err
	}
	n := len(in.Assets)
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		means, sds := make([]float64, n), make([]float64, n)
		for i, losses := range in.Assets {
			if means[i], sds[i] = dist.Moments(losses[origin:end]); sds[i] == 0 {
				return fit{}, dist.ErrConstant
			}
		}
		if in.ZeroMean {
			clear(means)
		}
		standardised := func(to int) [][]float64 {
			x := make([][]float64, n)
			for i, losses := range in.Assets {
				x[i] = floats.ScaleTo(make([]float64, to-origin), 1/sds[i], losses[origin:to])
				floats.AddConst(-means[i]/sds[i], x[i])
			}
			return x
		}
		a, b, err := fitBEKK(standardised(end))
		if err != nil {
			return fit{}, err
		}
		parameters := map[string]float64{"alpha": floats.Dot(a, a) / float64(n), "beta": floats.Dot(b, b) / float64(n)}
		return fit{parameters: parameters, filter: func(from, to int) func(int) dist.Distribution {
			x := standardised(to - 1)
			return quadratic(floats.Dot(in.Weights, means), from, to, n, func(i, j int) []float64 {
				terms := path(x[i], x[j], a[i]*a[j], b[i]*b[j], in.Window, from-origin)
				floats.Scale(in.Weights[i]*sds[i]*in.Weights[j]*sds[j], terms)
				return terms
			})
		}}, nil
	})
}

// fitBEKK returns the diagonals of A and B.
func fitBEKK(x [][]float64) (a, b []float64, err error) {
	if err := distinct(x); err != nil {
		return nil, nil, err
	}
	n := len(x)
	a, b = make([]float64, n), make([]float64, n)
	chains := make([]func(float64, float64) (float64, float64), n)
	// The weight on the likelihood keeps its curvature in each asset of order one.
	const weight = 20
	objective := func(p, gradient []float64) (value float64) {
		for i := range n {
			a[i], b[i], chains[i] = persistence(p[i], p[n+i])
			a[i], b[i] = math.Sqrt(a[i]), math.Sqrt(b[i])
		}
		clear(gradient)
		for i := range n - 1 {
			j := i + 1
			cost, byA, byB := pairCost(x[i], x[j], [3]float64{a[i] * a[i], a[i] * a[j], a[j] * a[j]}, [3]float64{b[i] * b[i], b[i] * b[j], b[j] * b[j]}, false)
			value += cost
			gradient[i] += byA[0] + byA[1]*a[j]/(2*a[i])
			gradient[j] += byA[2] + byA[1]*a[i]/(2*a[j])
			gradient[n+i] += byB[0] + byB[1]*b[j]/(2*b[i])
			gradient[n+j] += byB[2] + byB[1]*b[i]/(2*b[j])
		}
		for i, chain := range chains {
			gradient[i], gradient[n+i] = chain(weight*gradient[i], weight*gradient[n+i])
		}
		return weight * value
	}
	start := make([]float64, 2*n)
	for i := range n {
		start[i], start[n+i] = numeric.Logit(0.96), numeric.Logit(0.04)
	}
	best, err := numeric.MinimizeWithin(objective, start, numeric.Slopes{Aim: 2e-3, Limit: 0.2})
	objective(best, start)
	keepDefinite(x, a, b)
	return a, b, err
}

// keepDefinite draws the diagonals toward their means, where C is a multiple of
// the covariance, until C is positive definite and so every Hₜ is.
func keepDefinite(x [][]float64, a, b []float64) {
	n := len(x)
	meanA, meanB := floats.Sum(a)/float64(n), floats.Sum(b)/float64(n)
	s, c := mat.NewSymDense(n, nil), mat.NewSymDense(n, nil)
	for i := range n {
		for j := range i + 1 {
			s.SetSym(i, j, floats.Dot(x[i], x[j]))
		}
	}
	for range 60 {
		for i := range n {
			for j := range i + 1 {
				c.SetSym(i, j, s.At(i, j)*(1-a[i]*a[j]-b[i]*b[j]))
			}
		}
		if new(mat.Cholesky).Factorize(c) {
			return
		}
		for i := range n {
			a[i], b[i] = meanA+0.85*(a[i]-meanA), meanB+0.85*(b[i]-meanB)
		}
	}
}
