package forecast

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// garch is hₜ = ω + a·e²ₜ₋₁ + b·hₜ₋₁ with e = loss − mean, started at
// h₁ = ω + (a + b)·mean(e²). nu is 0 for normal shocks.
type garch struct {
	mean, omega, a, b, nu float64
	start, logLikelihood  float64
}

// persistence maps two free numbers to a, b > 0 with a + b < 1, and returns
// the function that carries derivatives in a and b back to them.
func persistence(p, q float64) (a, b float64, chain func(byA, byB float64) (byP, byQ float64)) {
	const most = 1 - 1e-6
	total, share := numeric.Logistic(p), numeric.Logistic(q)
	return most * total * share, most * total * (1 - share), func(byA, byB float64) (float64, float64) {
		return most * total * (1 - total) * (byA*share + byB*(1-share)), most * total * share * (1 - share) * (byA - byB)
	}
}

// fitGARCH maximises the likelihood of standardised losses, so that the result
// does not depend on their units.
func fitGARCH(losses []float64, zeroMean, studentShocks bool) (garch, error) {
	mean, sd := dist.Moments(losses)
	if sd == 0 {
		return garch{}, dist.ErrConstant
	}
	if zeroMean {
		mean = 0
	}
	x := make([]float64, len(losses))
	for t, v := range losses {
		x[t] = (v - mean) / sd
	}
	const mostInverse = 1 / leastNu
	var g garch
	objective := func(p, gradient []float64) float64 {
		a, b, chain := persistence(p[2], p[3])
		if g = (garch{mean: p[0], omega: math.Exp(p[1]), a: a, b: b}); studentShocks {
			g.nu = 1 / (1e-3 + (mostInverse-1e-3)*numeric.Logistic(p[4]))
		}
		value, by := g.cost(x)
		if gradient[0], gradient[1] = by.mean, by.omega*g.omega; zeroMean {
			gradient[0] = 0
		}
		if gradient[2], gradient[3] = chain(by.a, by.b); studentShocks {
			share := numeric.Logistic(p[4])
			gradient[4] = -by.nu * g.nu * g.nu * (mostInverse - 1e-3) * share * (1 - share)
		}
		return value
	}
	start := []float64{0, math.Log(0.05), numeric.Logit(0.95), numeric.Logit(0.08)}
	if studentShocks {
		start = append(start, -1)
	}
	best, err := numeric.Minimize(objective, start)
	g.logLikelihood = -float64(len(x)) * (objective(best, start) + math.Log(sd))
	g.mean, g.omega, g.start = mean+sd*g.mean, g.omega*sd*sd, g.start*sd*sd
	return g, err
}

// cost returns the mean negative log-likelihood and its derivatives, and sets start.
func (g *garch) cost(x []float64) (value float64, by garch) {
	n := float64(len(x))
	var first, second float64
	for _, v := range x {
		first, second = first+(v-g.mean), second+(v-g.mean)*(v-g.mean)
	}
	g.start = g.omega + (g.a+g.b)*second/n
	h, hMean, hOmega, hA, hB := g.start, -2*(g.a+g.b)*first/n, 1.0, second/n, second/n
	var variances, tails numeric.LogSum
	var squares float64
	for _, v := range x {
		e, inverse, weight := v-g.mean, 1/h, 1.0
		z2 := e * e * inverse
		if variances.Add(h); g.nu > 0 {
			tails.Add(1 + z2/(g.nu-2))
			weight = (g.nu + 1) / (g.nu - 2 + z2)
		}
		squares += weight * z2
		byH := (1 - weight*z2) * inverse
		by.mean += byH*hMean - 2*weight*e*inverse
		by.omega, by.a, by.b = by.omega+byH*hOmega, by.a+byH*hA, by.b+byH*hB
		hMean, hOmega, hA, hB = g.b*hMean-2*g.a*e, 1+g.b*hOmega, e*e+g.b*hA, h+g.b*hB
		h = g.omega + g.a*e*e + g.b*h
	}
	by.mean, by.omega, by.a, by.b = by.mean/(2*n), by.omega/(2*n), by.a/(2*n), by.b/(2*n)
	if value = variances.Total() / (2 * n); g.nu == 0 {
		return value + (math.Log(2*math.Pi)+squares/n)/2, by
	}
	tail := tails.Total() / n
	by.nu = (mathext.Digamma(g.nu/2) - mathext.Digamma((g.nu+1)/2) + (1-squares/n)/(g.nu-2) + tail) / 2
	return value + mathext.Lbeta(g.nu/2, 0.5) + math.Log(g.nu-2)/2 + (g.nu+1)/2*tail, by
}

// volatility returns √h on each day of x, which starts with the fitted window,
// and on the day after.
func (g garch) volatility(x []float64) []float64 {
	sd, h := make([]float64, len(x)+1), g.start
	for t, v := range x {
		sd[t] = math.Sqrt(h)
		h = g.omega + g.a*(v-g.mean)*(v-g.mean) + g.b*h
	}
	sd[len(x)] = math.Sqrt(h)
	return sd
}

// shocks returns the standardised residuals of x, and its volatility.
func (g garch) shocks(x []float64) (z, sd []float64) {
	z, sd = make([]float64, len(x)), g.volatility(x)
	for t, v := range x {
		z[t] = (v - g.mean) / sd[t]
	}
	return z, sd
}

// driving returns the fit in which g, estimated from the given day on, scales
// a shock distribution.
func (g garch) driving(shape dist.Distribution, losses []float64, origin int) fit {
	parameters := map[string]float64{"mean_return": 0 - g.mean, "omega": g.omega, "alpha": g.a, "beta": g.b, "log_likelihood": g.logLikelihood}
	if g.nu > 0 {
		parameters["nu"] = g.nu
	}
	return fit{parameters: parameters, filter: func(from, to int) func(int) dist.Distribution {
		sd := slices.Clone(g.volatility(losses[origin : to-1])[from-origin:])
		return func(t int) dist.Distribution { return dist.Scaled{Location: g.mean, Scale: sd[t-from], Shape: shape} }
	}}
}

func garchNormal(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(from, to int) (fit, error) {
		g, err := fitGARCH(in.Losses[from:to], in.ZeroMean, false)
		return g.driving(dist.Normal{SD: 1}, in.Losses, from), err
	})
}

func garchStudent(ctx context.Context, in Input) (Forecast, error) {
	return refitted(ctx, in, func(from, to int) (fit, error) {
		g, err := fitGARCH(in.Losses[from:to], in.ZeroMean, true)
		return g.driving(dist.UnitT(g.nu), in.Losses, from), err
	})
}

// margins fits a normal GARCH to each asset on the days from ≤ t < to.
func (in Input) margins(from, to int) ([]garch, error) {
	fits := make([]garch, len(in.Assets))
	for i, losses := range in.Assets {
		var err error
		if fits[i], err = fitGARCH(losses[from:to], in.ZeroMean, false); err != nil {
			return nil, fmt.Errorf("held asset %d: %w", i+1, err)
		}
	}
	return fits, nil
}
