package forecast

import (
	"context"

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
		z, err := margins.jointShocks(end)
		if err != nil {
			return fit{}, err
		}
		r, err := fitCorrelation(z)
		if !numeric.Usable(err) {
			return fit{}, err
		}
		shocks := func(end int) [][]float64 {
			z, _ := margins.shocks(end)
			return z
		}
		model := joint{
			margins: margins,
			weights: in.Weights,
			window:  in.Window,
			drivers: shocks,
			entry:   func(_, _ int) recursion { return r },
		}
		return model.fit(map[string]float64{"alpha": r.a, "beta": r.b}).after(err, margins.fits...), nil
	})
}

// fitCorrelation minimises the mean cost of pairs of shocks.
func fitCorrelation(z [][]float64) (recursion, error) {
	z = numeric.Pick(z, dataOrder(z))
	pairs, err := pairsOf(z)
	if err != nil {
		return recursion{}, err
	}
	count := float64(len(pairs))
	set := newPairSet(z, pairs)
	cost := func(p, gradient []float64) float64 {
		persistence := newPersistence(p[0], p[1])
		a, b := persistence.coefficients()
		model := pairModel{a: symmetric{xx: a, xy: a, yy: a}, b: symmetric{xx: b, xy: b, yy: b}, correlation: true}
		var sum, sumA, sumB float64
		for _, cost := range set.evaluate(func(pair) pairModel { return model }) {
			sum += cost.value
			sumA += cost.byA.xx + cost.byA.xy + cost.byA.yy
			sumB += cost.byB.xx + cost.byB.xy + cost.byB.yy
		}
		gradient[0], gradient[1] = persistence.chain(sumA/count, sumB/count)
		return sum / count
	}
	start := []float64{numeric.Logit(0.95), numeric.Logit(0.03)} // a + b, and a's share: typical of daily returns
	best, err := numeric.Minimize(cost, start)
	a, b := newPersistence(best[0], best[1]).coefficients()
	return recursion{a: a, b: b}, err
}
