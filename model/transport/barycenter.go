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
		if s = dist.Discretise(s, n); weights[i] >= 0 {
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
// weights sum to 1.
func CovarianceBarycenter(ctx context.Context, covariances []*mat.SymDense, weights []float64) (*mat.SymDense, error) {
	n := covariances[0].SymmetricDim()
	s := mat.NewSymDense(n, nil)
	add := func(to *mat.SymDense, weight float64, m *mat.SymDense) {
		floats.AddScaled(to.RawSymmetric().Data, weight, m.RawSymmetric().Data)
	}
	for i, c := range covariances {
		add(s, weights[i], c)
	}
	for range 200 {
		root, inverse, ok := roots(s)
		if !ok {
			return nil, ErrSingular
		}
		mean := mat.NewSymDense(n, nil)
		for i, c := range covariances {
			middle, _, _ := roots(sandwich(root, c))
			add(mean, weights[i], middle)
		}
		var half mat.Dense
		half.Mul(inverse, mean)
		next := mat.NewSymDense(n, nil)
		next.SymOuterK(1, &half)
		add(s, -1, next)
		if mat.Norm(s, 2) < 1e-11*mat.Norm(next, 2) {
			return next, nil
		}
		if s = next; ctx.Err() != nil {
			break
		}
	}
	return s, ctx.Err()
}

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
	if power(root, 0.5); values[0] <= 1e-13*values[n-1] {
		return root, inverse, false
	}
	power(inverse, -0.5)
	return root, inverse, true
}
