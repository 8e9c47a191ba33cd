package forecast

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// dcc is Engle's two-step dynamic conditional correlation.
func dcc(ctx context.Context, in Input) (Forecast, error) {
	if err := in.needAssets(150); err != nil {
		return Forecast{}, err
	}
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		margins, err := in.margins(origin, end)
		if err != nil {
			return fit{}, err
		}
		z, _ := in.filterMargins(margins, origin, end)
		a, b, err := fitCorrelation(z)
		return fit{parameters: map[string]float64{"alpha": a, "beta": b}, filter: func(from, to int) func(int) dist.Distribution {
			z, sd := in.filterMargins(margins, origin, to-1)
			first, mean := from-origin, 0.0
			exposure := make([][]float64, len(z)) // wᵢσᵢ/√qᵢᵢ
			for i := range z {
				mean += in.Weights[i] * margins[i].mean
				exposure[i] = path(z[i], z[i], a, b, in.Window, first)
				for k, q := range exposure[i] {
					exposure[i][k] = in.Weights[i] * sd[i][first+k] / math.Sqrt(q)
				}
			}
			return quadratic(mean, from, to, len(z), func(i, j int) []float64 {
				terms := path(z[i], z[j], a, b, in.Window, first)
				for k := range terms {
					terms[k] *= exposure[i][k] * exposure[j][k]
				}
				return terms
			})
		}}, err
	})
}

func (in Input) filterMargins(margins []garch, from, to int) (z, sd [][]float64) {
	z, sd = make([][]float64, len(margins)), make([][]float64, len(margins))
	for i, g := range margins {
		z[i], sd[i] = g.shocks(in.Assets[i][from:to])
	}
	return z, sd
}

func fitCorrelation(z [][]float64) (a, b float64, err error) {
	if err := distinct(z); err != nil {
		return 0, 0, err
	}
	pairs := float64(len(z) - 1)
	best, err := numeric.Minimize(func(p, gradient []float64) (value float64) {
		a, b, chain := persistence(p[0], p[1])
		var sumA, sumB float64
		for i, y := range z[1:] {
			cost, byA, byB := pairCost(z[i], y, [3]float64{a, a, a}, [3]float64{b, b, b}, true)
			value, sumA, sumB = value+cost, sumA+byA[0]+byA[1]+byA[2], sumB+byB[0]+byB[1]+byB[2]
		}
		gradient[0], gradient[1] = chain(sumA/pairs, sumB/pairs)
		return value / pairs
	}, []float64{numeric.Logit(0.95), numeric.Logit(0.03)})
	a, b, _ = persistence(best[0], best[1])
	return a, b, err
}

// quadratic returns the normal distributions of the days from ≤ t < to whose
// variance is the sum of a symmetric matrix of daily terms.
func quadratic(mean float64, from, to, assets int, terms func(i, j int) []float64) func(int) dist.Distribution {
	variance := make([]float64, to-from)
	for i := range assets {
		floats.Add(variance, terms(i, i))
		for j := range i {
			floats.AddScaled(variance, 2, terms(i, j))
		}
	}
	return func(t int) dist.Distribution {
		return dist.Scaled{Location: mean, Scale: math.Sqrt(max(0, variance[t-from])), Shape: dist.Normal{SD: 1}}
	}
}
