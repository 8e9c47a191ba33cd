package study

import "riskscope/model/internal/cache"

// AskPath is the Question of Path.
var AskPath = Question{reads: robustReads}

var pathStep = &cache.Step{Reads: convexStep.Reads}

// Path returns the robust weights at each of a ladder of tolerances, by asset.
func (q Query) Path() ([]float64, Named[[]float64], error) {
	const rungs = 10
	var weights Named[[]float64]
	r, err := q.robust()
	if err != nil {
		return nil, weights, err
	}
	deltas := Tolerances(rungs)
	path, err := q.trace(r, deltas)
	if err != nil {
		return nil, weights, err
	}
	for i, name := range r.Names {
		own := make([]float64, len(path))
		for k := range path {
			own[k] = path[k][i]
		}
		weights.add(name, r.sized(own))
	}
	return deltas, weights, nil
}

// trace solves at tolerances from 0 to 1, starting each from the solution before it and from that at 1.
func (q Query) trace(r robust, deltas []float64) ([][]float64, error) {
	job := cache.Job{Step: pathStep, On: r.holding, Given: deltas, Title: "tracing robust weights", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) ([][]float64, error) {
		ends, err := q.ends(r)
		if err != nil {
			return nil, err
		}
		path := [][]float64{ends[0]}
		for k := 1; k < len(deltas)-1; k++ {
			next, _, err := r.at(deltas[k]).Solve(q.ctx, [][]float64{path[k-1], ends[1]}, nil)
			if err != nil {
				return nil, err
			}
			path = append(path, next)
			progress(float64(k+1) / float64(len(deltas)))
		}
		return append(path, ends[1]), nil
	})
}
