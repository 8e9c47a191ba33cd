package forecast

import (
	"context"
	"fmt"
	"math"
	"slices"

	"riskscope/model/dist"
	"riskscope/model/internal/halt"
)

// garch is Bollerslev's GARCH(1,1): the variance of e = loss − mean is
//
//	hₜ = ω + a·e²ₜ₋₁ + b·hₜ₋₁,  h₁ = ω + (a + b)·mean(e²)
type garch struct {
	mean, omega, a, b float64
	leverage          float64 // is added to a after an e > 0; only gjr has any
	nu                float64 // of unit-variance t shocks; 0 for normal ones
	start             float64 // h₁
	logLikelihood     float64
	stopped           bool       // its fit ran out of evaluations
	halts             halt.Spans // of the series, numbered from the day of h₁
}

// volatility returns √h on each day of x, which starts with the fitted window,
// and on the day after.
func (g garch) volatility(x []float64) []float64 { return g.filter(make([]float64, len(x)+1), x) }

// filter is volatility, written to sd. A halt's first days count until it is
// known to be one, and then h goes back to where it stood before them.
func (g garch) filter(sd, x []float64) []float64 {
	h := g.start
	day := 0
	for _, span := range g.halts.KnownBy(len(x)) {
		h = g.advance(h, sd[day:], x[day:span.From])
		g.advance(h, sd[span.From:], x[span.From:span.Known])
		day = min(span.To, len(x))
		for t := span.Known; t < day; t++ {
			sd[t] = math.Sqrt(h)
		}
	}
	h = g.advance(h, sd[day:], x[day:])
	sd[len(x)] = math.Sqrt(h)
	return sd
}

// advance takes the variance h through the days of x, writes √h on each, and returns the variance after them.
func (g garch) advance(h float64, sd, x []float64) float64 {
	for t, v := range x {
		sd[t] = math.Sqrt(h)
		h = g.after(h, v)
	}
	return h
}

// after returns the variance that follows a day with the variance h and this loss.
func (g *garch) after(h, loss float64) float64 {
	e := loss - g.mean
	return g.omega + (g.a*e+g.leverage*positivePart(e))*e + g.b*h
}

// positivePart is max(x, 0), without a branch that the sign of a return would defeat.
func positivePart(x float64) float64 { return (x + math.Abs(x)) / 2 }

// fitTraded fits a GARCH to those of the days origin ≤ t < end on which a series traded.
func (in Input) fitTraded(losses []float64, origin, end int, form garchForm) (garch, error) {
	halts := in.halts(losses)
	window := traded(losses, halts, origin, end)
	if len(window) < leastToFit {
		return garch{}, fewTraded(len(window))
	}
	g, err := fitGARCH(window, form)
	g.halts = halts.Since(origin)
	return g, err
}

func fewTraded(periods int) error {
	return fmt.Errorf("halts leave %d returns in the window, and a fit needs %d; use a longer one", periods, leastToFit)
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
	ahead := func(ctx context.Context, h horizon) (Outlook, error) {
		sd := g.volatility(losses[origin:])
		p := process{variance: g, mean: g.mean, sd: sd[len(sd)-1], shape: shape}
		if h.periods == 1 {
			return Outlook{Distribution: p.next()}, nil
		}
		s, err := simulate(ctx, p, h)
		return s.outlook(), err
	}
	return fit{parameters: parameters, filter: filter, ahead: ahead, stopped: g.stopped}
}

func garchNormal(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		g, err := in.fitTraded(in.Losses, origin, end, garchForm{zeroMean: in.ZeroMean})
		return g.driving(dist.Normal{SD: 1}, in.Losses, origin), err
	})
}

func garchStudent(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(origin, end int) (fit, error) {
		g, err := in.fitTraded(in.Losses, origin, end, garchForm{zeroMean: in.ZeroMean, studentShocks: true})
		return g.driving(dist.UnitT(g.nu), in.Losses, origin), err
	})
}
