package forecast

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"riskscope/model/dist"
	"riskscope/model/measure"
)

// shares splits the location and the scale of a forecast among the positions, each by Euler's rule.
type shares struct{ locations, scales []float64 }

// outlook returns the forecast Σ locationᵢ + Σ scaleᵢ·Z, to whose risk an asset adds locationᵢ + scaleᵢ·ρ(Z).
func (s shares) outlook(shape dist.Distribution, method string) Outlook {
	contributions := func(_ context.Context, m measure.Measure) ([]float64, error) {
		return floats.AddScaledTo(make([]float64, len(s.scales)), s.locations, measure.Of(m, shape), s.scales), nil
	}
	whole := dist.Scaled{Location: floats.Sum(s.locations), Scale: max(0, floats.Sum(s.scales)), Shape: shape}
	return Outlook{Distribution: whole, Contributions: contributions, Method: method}
}

// meanLosses returns each position's mean loss over the horizon.
func (h horizon) meanLosses() []float64 {
	means := make([]float64, len(h.Assets))
	for i, losses := range h.Assets {
		means[i] = float64(h.periods) * h.Weights[i] * h.meanOf(losses)
	}
	return means
}

// normalAhead gives a position the share wᵢ·cov(lossᵢ, loss)/σ of the portfolio's σ.
func normalAhead(_ context.Context, h horizon) (Outlook, error) {
	s := shares{locations: h.meanLosses(), scales: make([]float64, len(h.Assets))}
	sd := sampleSD(h.Losses)
	for i, losses := range h.Assets {
		if sd > 0 {
			s.scales[i] = h.Weights[i] * stat.Covariance(losses, h.Losses, nil) / sd
		}
	}
	return s.outlook(dist.Normal{SD: 1}, ""), nil
}

// sampleSD has the divisor n − 1.
func sampleSD(x []float64) float64 {
	n := float64(len(x))
	_, sd := dist.Moments(x)
	return sd * math.Sqrt(n/(n-1))
}

func barycenterAhead(_ context.Context, h horizon) (Outlook, error) {
	s := shares{locations: h.meanLosses()}
	for i, losses := range h.Assets {
		s.scales = append(s.scales, math.Abs(h.Weights[i])*sampleSD(losses))
	}
	return s.outlook(dist.Normal{SD: 1}, ""), nil
}

// sumAhead has no derivative in the weights, which it ignores, so each asset's part is its own figure.
func sumAhead(ctx context.Context, h horizon) (Outlook, error) {
	signs := make([]float64, len(h.Weights))
	for i, weight := range h.Weights {
		signs[i] = math.Copysign(1, weight)
	}
	h.Weights = signs
	return barycenterAhead(ctx, h)
}

// smoothedShares gives a position the scale |wᵢ|σᵢ·√periods, since an EWMA expects its variance to stay as it is.
func (h horizon) smoothedShares() shares {
	s := shares{locations: h.meanLosses()}
	sd := h.perDay()
	for i, losses := range h.Assets {
		s.scales = append(s.scales, h.smoothedScale(i, h.volatility(sd, losses)))
	}
	return s
}

func (h horizon) smoothedScale(asset int, sd []float64) float64 {
	return math.Abs(h.Weights[asset]) * sd[len(h.Losses)] * math.Sqrt(float64(h.periods))
}

func barycenterEWMAAhead(_ context.Context, h horizon) (Outlook, error) {
	return h.smoothedShares().outlook(dist.Normal{SD: 1}, h.scaling()), nil
}

func barycenterTAhead(ctx context.Context, h horizon) (Outlook, error) {
	f, err := barycenterT(ctx, h.Input)
	if err != nil {
		return Outlook{}, err
	}
	o := h.smoothedShares().outlook(dist.UnitT(f.Parameters["nu"]), h.scaling())
	o.Parameters = f.Parameters
	o.Notes = f.Notes
	return o, nil
}

// barycenterFilteredAhead gives a position its own risk, since risks that move in step add up.
func barycenterFilteredAhead(_ context.Context, h horizon) (Outlook, error) {
	d := new(comonotone)
	for i := range h.Assets {
		sd, window := h.filteredPosition(i)
		d.scales = append(d.scales, h.smoothedScale(i, sd))
		d.windows = append(d.windows, window.sorted)
	}
	d.even()
	contributions := func(_ context.Context, m measure.Measure) ([]float64, error) {
		risk := measure.Evaluator(m)
		parts := make([]float64, len(d.windows))
		for i, window := range d.windows {
			parts[i] = d.scales[i] * risk(window)
		}
		return parts, nil
	}
	return Outlook{Distribution: dist.Snapshot(d), Contributions: contributions, Method: h.scaling()}, nil
}
