package study

import (
	"cmp"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/parallel"
	"riskscope/model/portfolio"
)

// Optimum is the long-only weights whose worst case is least.
type Optimum struct {
	Alpha   float64        `json:"alpha"`
	Measure string         `json:"measure"`
	Delta   float64        `json:"delta"`
	Weights Named[float64] `json:"weights"`
	Upper   float64        `json:"upper"`
	Risk    float64        `json:"risk"`
	// The Current figures are for the scenario's own weights.
	Current      Named[float64] `json:"current_weights"`
	CurrentUpper float64        `json:"current_upper"`
	CurrentRisk  float64        `json:"current_risk"`
	Notes        []string       `json:"notes"`
}

// robust is the weight problem over the assets that the weights list, zeros included.
type robust struct {
	portfolio.Robust
	*holding
}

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
func (r robust) ends(q Query) ([][]float64, error) {
	ends := make([][]float64, 2)
	return ends, parallel.Steps(q.ctx, 2, nil, func(delta int) (err error) {
		end := r.at(float64(delta))
		ends[delta], err = kept(q, cache.Job{Step: convexStep, On: r.ledger, Given: delta}, func() ([]float64, error) {
			weights, _, err := end.Solve(q.ctx, [][]float64{make([]float64, len(r.Names))}, nil)
			return weights, err
		})
		return err
	})
}

// assess returns the measure and its worst case for some weights.
func (r robust) assess(weights []float64) (risk, upper float64) {
	losses := r.Weigh(weights)
	centre, _ := bounds.NewReference(dist.NewSample(losses)) // a sample always has an sd
	p := bounds.New(centre, r.Measure)
	return p.Value, p.Bound(bounds.Upper, cmp.Or(r.Epsilon, p.Epsilon(r.Delta))).Value
}

// Optimize returns the weights that minimise the worst case around the sample.
func (q Query) Optimize() (Optimum, error) {
	r, err := q.robust()
	if err != nil {
		return Optimum{}, err
	}
	weights, err := slow(q, cache.Job{Step: optimumStep, On: r.holding, Given: []float64{r.Delta, r.Epsilon}, Title: "finding robust weights", Heavy: true}, r.optimum)
	if err != nil {
		return Optimum{}, err
	}
	o := Optimum{
		Alpha: q.Alpha, Measure: q.Measure.String(), Delta: r.Delta, Notes: q.remarks(r.holding),
		Weights: Named[float64]{Names: r.Names, Values: weights},
		Current: Named[float64]{Names: r.Names, Values: r.Weights},
	}
	o.Risk, o.Upper = r.assess(weights)
	o.CurrentRisk, o.CurrentUpper = r.assess(r.Weights)
	if q.Reference != "empirical" || q.MeanRange != nil || q.SDRange != nil {
		o.Notes = append(o.Notes, "Robust weights always use the empirical reference, with its own mean and sd.")
	}
	return o, nil
}

// optimum starts from both convex ends and from the current weights.
func (r robust) optimum(q Query, progress func(float64)) ([]float64, error) {
	const endsShare = 0.4 // of the work
	ends, err := r.ends(q)
	if err != nil {
		return nil, err
	}
	progress(endsShare)
	if r.Epsilon == 0 && (r.Delta == 0 || r.Delta >= 1) {
		return ends[int(min(r.Delta, 1))], nil
	}
	rest := func(share float64) { progress(endsShare + (1-endsShare)*share) }
	weights, _, err := r.Solve(q.ctx, append(ends, r.Weights), rest)
	return weights, err
}

// Adopt returns the scenario that holds the robust weights.
func (o Optimum) Adopt(s Scenario) Scenario {
	s.Locked = nil
	return s.holdingOnly(o.Weights.Names, o.Weights.Values)
}

// Path returns the robust weights at each of a ladder of tolerances, by asset.
func (q Query) Path() ([]float64, Named[[]float64], error) {
	var weights Named[[]float64]
	r, err := q.robust()
	if err != nil {
		return nil, weights, err
	}
	deltas := Tolerances(10)
	r = r.at(0)
	trace := func(q Query, progress func(float64)) ([][]float64, error) {
		ends, err := r.ends(q)
		path := [][]float64{ends[0]}
		for k := 1; k < len(deltas)-1 && err == nil; k++ {
			var next []float64
			next, _, err = r.at(deltas[k]).Solve(q.ctx, [][]float64{path[k-1], ends[1]}, nil)
			path = append(path, next)
			progress(float64(k+1) / float64(len(deltas)))
		}
		return append(path, ends[1]), err
	}
	path, err := slow(q, cache.Job{Step: pathStep, On: r.holding, Title: "tracing robust weights", Heavy: true}, trace)
	if err != nil {
		return nil, weights, err
	}
	for i, name := range r.Names {
		own := make([]float64, len(path))
		for k := range path {
			own[k] = path[k][i]
		}
		weights.add(name, own)
	}
	return deltas, weights, nil
}
