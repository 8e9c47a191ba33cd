package forecast

import (
	"context"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
)

// smoothed is the portfolio's EWMA over its trading days, on which ewma and filtered stand.
type smoothed struct {
	horizon
	garch  garch
	losses []float64 // on the trading days
	sd     []float64 // on each of them, and on the next
	// order lists the trading days from the least shock to the greatest, if those are the model's shocks.
	order []int
}

func newSmoothed(h horizon) smoothed {
	s := smoothed{horizon: h, garch: h.smoother(h.Losses)}
	s.losses = s.garch.halts.Drop(h.Losses)
	unhalted := s.garch
	unhalted.halts = nil
	s.sd = unhalted.volatility(s.losses)
	return s
}

func ewmaAhead(ctx context.Context, h horizon) (Outlook, error) {
	return newSmoothed(h).outlook(ctx, h.meanOf(h.Losses), dist.Normal{SD: 1})
}

func filteredAhead(ctx context.Context, h horizon) (Outlook, error) {
	h.ZeroMean = true // the model has no mean term
	s := newSmoothed(h)
	z := shocks(s.losses, s.sd, 1)
	s.order = make([]int, len(z))
	numeric.Order(s.order, z)
	return s.outlook(ctx, 0, dist.Sample(numeric.Pick(z, s.order)))
}

func (s smoothed) outlook(ctx context.Context, mean float64, shape dist.Distribution) (Outlook, error) {
	p := process{variance: s.garch, mean: mean, sd: s.sd[len(s.losses)], shape: shape}
	if s.periods == 1 {
		contributions := func(_ context.Context, m measure.Measure) ([]float64, error) {
			return s.contributions(p.slopes(m)), nil
		}
		return Outlook{Distribution: p.next(), Contributions: contributions}, nil
	}
	paths, err := simulate(ctx, p, s.horizon)
	o := paths.outlook()
	o.Contributions = func(ctx context.Context, m measure.Measure) ([]float64, error) {
		by, err := paths.slopes(ctx, m)
		return s.contributions(by), err
	}
	return o, err
}

// contributions returns wᵢ·∂ρ/∂wᵢ. A weight acts through each day's loss of the portfolio, and through its capital.
func (s smoothed) contributions(by slopes) []float64 {
	byLoss := s.garch.halts.Restore(s.byTradedLoss(by), len(s.Losses))
	if !s.ZeroMean {
		floats.AddConst(by.mean/float64(len(byLoss)), byLoss)
	}
	parts := make([]float64, len(s.Assets))
	for i, losses := range s.Assets {
		parts[i] = s.Weights[i]*(floats.Dot(byLoss, losses)+by.capital) + 0 // + 0 turns −0 into 0
	}
	return parts
}

// byTradedLoss returns the derivative of the risk in each trading day's loss. It goes back through
// σ²ₜ₊₁ = ζσ²ₜ + (1 − ζ)·loss²ₜ and the shocks lossₜ/σₜ, to the variance at which the EWMA starts.
func (s smoothed) byTradedLoss(by slopes) []float64 {
	n := len(s.losses)
	byShock := make([]float64, n)
	for rank, day := range s.order {
		byShock[day] = by.shocks[rank]
	}
	byLoss := make([]float64, n)
	byVariance := by.variance
	for t := n - 1; t >= 0; t-- {
		byLoss[t] = byVariance * 2 * s.garch.a * s.losses[t]
		byVariance *= s.garch.b
		if sd := s.sd[t]; byShock[t] != 0 && sd > 0 {
			byLoss[t] += byShock[t] / sd
			byVariance -= byShock[t] / sd * (s.losses[t] / sd) / (2 * sd)
		}
	}
	if s.garch.start > 0 {
		mean, _ := dist.Moments(s.losses)
		for t, loss := range s.losses {
			byLoss[t] += byVariance * 2 * (loss - mean) / float64(n-1)
		}
	}
	return byLoss
}
