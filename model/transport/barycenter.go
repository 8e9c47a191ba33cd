package transport

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/dist"
)

// Barycenter returns the distribution whose quantile function is Σ λᵢQᵢ: the
// sum of the weighted losses if they all moved in step. A negative weight
// mirrors its sample. It is exact for samples of one length; shorter ones are
// first averaged over the cells of the longest.
func Barycenter(samples []dist.Sample, weights []float64) dist.Sample {
	n := 0
	for _, s := range samples {
		n = max(n, len(s))
	}
	sum := make(dist.Sample, n)
	for i, s := range samples {
		s = dist.Discretise(s, n)
		if weights[i] >= 0 {
			floats.AddScaled(sum, weights[i], s)
			continue
		}
		for k, x := range s {
			sum[n-1-k] += weights[i] * x
		}
	}
	return sum
}

// ErrSingular reports a covariance matrix that is not positive definite.
var ErrSingular = errors.New("the covariance is singular")

// CovarianceBarycenter returns the covariance of the barycenter of
// location–scatter distributions: the solution of S = Σ λᵢ (S^½ Sᵢ S^½)^½. The
// weights sum to 1. Starting from Σ λᵢSᵢ, it iterates
//
//	S ← S^(−½) (Σ λᵢ (S^½ Sᵢ S^½)^½)² S^(−½)
func CovarianceBarycenter(ctx context.Context, covariances []*mat.SymDense, weights []float64) (*mat.SymDense, error) {
	const (
		mostRounds = 200
		tolerance  = 1e-11
	)
	n := covariances[0].SymmetricDim()
	s := mat.NewSymDense(n, nil)
	for i, c := range covariances {
		addScaled(s, weights[i], c)
	}
	for range mostRounds {
		root, inverse, ok := roots(s)
		if !ok {
			return nil, ErrSingular
		}
		mean := mat.NewSymDense(n, nil)
		for i, c := range covariances {
			middle, _, _ := roots(sandwich(root, c))
			addScaled(mean, weights[i], middle)
		}
		var half mat.Dense
		half.Mul(inverse, mean)
		next := mat.NewSymDense(n, nil)
		next.SymOuterK(1, &half)
		addScaled(s, -1, next) // s is now the change
		if mat.Norm(s, 2) < tolerance*mat.Norm(next, 2) {
			return next, nil
		}
		s = next
		if ctx.Err() != nil {
			break
		}
	}
	return s, ctx.Err()
}

func addScaled(to *mat.SymDense, weight float64, m *mat.SymDense) {
	floats.AddScaled(to.RawSymmetric().Data, weight, m.RawSymmetric().Data)
}

// sandwich returns outer·inner·outer.
func sandwich(outer, inner *mat.SymDense) *mat.SymDense {
	var product mat.Dense
	product.Product(outer, inner, outer)
	return mat.NewSymDense(outer.SymmetricDim(), product.RawMatrix().Data)
}

// roots returns S^½ and S^(−½), and whether S is positive definite.
func roots(s *mat.SymDense) (root, inverse *mat.SymDense, ok bool) {
	n := s.SymmetricDim()
	root, inverse = mat.NewSymDense(n, nil), mat.NewSymDense(n, nil)
	var eigen mat.EigenSym
	if !eigen.Factorize(s, true) {
		return root, inverse, false
	}
	values := eigen.Values(nil)
	var vectors, scaled mat.Dense
	eigen.VectorsTo(&vectors)
	power := func(to *mat.SymDense, p float64) {
		scaled.Apply(func(_, j int, v float64) float64 { return v * math.Pow(max(0, values[j]), p/2) }, &vectors)
		to.SymOuterK(1, &scaled)
	}
	power(root, 0.5)
	const rounding = 1e-13 // of the least eigenvalue, relative to the greatest
	if values[0] <= rounding*values[n-1] {
		return root, inverse, false
	}
	power(inverse, -0.5)
	return root, inverse, true
}
