package study

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/minimax"
	"riskscope/model/parallel"
	"riskscope/model/portfolio"
)

var (
	convexStep = &cache.Step{Reads: measureReads.With("max-weight")}

	robustReads = horizonReads.And(convexStep.Reads)
)

// robust is the weight problem over the assets that the weights list, zeros included. It is solved in shares
// that sum to 1: every figure is of degree 1 in the weights, so the best book of any size holds the same shares.
type robust struct {
	minimax.Problem
	tracking
	// size is what the robust weights sum to.
	size float64
}

// sizeOf returns the sum of the current weights, so that the two books can be compared.
// It is 1 if that sum is not positive, since no long-only book has such a size.
func sizeOf(weights []float64) float64 {
	sum := floats.Sum(weights)
	if sum <= sumRounding*floats.Norm(weights, 1) || isOne(sum) {
		return 1
	}
	return sum
}

// sumRounding is more than is lost in adding up weights that were rounded to be written.
const sumRounding = 1e-9

func isOne(sum float64) bool { return math.Abs(sum-1) < sumRounding }

// sized returns the weights that have these shares.
func (r robust) sized(shares []float64) []float64 {
	return floats.ScaleTo(make([]float64, len(shares)), r.size, shares)
}

// currentShares returns the scenario's own weights on the scale of the problem.
func (r robust) currentShares() []float64 {
	return floats.ScaleTo(make([]float64, len(r.Weights)), 1/r.size, r.Weights)
}

// robust returns the problem at the radius in force, which is that of the joint ball if there is one.
func (q Query) robust() (robust, error) {
	r, err := q.robustAtZero()
	if err != nil {
		return robust{}, err
	}
	if hasJoint(q.values()) {
		return r.within(q.Joint), nil
	}
	r.Delta, err = q.delta()
	if q.Radius == ByEpsilon {
		r.Epsilon = q.Epsilon / (r.size * r.size) // a squared distance
	}
	return r, err
}

// robustAtZero returns the problem with no doubt in it.
func (q Query) robustAtZero() (robust, error) {
	m, err := q.measure()
	if err != nil {
		return robust{}, err
	}
	u, a, err := q.allocation()
	if err != nil {
		return robust{}, err
	}
	r := robust{size: 1}
	// Raw weights on returns are shares of a capital of 1, all of which a long-only book invests.
	if u.Money || a.ListsCash {
		r.size = sizeOf(a.Weights)
	}
	r.tracking, err = q.tracking(a, r.size)
	if err != nil {
		return robust{}, err
	}
	r.Problem = minimax.Problem{Assets: r.Columns, Measure: m, Cap: q.MaxWeight}
	r.Joint.Benchmark = r.benchmarkShares
	return r, portfolio.Robust{Assets: r.Columns, Measure: m, Cap: q.MaxWeight}.Check()
}

// within returns the same problem with a joint ball in the place of δ.
func (r robust) within(radius float64) robust {
	r = r.at(0)
	r.Joint.Radius = radius
	return r
}

// at returns the same problem at another tolerance.
func (r robust) at(delta float64) robust {
	r.Delta = delta
	r.Epsilon = 0
	r.Joint.Radius = 0
	return r
}

// end returns the solution at δ = 0 or δ = 1, where the problem is convex.
// Any start will do there, so it is kept whatever the weights.
func (q Query) end(r robust, delta float64) (minimax.Start, error) {
	job := cache.Job{Step: convexStep, On: r.ledger, Given: delta, Title: "finding robust weights", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) (minimax.Start, error) {
		best, err := r.at(delta).Solve(q.ctx, progress, r.Equal())
		return best.Start, err
	})
}

// ends returns the solutions at δ = 0 and δ = 1.
func (q Query) ends(r robust) ([]minimax.Start, error) {
	ends := make([]minimax.Start, 2)
	errs := make([]error, len(ends))
	parallel.Each(len(ends), func(delta int) { ends[delta], errs[delta] = q.end(r, float64(delta)) })
	return ends, cmp.Or(errs...)
}

// assess returns the measure and its worst case for a book with these shares.
func (r robust) assess(shares []float64) (risk, upper float64) {
	centre, _ := bounds.NewReference(dist.NewSample(r.lossesOf(shares))) // a sample always has an sd
	p := bounds.New(centre, r.Measure)
	upper = p.Bound(bounds.Upper, cmp.Or(r.Epsilon, p.Epsilon(r.Delta))).Value
	if r.Joint.Radius > 0 {
		upper = jointUpper(p.Value, r.Joint.Radius, r.Joint.Distance(shares), r.Measure)
	}
	return r.size * p.Value, r.size * upper
}
