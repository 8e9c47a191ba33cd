package forecast

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/measure"
)

// expected returns what a recursion is expected to be in each of so many periods, given
// the first: E[qₖ₊₁] = constant + persistence·E[qₖ].
func expected(first, constant, persistence float64, periods int) []float64 {
	q := make([]float64, periods)
	for k := range q {
		q[k] = first
		first = constant + persistence*first
	}
	return q
}

// variancesAhead returns the variance that an asset is expected to have in each period of the horizon.
func (m margins) variancesAhead(asset, periods int) []float64 {
	g := m.fits[asset]
	sd := g.volatility(m.assets[asset][m.origin:])
	next := sd[len(sd)-1]
	return expected(next*next, g.omega, g.a+g.b, periods)
}

// ahead adds up the expected covariances H of the periods, and gives a position the share wᵢ·(Hw)ᵢ/σ of the
// portfolio's σ. That is exact for BEKK. For DCC it takes the correlations of the expected matrix for those expected.
func (m joint) ahead(ctx context.Context, h horizon) (Outlook, error) {
	x := dropEach(m.halts(), m.drivers(len(h.Losses)))
	entries := func(i, j int) []float64 {
		e := m.entry(i, j).start(x[i], x[j])
		for t := range x[i] {
			e.step(x[i][t] * x[j][t])
		}
		return expected(e.q, e.s*(1-e.a-e.b), e.a+e.b, h.periods)
	}
	s := shares{locations: make([]float64, len(x)), scales: make([]float64, len(x))}
	exposure := make([][]float64, len(x)) // wᵢσᵢ/√qᵢᵢ
	for i, g := range m.fits {
		s.locations[i] = float64(h.periods) * m.weights[i] * g.mean
		exposure[i] = m.variancesAhead(i, h.periods)
		for k, q := range entries(i, i) {
			exposure[i][k] = m.weights[i] * math.Sqrt(exposure[i][k]/q)
		}
	}
	for i := range x {
		for j := range i + 1 {
			covariance := 0.0
			for k, q := range entries(i, j) {
				covariance += q * exposure[i][k] * exposure[j][k]
			}
			s.scales[i] += covariance
			if j != i {
				s.scales[j] += covariance
			}
		}
		if ctx.Err() != nil {
			return Outlook{}, ctx.Err()
		}
	}
	if variance := floats.Sum(s.scales); variance > 0 {
		floats.Scale(1/math.Sqrt(variance), s.scales)
	}
	return s.outlook(dist.Normal{SD: 1}, h.scaling()), nil
}

// copulaAhead scales each margin by its summed variance forecasts.
//
// The risk beyond the mean is of degree 1 in the scales, so the two parts of it add up to it. Their
// difference is a central difference, with one scale moved up as the other is moved down.
func copulaAhead(m margins, grid *shockGrid) ahead {
	const tilt = 0.03 // enough to step over the gaps between single shocks
	return func(_ context.Context, h horizon) (Outlook, error) {
		var means, scales [2]float64
		for i, g := range m.fits {
			means[i] = float64(h.periods) * h.Weights[i] * g.mean
			scales[i] = h.Weights[i] * math.Sqrt(floats.Sum(m.variancesAhead(i, h.periods)))
		}
		mean := means[0] + means[1]
		tilted := func(by float64) dist.Distribution {
			return grid.sum(mean, [2]float64{scales[0] * (1 + by), scales[1] * (1 - by)})
		}
		whole := tilted(0)
		up, down := tilted(tilt), tilted(-tilt)
		contributions := func(_ context.Context, risk measure.Measure) ([]float64, error) {
			total := measure.Of(risk, whole) - mean
			gap := (measure.Of(risk, up) - measure.Of(risk, down)) / (2 * tilt)
			return []float64{means[0] + (total+gap)/2, means[1] + (total-gap)/2}, nil
		}
		return Outlook{Distribution: whole, Contributions: contributions, Method: h.scaling()}, nil
	}
}
