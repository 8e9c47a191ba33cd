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

// joeClayton has two GARCH margins whose shocks have their empirical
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
		c, grid, err := fitShockGrid(z)
		if !numeric.Usable(err) {
			return fit{}, err
		}
		return fit{
			parameters: map[string]float64{"upper_tail": c.Upper, "lower_tail": c.Lower},
			filter:     func(from, to int) byDay { return in.filterGrid(margins, grid, from, to) },
			ahead:      copulaAhead(margins, grid),
		}.after(err, margins.fits...), nil
	})
	f.Costly = true
	return f, err
}

// fitShockGrid fits the copula to two assets' shocks, and returns it with their joint distribution.
func fitShockGrid(z [][]float64) (copula.JoeClayton, *shockGrid, error) {
	ranked := [][]float64{grades(z[0]), grades(z[1])}
	sorted := [2][]float64{dist.NewSample(z[0]), dist.NewSample(z[1])}
	order := dataOrder(z)
	u, v := ranked[order[0]], ranked[order[1]]
	// The copula has no negative dependence, so such a pair is mirrored.
	if floats.Dot(z[0], z[1]) < 0 {
		floats.Scale(-1, v)
		floats.AddConst(1, v)
		slices.Reverse(sorted[order[1]])
	}
	c, err := copula.FitJoeClayton(u, v)
	if !numeric.Usable(err) {
		return c, nil, err
	}
	return c, newShockGrid(c, sorted, gridStep(u, v)), err
}

// filterGrid forecasts the days from ≤ t < to, by scaling the shocks to each day's volatilities.
func (in Input) filterGrid(m margins, grid *shockGrid, from, to int) byDay {
	w := in.Weights
	mean := w[0]*m.fits[0].mean + w[1]*m.fits[1].mean
	_, sd := m.shocks(to - 1)
	sdX, sdY := slices.Clone(sd[0][from-m.origin:]), slices.Clone(sd[1][from-m.origin:])
	return func(t int) dist.Distribution {
		return grid.sum(mean, [2]float64{w[0] * sdX[t-from], w[1] * sdY[t-from]})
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
