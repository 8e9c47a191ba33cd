package forecast

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/copula"
	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

const copulaDraws = 10000

// joeClayton simulates two GARCH margins whose shocks have their empirical
// distributions and are tied by a symmetrised Joe–Clayton copula.
func joeClayton(ctx context.Context, in Input) (Forecast, error) {
	if len(in.Assets) != 2 {
		return Forecast{}, fmt.Errorf("needs exactly 2 held assets, not %d", len(in.Assets))
	}
	f, err := refitted(ctx, in, func(origin, end int) (fit, error) {
		margins, err := in.margins(origin, end)
		if err != nil {
			return fit{}, err
		}
		z, _ := in.filterMargins(margins, origin, end)
		u, v := grades(z[0]), grades(z[1])
		// The copula has no negative dependence, so such a pair is mirrored.
		mirror := floats.Dot(z[0], z[1]) < 0
		if mirror {
			floats.Scale(-1, v)
			floats.AddConst(1, v)
		}
		c, err := copula.FitJoeClayton(u, v)
		if err != nil {
			return fit{}, err
		}
		first, second := dist.NewSample(z[0]), dist.NewSample(z[1])
		if mirror {
			slices.Reverse(second)
		}
		random, draws := numeric.Random(in.Seed, origin), make([][2]float32, copulaDraws)
		for k := range draws {
			u, v := c.Draw(random)
			draws[k] = [2]float32{float32(first[dist.Rank(len(first), u)-1]), float32(second[dist.Rank(len(second), v)-1])}
		}
		w := in.Weights
		mean := w[0]*margins[0].mean + w[1]*margins[1].mean
		return fit{parameters: map[string]float64{"upper_tail": c.Upper, "lower_tail": c.Lower}, filter: func(from, to int) func(int) dist.Distribution {
			_, sd := in.filterMargins(margins, origin, to-1)
			one, other := slices.Clone(sd[0][from-origin:]), slices.Clone(sd[1][from-origin:])
			return func(t int) dist.Distribution {
				losses := make([]float64, len(draws))
				for k, draw := range draws {
					losses[k] = mean + w[0]*one[t-from]*float64(draw[0]) + w[1]*other[t-from]*float64(draw[1])
				}
				return dist.NewSample(losses)
			}
		}}, nil
	})
	f.Costly = true
	return f, err
}

// grades returns each value's rank divided by n + 1.
func grades(x []float64) []float64 {
	order, u := make([]int, len(x)), make([]float64, len(x))
	numeric.Order(order, x)
	for rank, t := range order {
		u[t] = float64(rank+1) / float64(len(x)+1)
	}
	return u
}
