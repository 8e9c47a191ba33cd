package transport

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/parallel"
)

// ErrSingular reports a covariance matrix that is not positive definite.
var ErrSingular = errors.New("the covariance is singular")

// CovarianceBarycenter returns the covariance of the barycenter of
// location–scatter distributions: the solution of S = Σ λᵢ (S^½ Sᵢ S^½)^½. The
// weights sum to 1. Starting from Σ λᵢSᵢ, it iterates
//
//	S ← T S T, where T = Σ λᵢTᵢ and Tᵢ is the optimal map from S to Sᵢ.
//
// The barycenter of two lies on the way from one to the other, so one step from either reaches it.
func CovarianceBarycenter(ctx context.Context, covariances []*mat.SymDense, weights []float64) (*mat.SymDense, error) {
	const (
		mostRounds = 200
		tolerance  = 1e-11
	)
	if s, found := betweenTwo(covariances, weights); found {
		return s, nil
	}
	s := mat.NewSymDense(covariances[0].SymmetricDim(), nil)
	for i, c := range covariances {
		addScaled(s, weights[i], c)
	}
	for range mostRounds {
		next, err := stepToward(covariances, weights, s)
		if err != nil {
			return nil, err
		}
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

// betweenTwo steps from the first of two covariances that has some weight and is not singular.
func betweenTwo(covariances []*mat.SymDense, weights []float64) (s *mat.SymDense, found bool) {
	if len(covariances) != 2 {
		return nil, false
	}
	for i, from := range covariances {
		if weights[i] == 0 {
			continue
		}
		if s, err := stepToward(covariances, weights, from); err == nil {
			return s, true
		}
	}
	return nil, false
}

// stepToward returns T S T. With S = UᵀU, that is HᵀH for H = U T = Σ λᵢ (U Sᵢ Uᵀ)^½ U⁻ᵀ.
func stepToward(covariances []*mat.SymDense, weights []float64, s *mat.SymDense) (*mat.SymDense, error) {
	const worstCondition = 1e14
	var factor mat.Cholesky
	if !factor.Factorize(s) || factor.Cond() > worstCondition {
		return nil, ErrSingular
	}
	var upper mat.TriDense
	factor.UTo(&upper)
	roots := make([]*mat.SymDense, len(covariances))
	parallel.Each(len(covariances), func(i int) {
		if covariances[i] == s { // the root of (U Uᵀ)² needs no eigenvalues
			roots[i] = gram(mat.DenseCopyOf(&upper))
		} else {
			roots[i] = root(sandwich(&upper, covariances[i]))
		}
	})
	if slices.Contains(roots, nil) {
		return nil, ErrSingular
	}
	mean := mat.NewSymDense(s.SymmetricDim(), nil)
	for i, r := range roots {
		addScaled(mean, weights[i], r)
	}
	half := mat.DenseCopyOf(mean) // to become Hᵀ
	blas64.Trsm(blas.Left, blas.NoTrans, 1, upper.RawTriangular(), half.RawMatrix())
	return gram(half), nil
}

func addScaled(to *mat.SymDense, weight float64, m *mat.SymDense) {
	floats.AddScaled(to.RawSymmetric().Data, weight, m.RawSymmetric().Data)
}

// gram returns M Mᵀ.
func gram(m *mat.Dense) *mat.SymDense {
	var product mat.SymDense
	product.SymOuterK(1, m)
	return &product
}

// sandwich returns U S Uᵀ.
func sandwich(upper *mat.TriDense, s *mat.SymDense) *mat.SymDense {
	product := mat.DenseCopyOf(s).RawMatrix()
	blas64.Trmm(blas.Left, blas.NoTrans, 1, upper.RawTriangular(), product)
	blas64.Trmm(blas.Right, blas.Trans, 1, upper.RawTriangular(), product)
	return mat.NewSymDense(product.Rows, product.Data)
}

// root returns S^½, or nil if S has no eigenvalues.
func root(s *mat.SymDense) *mat.SymDense {
	var eigen mat.EigenSym
	if !eigen.Factorize(s, true) {
		return nil
	}
	scales := eigen.Values(nil)
	for j, value := range scales {
		scales[j] = math.Sqrt(math.Sqrt(max(0, value)))
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	for i := range scales {
		floats.Mul(vectors.RawRowView(i), scales)
	}
	return gram(&vectors)
}
