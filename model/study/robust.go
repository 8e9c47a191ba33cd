package study

import (
	"cmp"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/parallel"
	"riskscope/model/portfolio"
)

var (
	convexStep = &cache.Step{Reads: measureReads.With("max-weight")}

	robustReads = horizonReads.And(convexStep.Reads)
)

// robust is the weight problem over the assets that the weights list, zeros included.
type robust struct {
	portfolio.Robust
	*holding
}

// robust returns the problem at the radius in force.
func (q Query) robust() (robust, error) {
	m, err := q.measure()
	if err != nil {
		return robust{}, err
	}
	u, a, err := q.allocation()
	if err != nil {
		return robust{}, err
	}
	h, err := q.holdingOf(u, a, q.Horizon)
	if err != nil {
		return robust{}, err
	}
	r := robust{Robust: portfolio.Robust{Assets: h.Columns, Measure: m, Cap: q.MaxWeight}, holding: h}
	r.Delta, err = q.delta()
	if err != nil {
		return r, err
	}
	if q.Radius == ByEpsilon {
		r.Epsilon = q.Epsilon
	}
	return r, r.Check()
}

// at returns the same problem at another tolerance.
func (r robust) at(delta float64) robust {
	r.Delta, r.Epsilon = delta, 0
	return r
}

// ends returns the solutions at δ = 0 and δ = 1, where the problem is convex.
// Any start will do there, so they are kept whatever the weights.
func (q Query) ends(r robust) ([][]float64, error) {
	ends := make([][]float64, 2)
	return ends, parallel.Steps(q.ctx, len(ends), nil, func(delta int) (err error) {
		ends[delta], err = kept(q, cache.Job{Step: convexStep, On: r.ledger, Given: delta}, func() ([]float64, error) {
			start := make([]float64, len(r.Names))
			weights, _, err := r.at(float64(delta)).Solve(q.ctx, [][]float64{start}, nil)
			return weights, err
		})
		return err
	})
}

// assess returns the measure and its worst case for some weights.
func (r robust) assess(weights []float64) (risk, upper float64) {
	centre, _ := bounds.NewReference(dist.NewSample(r.Weigh(weights))) // a sample always has an sd
	p := bounds.New(centre, r.Measure)
	return p.Value, p.Bound(bounds.Upper, cmp.Or(r.Epsilon, p.Epsilon(r.Delta))).Value
}
