package forecast

import (
	"context"
	"fmt"
	"math"
	"slices"

	"riskscope/model/dist"
)

// garch is Bollerslev's GARCH(1,1): the variance of e = loss − mean is
//
//	hₜ = ω + a·e²ₜ₋₁ + b·hₜ₋₁,  h₁ = ω + (a + b)·mean(e²)
type garch struct {
	mean, omega, a, b float64
	nu                float64 // of unit-variance t shocks; 0 for normal ones
	start             float64 // h₁
	logLikelihood     float64
}

// volatility returns √h on each day of x, which starts with the fitted window,
// and on the day after.
func (g garch) volatility(x []float64) []float64 {
	sd := make([]float64, len(x)+1)
	h := g.start
	for t, v := range x {
		sd[t] = math.Sqrt(h)
		h = g.omega + g.a*(v-g.mean)*(v-g.mean) + g.b*h
	}
	sd[len(x)] = math.Sqrt(h)
	return sd
}

// shocks returns the standardised residuals of x, and its volatility.
func (g garch) shocks(x []float64) (z, sd []float64) {
	sd = g.volatility(x)
	z = make([]float64, len(x))
	for t, v := range x {
		z[t] = (v - g.mean) / sd[t]
	}
	return z, sd
}

// driving returns the fit in which g, estimated from the given day on, scales
// a shock distribution.
func (g garch) driving(shape dist.Distribution, losses []float64, origin int) fit {
	parameters := map[string]float64{
		"mean_return":    0 - g.mean, // −g.mean would be −0 for a zero mean
		"omega":          g.omega,
		"alpha":          g.a,
		"beta":           g.b,
		"log_likelihood": g.logLikelihood,
	}
	if g.nu > 0 {
		parameters["nu"] = g.nu
	}
	filter := func(from, to int) byDay {
		sd := slices.Clone(g.volatility(losses[origin : to-1])[from-origin:]) // a copy lets the window's part go
		return func(t int) dist.Distribution { return dist.Scaled{Location: g.mean, Scale: sd[t-from], Shape: shape} }
	}
	return fit{parameters: parameters, filter: filter}
}

func garchNormal(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		g, err := fitGARCH(in.Losses[origin:end], garchForm{zeroMean: in.ZeroMean})
		return g.driving(dist.Normal{SD: 1}, in.Losses, origin), err
	})
}

func garchStudent(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		g, err := fitGARCH(in.Losses[origin:end], garchForm{zeroMean: in.ZeroMean, studentShocks: true})
		return g.driving(dist.UnitT(g.nu), in.Losses, origin), err
	})
}

// margins is a normal GARCH for each asset, all fitted on one window.
type margins struct {
	fits   []garch
	assets [][]float64
	origin int // the window's first day
}

// fitMargins fits on the days origin ≤ t < end.
func (in Input) fitMargins(origin, end int) (margins, error) {
	m := margins{assets: in.Assets, origin: origin}
	for i, losses := range in.Assets {
		g, err := fitGARCH(losses[origin:end], garchForm{zeroMean: in.ZeroMean})
		if err != nil {
			return margins{}, fmt.Errorf("held asset %d: %w", i+1, err)
		}
		m.fits = append(m.fits, g)
	}
	return m, nil
}

// shocks returns each asset's shocks and volatility on the days origin ≤ t < end.
func (m margins) shocks(end int) (z, sd [][]float64) {
	z = make([][]float64, len(m.fits))
	sd = make([][]float64, len(m.fits))
	for i, g := range m.fits {
		z[i], sd[i] = g.shocks(m.assets[i][m.origin:end])
	}
	return z, sd
}
