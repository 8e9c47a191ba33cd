package forecast

import (
	"context"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// barycenterGARCH is barycenter with each σᵢ from the asset's own GARCH(1,1).
func barycenterGARCH(ctx context.Context, in Input) (Forecast, error) {
	mean, _ := in.moments()
	var standard dist.Distribution = dist.Normal{SD: 1}
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		m, err := in.fitMovingMargins(origin, end)
		if err != nil {
			return fit{}, err
		}
		filter := func(from, to int) byDay {
			total := m.summedVolatility(in.Weights, from, to)
			return func(t int) dist.Distribution {
				return dist.Scaled{Location: mean[t], Scale: total[t-from], Shape: standard}
			}
		}
		estimate := fit{parameters: m.meanParameters(in.Weights), filter: filter, ahead: m.inStepAhead}
		return estimate.after(nil, m.fits...), nil
	})
}

// fitMovingMargins is fitMargins, but gives an asset that never moves a volatility of 0.
func (in Input) fitMovingMargins(origin, end int) (margins, error) {
	m := margins{assets: in.Assets, origin: origin}
	moves := false
	for i, fitted := range in.marginFits(origin, end) {
		if fitted.err != nil && !errors.Is(fitted.err, dist.ErrConstant) {
			return margins{}, fmt.Errorf("held asset %d: %w", i+1, fitted.err)
		}
		moves = moves || fitted.err == nil
		m.fits = append(m.fits, fitted.garch)
	}
	if !moves {
		return margins{}, dist.ErrConstant
	}
	return m, nil
}

// summedVolatility returns Σ|wᵢ|σᵢ on the days from ≤ t < to.
func (m margins) summedVolatility(weights []float64, from, to int) []float64 {
	total := make([]float64, to-from)
	sd := make([]float64, to-m.origin)
	for i, g := range m.fits {
		g.filter(sd, m.assets[i][m.origin:to-1])
		floats.AddScaled(total, math.Abs(weights[i]), sd[from-m.origin:])
	}
	return total
}

// meanParameters averages a and b over the assets that move, by the size of their positions.
func (m margins) meanParameters(weights []float64) map[string]float64 {
	var a, b, gross float64
	for i, g := range m.fits {
		if g.start > 0 {
			size := math.Abs(weights[i])
			a += size * g.a
			b += size * g.b
			gross += size
		}
	}
	if gross == 0 {
		return nil
	}
	return map[string]float64{"alpha": a / gross, "beta": b / gross}
}

// inStepAhead gives a position the scale |wᵢ|·√(its summed variance forecasts).
func (m margins) inStepAhead(_ context.Context, h horizon) (Outlook, error) {
	s := shares{locations: h.meanLosses()}
	for i, weight := range h.Weights {
		s.scales = append(s.scales, math.Abs(weight)*math.Sqrt(floats.Sum(m.variancesAhead(i, h.periods))))
	}
	return s.outlook(dist.Normal{SD: 1}, h.scaling()), nil
}
