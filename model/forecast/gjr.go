package forecast

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// gjr is historical simulation on the volatility of Glosten, Jagannathan and Runkle, which a loss and a gain
// move by different amounts. With v the window's mean square,
//
//	σ²ₜ = v(1 − a − g/2 − b) + (a + g·1[lossₜ₋₁ > 0])·loss²ₜ₋₁ + b·σ²ₜ₋₁,  σ²₁ = v
//
// A shock is a loss over the σ that was forecast for it at the time. The latest fit's own residuals would be too
// tame, since it has seen them. The first window had no forecasts, and takes the σ of the first fit.
func gjr(ctx context.Context, in Input) (Forecast, error) {
	sd := in.perDay()
	f, err := refitted(ctx, in, func(origin, end int) (fit, error) {
		g, err := in.estimateGJR(origin, end)
		if err != nil {
			return fit{}, err
		}
		if origin == 0 {
			copy(sd[:end], g.volatility(in.Losses[:end]))
		}
		estimate := g.driving(dist.Normal{SD: 1}, in.Losses, origin) // only its scale is used
		estimate.parameters = gjrParameters(g)
		return estimate, nil
	})
	if err != nil {
		return Forecast{}, err
	}
	for t, d := range f.Days {
		_, sd[t] = d.Moments()
	}
	return Forecast{Days: in.rescaled(sd), Parameters: f.Parameters, Notes: f.Notes}, nil
}

// gjrAhead runs the recursion forward on the shocks of the whole history.
func gjrAhead(ctx context.Context, h horizon) (Outlook, error) {
	days := len(h.Losses)
	g, err := h.estimateGJR(0, days)
	if err != nil {
		return Outlook{}, err
	}
	z, _ := g.shocks(h.Losses)
	o, err := g.driving(dist.NewSample(g.halts.Drop(z)), h.Losses, 0).ahead(ctx, h)
	o.Parameters = gjrParameters(g)
	if g.stopped {
		o.Notes = []string{stoppedNote(1, 1)}
	}
	return o, err
}

func gjrParameters(g garch) map[string]float64 {
	return map[string]float64{
		"omega":          g.omega,
		"alpha":          g.a,
		"gamma":          g.leverage,
		"beta":           g.b,
		"log_likelihood": g.logLikelihood,
	}
}

// estimateGJR fits those of the days origin ≤ t < end on which the portfolio traded.
func (in Input) estimateGJR(origin, end int) (garch, error) {
	halts := in.halts(in.Losses)
	window := traded(in.Losses, halts, origin, end)
	if len(window) < leastToFit {
		return garch{}, fewTraded(len(window))
	}
	g, err := fitGJR(window)
	g.halts = halts.Since(origin)
	return g, err
}

// fitGJR maximises the normal likelihood of losses scaled to a mean square of 1.
func fitGJR(losses []float64) (garch, error) {
	if _, sd := dist.Moments(losses); sd == 0 {
		return garch{}, dist.ErrConstant
	}
	n := float64(len(losses))
	meanSquare := floats.Dot(losses, losses) / n
	x := floats.ScaleTo(make([]float64, len(losses)), 1/math.Sqrt(meanSquare), losses)
	// The start is typical of daily returns, and favours neither sign, so that a short position fits as a long one.
	start := []float64{gjrTotalAt: numeric.Logit(0.95), gjrShareAt: numeric.Logit(0.08), gjrTiltAt: 0}
	best, err := numeric.Minimize(gjrObjective(x), start)
	g := decodeGJR(best)
	cost, _ := g.targetedCost(x)
	g.logLikelihood = -n * (cost + math.Log(2*math.Pi*meanSquare)/2)
	g.omega *= meanSquare
	g.start = meanSquare
	g.stopped = errors.Is(err, numeric.ErrLimit)
	if g.stopped {
		return g, nil
	}
	return g, err
}

// The places of the free numbers in a GJR fit. The first two are a persistence of a + g/2 and b. The tilt is the
// logit of a loss's share in the two responses, a + g and a. So g is negative where gains stir the volatility more.
const (
	gjrTotalAt = iota
	gjrShareAt
	gjrTiltAt
)

// decodeGJR returns the model, with a long-run variance of 1, that the free numbers stand for.
func decodeGJR(p []float64) garch {
	response, b := newPersistence(p[gjrTotalAt], p[gjrShareAt]).coefficients()
	tilt := numeric.Logistic(p[gjrTiltAt])
	return garch{omega: 1 - response - b, a: 2 * response * (1 - tilt), leverage: 2 * response * (2*tilt - 1), b: b}
}

func gjrObjective(x []float64) numeric.Objective {
	return func(p, gradient []float64) float64 {
		g := decodeGJR(p)
		value, by := g.targetedCost(x)
		response := g.a + g.leverage/2
		tilt := numeric.Logistic(p[gjrTiltAt])
		byResponse := 2*(1-tilt)*by.a + 2*(2*tilt-1)*by.leverage
		persistence := newPersistence(p[gjrTotalAt], p[gjrShareAt])
		gradient[gjrTotalAt], gradient[gjrShareAt] = persistence.chain(byResponse, by.b)
		gradient[gjrTiltAt] = response * (4*by.leverage - 2*by.a) * tilt * (1 - tilt)
		return value
	}
}

// gjrDerivatives are those of one quantity in a, g and b, with ω = 1 − a − g/2 − b.
type gjrDerivatives struct{ a, leverage, b float64 }

// targetedCost returns the mean of ½·(log h + x²/h) from h₁ = 1, and its derivatives.
func (g *garch) targetedCost(x []float64) (value float64, by gjrDerivatives) {
	h := 1.0
	var hBy gjrDerivatives
	var variances numeric.LogSum
	for _, v := range x {
		inverse := 1 / h
		z2 := v * v * inverse
		variances.Add(h)
		value += z2
		byH := (1 - z2) * inverse
		by.a += byH * hBy.a
		by.leverage += byH * hBy.leverage
		by.b += byH * hBy.b
		hBy.a = v*v - 1 + g.b*hBy.a
		hBy.leverage = v*positivePart(v) - 0.5 + g.b*hBy.leverage
		hBy.b = h - 1 + g.b*hBy.b
		h = g.after(h, v)
	}
	half := 1 / float64(2*len(x))
	by = gjrDerivatives{a: by.a * half, leverage: by.leverage * half, b: by.b * half}
	return (value + variances.Total()) * half, by
}
