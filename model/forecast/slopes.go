package forecast

import (
	"context"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/measure"
)

// slopes are the derivatives of a risk in what a process starts from.
type slopes struct {
	mean, variance, capital float64
	// shocks is by rank, and nil unless the shocks are a sample.
	shocks []float64
}

// slopes returns those of the risk of the next period, which is mean + σ·ρ(shock).
func (p process) slopes(m measure.Measure) slopes {
	by := slopes{mean: 1}
	if p.sd > 0 {
		by.variance = measure.Of(m, p.shape) / (2 * p.sd)
	}
	if sample, isSample := p.shape.(dist.Sample); isSample {
		by.shocks = measure.Weights(m, len(sample))
		floats.Scale(p.sd, by.shocks)
	}
	return by
}

// slopes returns those of the risk over the horizon: each path's own, under the weight of its rank.
func (s *simulation) slopes(ctx context.Context, m measure.Measure) (slopes, error) {
	var by slopes
	if sample, isSample := s.shape.(dist.Sample); isSample {
		by.shocks = make([]float64, len(sample))
	}
	w := s.newWalker()
	for rank, weight := range s.rankWeights(m) {
		if weight != 0 {
			loss := w.walk(s.ranked[rank])
			w.addSlopes(&by, loss, weight)
		}
		if rank%pathsPerBatch == 0 && ctx.Err() != nil {
			break
		}
	}
	return by, ctx.Err()
}

// rankWeights are the measure's, except that VaR is spread over the neighbouring paths, since
// the slopes of a single one are mostly chance. They are then scaled to give the VaR again.
func (s *simulation) rankWeights(m measure.Measure) []float64 {
	const neighbours = 200 // on each side
	weights := measure.Weights(m, pathCount)
	v, isVaR := m.(measure.ValueAtRisk)
	if !isVaR {
		return weights
	}
	centre := dist.Rank(pathCount, v.Alpha) - 1
	reach := min(neighbours, centre/2, (pathCount-centre)/2-1)
	from, to := centre-max(0, reach), centre+max(0, reach)+1
	total := floats.Sum(s.losses[from:to])
	if spansZero := s.losses[from]*s.losses[to-1] <= 0; spansZero {
		return weights
	}
	for rank := from; rank < to; rank++ {
		weights[rank] = s.losses[centre] / total
	}
	return weights
}

// addSlopes carries the loss of the path just walked back through its steps, by the chain rule.
func (w walker) addSlopes(by *slopes, loss, weight float64) {
	g := &w.variance
	byVariance := 0.0 // in that of the step after
	byScale := 0.0    // Σ lossₖ·∂loss/∂lossₖ
	for k := len(w.steps) - 1; k >= 0; k-- {
		s := w.steps[k]
		direct := weight * w.carried(s.loss, loss)
		byScale += direct * s.loss
		byLoss := direct + byVariance*2*g.a*(s.loss-g.mean)
		by.mean += byLoss
		if by.shocks != nil {
			by.shocks[s.rank] += byLoss * s.sd
		}
		byVariance *= g.b
		if s.sd > 0 {
			byVariance += byLoss * s.shock / (2 * s.sd)
		}
	}
	by.variance += byVariance
	if w.capital != 0 { // the loss is of degree 1 in the periods' losses and the capital
		by.capital += (weight*loss - byScale) / w.capital
	}
}

// carried is the derivative of a path's loss in that of one period, with the other periods held.
func (s *simulation) carried(period, whole float64) float64 {
	switch {
	case s.capital == 0:
		return 1
	case whole == s.capital: // nothing is left
		return 0
	}
	return (s.capital - whole) / (s.capital - period)
}
