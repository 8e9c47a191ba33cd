package minimax

import (
	"context"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/parallel"
)

// Walk is a test out of sample: fit weights to the Window days before a day, hold them for Hold days, and repeat.
type Walk struct {
	Window, Hold int
	// Deltas rise from 0 to 1. If the problem has a joint ball, that is one more rule after them.
	Deltas []float64
}

// Record is how one rule for choosing weights did on the days after its first window.
type Record struct {
	Losses []float64
	// Turnover is the mean of ½·Σ|new − old| over the refits, or 0 if there is a single fit.
	Turnover float64
}

// Fits returns how many times the weights are chosen among so many days.
func (w Walk) Fits(days int) int { return (days - w.Window + w.Hold - 1) / w.Hold }

// Run returns the record of each rule. The problem has more days than the window.
func (w Walk) Run(ctx context.Context, p Problem, progress func(float64)) ([]Record, error) {
	days := len(p.Assets[0])
	fits := make([][][]float64, w.Fits(days)) // by period, rule and asset
	err := parallel.Steps(ctx, len(fits), progress, func(k int) (err error) {
		fits[k], err = w.fit(ctx, p.between(k*w.Hold, k*w.Hold+w.Window))
		return err
	})
	if err != nil {
		return nil, err
	}
	records := make([]Record, len(fits[0]))
	for rule := range records {
		r := &records[rule]
		for k, fit := range fits {
			from := w.Window + k*w.Hold
			r.Losses = append(r.Losses, p.between(from, min(days, from+w.Hold)).lossesOf(fit[rule])...)
			if k > 0 {
				r.Turnover += floats.Distance(fits[k-1][rule], fit[rule], 1) / 2 / float64(len(fits)-1)
			}
		}
	}
	return records, nil
}

// fit returns each rule's weights on one window.
func (w Walk) fit(ctx context.Context, p Problem) ([][]float64, error) {
	joint := p
	p.Joint.Radius = 0
	var ends [2]Solution
	for delta := range ends {
		p.Delta = float64(delta)
		end, err := p.Solve(ctx, nil, p.Equal())
		if err != nil {
			return nil, err
		}
		ends[delta] = end
	}
	weights, err := p.Along(ctx, w.Deltas, ends[0].Start, ends[1].Start, func(float64) {})
	if err != nil || joint.Joint.Radius == 0 {
		return weights, err
	}
	best, err := joint.Solve(ctx, nil, ends[0].Start)
	return append(weights, best.Weights), err
}

// between returns the problem on the days from one up to another.
func (p Problem) between(from, to int) Problem {
	whole := p.Assets
	p.Assets = make([][]float64, len(whole))
	for i, losses := range whole {
		p.Assets[i] = losses[from:to]
	}
	return p
}

func (p Problem) lossesOf(weights []float64) []float64 {
	losses := make([]float64, len(p.Assets[0]))
	for i, w := range weights {
		floats.AddScaled(losses, w, p.Assets[i])
	}
	return losses
}
