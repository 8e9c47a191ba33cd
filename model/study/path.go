package study

import (
	"riskscope/model/internal/cache"
)

// AskPath is the Question of Path and of JointPath.
var AskPath = Question{reads: robustReads}

var (
	pathStep      = &cache.Step{Reads: convexStep.Reads}
	jointPathStep = &cache.Step{Reads: convexStep.Reads}
)

// Path returns the robust weights at each of a ladder of tolerances, by asset.
func (q Query) Path() ([]float64, Named[[]float64], error) {
	const rungs = 10
	r, err := q.robustAtZero()
	if err != nil {
		return nil, Named[[]float64]{}, err
	}
	deltas := Tolerances(rungs)
	path, err := q.trace(r, deltas)
	if err != nil {
		return nil, Named[[]float64]{}, err
	}
	return deltas, r.byAsset(path), nil
}

// JointPath returns the robust weights at each of a ladder of radii of the joint ball, by asset.
func (q Query) JointPath() ([]float64, Named[[]float64], error) {
	r, err := q.robustAtZero()
	if err != nil {
		return nil, Named[[]float64]{}, err
	}
	start, err := q.end(r, 0)
	if err != nil {
		return nil, Named[[]float64]{}, err
	}
	radii := jointLadder(r.ledger, 1, 2, 5)
	job := cache.Job{Step: jointPathStep, On: r.ledger, Title: "tracing robust weights", Heavy: true}
	path, err := slow(q, job, func(q Query, progress func(float64)) ([][]float64, error) {
		path := [][]float64{start.Weights}
		before := start
		for _, radius := range radii[1:] {
			next, err := r.within(radius).Solve(q.ctx, nil, before)
			if err != nil {
				return nil, err
			}
			before = next.Start
			path = append(path, next.Weights)
			progress(float64(len(path)) / float64(len(radii)))
		}
		return path, nil
	})
	if err != nil {
		return nil, Named[[]float64]{}, err
	}
	return radii, r.byAsset(path), nil
}

// byAsset turns the shares at each rung into each asset's weights.
func (r robust) byAsset(path [][]float64) (weights Named[[]float64]) {
	for i, name := range r.Names {
		own := make([]float64, len(path))
		for k := range path {
			own[k] = path[k][i]
		}
		weights.add(name, r.sized(own))
	}
	return weights
}

// trace solves at tolerances from 0 to 1.
func (q Query) trace(r robust, deltas []float64) ([][]float64, error) {
	ends, err := q.ends(r)
	if err != nil {
		return nil, err
	}
	job := cache.Job{Step: pathStep, On: r.ledger, Given: deltas, Title: "tracing robust weights", Heavy: true}
	return slow(q, job, func(q Query, progress func(float64)) ([][]float64, error) {
		return r.Along(q.ctx, deltas, ends[0], ends[1], progress)
	})
}
