package forecast

import (
	"context"
	"math"

	"riskscope/model/internal/numeric"
)

// dcc is Engle's two-step dynamic conditional correlation. Each asset has its
// own GARCH, and their shocks z move one matrix Q, with the same a and b in
// every entry. The correlations are qᵢⱼ/√(qᵢᵢ·qⱼⱼ).
func dcc(ctx context.Context, in Input) (Forecast, error) {
	const mostAssets = 150
	if err := in.needAssets(mostAssets); err != nil {
		return Forecast{}, err
	}
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		margins, err := in.fitMargins(origin, end)
		if err != nil {
			return fit{}, err
		}
		z, _ := margins.shocks(end)
		r, err := fitCorrelation(z)
		if err != nil {
			return fit{}, err
		}
		return fit{
			parameters: map[string]float64{"alpha": r.a, "beta": r.b},
			filter:     func(from, to int) byDay { return in.filterDCC(margins, r, from, to) },
		}, nil
	})
}

// filterDCC forecasts the days from ≤ t < to, with the variance Σᵢⱼ wᵢσᵢ·wⱼσⱼ·ρᵢⱼ.
func (in Input) filterDCC(m margins, r recursion, from, to int) byDay {
	z, sd := m.shocks(to - 1)
	first := from - m.origin
	mean := 0.0
	exposure := make([][]float64, len(z)) // wᵢσᵢ/√qᵢᵢ
	for i := range z {
		mean += in.Weights[i] * m.fits[i].mean
		exposure[i] = r.path(z[i], z[i], in.Window, first)
		for k, q := range exposure[i] {
			exposure[i][k] = in.Weights[i] * sd[i][first+k] / math.Sqrt(q)
		}
	}
	return quadratic(mean, from, to, len(z), func(i, j int) []float64 {
		terms := r.path(z[i], z[j], in.Window, first)
		for k := range terms {
			terms[k] *= exposure[i][k] * exposure[j][k]
		}
		return terms
	})
}

// fitCorrelation minimises the mean cost of the neighbouring pairs of shocks.
func fitCorrelation(z [][]float64) (recursion, error) {
	if err := distinct(z); err != nil {
		return recursion{}, err
	}
	pairs := float64(len(z) - 1)
	cost := func(p, gradient []float64) float64 {
		persistence := newPersistence(p[0], p[1])
		a, b := persistence.coefficients()
		model := pairModel{a: symmetric{xx: a, xy: a, yy: a}, b: symmetric{xx: b, xy: b, yy: b}, correlation: true}
		var sum, sumA, sumB float64
		for i, y := range z[1:] {
			cost, byA, byB := model.cost(z[i], y)
			sum += cost
			sumA = sumA + byA.xx + byA.xy + byA.yy
			sumB = sumB + byB.xx + byB.xy + byB.yy
		}
		gradient[0], gradient[1] = persistence.chain(sumA/pairs, sumB/pairs)
		return sum / pairs
	}
	start := []float64{numeric.Logit(0.95), numeric.Logit(0.03)} // a + b, and a's share: typical of daily returns
	best, err := numeric.Minimize(cost, start)
	a, b := newPersistence(best[0], best[1]).coefficients()
	return recursion{a: a, b: b}, err
}
