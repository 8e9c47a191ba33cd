package forecast

import (
	"context"
	"fmt"
	"math/rand/v2"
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
		margins, err := in.fitMargins(origin, end)
		if err != nil {
			return fit{}, err
		}
		z, err := margins.jointShocks(end)
		if err != nil {
			return fit{}, err
		}
		c, draws, err := drawShocks(z[0], z[1], numeric.Random(in.Seed, origin))
		if err != nil {
			return fit{}, err
		}
		return fit{
			parameters: map[string]float64{"upper_tail": c.Upper, "lower_tail": c.Lower},
			filter:     func(from, to int) byDay { return in.filterDraws(margins, draws, from, to) },
		}, nil
	})
	f.Costly = true
	return f, err
}

// shockPair is one simulated day. Every fit keeps its draws, so they are held in half the bytes.
type shockPair struct{ x, y float32 }

// drawShocks fits the copula to two assets' shocks, and draws pairs of those shocks from it.
func drawShocks(x, y []float64, random *rand.Rand) (copula.JoeClayton, []shockPair, error) {
	u, v := grades(x), grades(y)
	sortedX, sortedY := dist.NewSample(x), dist.NewSample(y)
	// The copula has no negative dependence, so such a pair is mirrored.
	if floats.Dot(x, y) < 0 {
		floats.Scale(-1, v)
		floats.AddConst(1, v)
		slices.Reverse(sortedY)
	}
	c, err := copula.FitJoeClayton(u, v)
	if err != nil {
		return c, nil, err
	}
	draws := make([]shockPair, copulaDraws)
	for k := range draws {
		u, v := c.Draw(random)
		draws[k] = shockPair{x: float32(sortedX[dist.Rank(len(x), u)-1]), y: float32(sortedY[dist.Rank(len(y), v)-1])}
	}
	return c, draws, nil
}

// filterDraws forecasts the days from ≤ t < to, by scaling the draws to each day's volatilities.
func (in Input) filterDraws(m margins, draws []shockPair, from, to int) byDay {
	w := in.Weights
	mean := w[0]*m.fits[0].mean + w[1]*m.fits[1].mean
	_, sd := m.shocks(to - 1)
	sdX, sdY := slices.Clone(sd[0][from-m.origin:]), slices.Clone(sd[1][from-m.origin:])
	return func(t int) dist.Distribution {
		scaleX, scaleY := w[0]*sdX[t-from], w[1]*sdY[t-from]
		losses := make([]float64, len(draws))
		for k, draw := range draws {
			losses[k] = mean + scaleX*float64(draw.x) + scaleY*float64(draw.y)
		}
		return dist.NewSample(losses)
	}
}

// grades returns each value's rank divided by n + 1.
func grades(x []float64) []float64 {
	order := make([]int, len(x))
	numeric.Order(order, x)
	u := make([]float64, len(x))
	for rank, t := range order {
		u[t] = float64(rank+1) / float64(len(x)+1)
	}
	return u
}
