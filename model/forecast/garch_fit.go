package forecast

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/mathext"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// persistence is a pair a, b > 0 with a + b < 1, which keeps a variance finite.
// It is given by two free numbers, the logits of a + b and of a's share in it,
// so that an optimiser needs no constraints.
type persistence struct{ total, share float64 }

const mostPersistence = 1 - 1e-6

func newPersistence(totalLogit, shareLogit float64) persistence {
	return persistence{total: numeric.Logistic(totalLogit), share: numeric.Logistic(shareLogit)}
}

func (p persistence) coefficients() (a, b float64) {
	return mostPersistence * p.total * p.share, mostPersistence * p.total * (1 - p.share)
}

// chain carries derivatives in a and b back to the two free numbers.
func (p persistence) chain(byA, byB float64) (byTotal, byShare float64) {
	byTotal = mostPersistence * p.total * (1 - p.total) * (byA*p.share + byB*(1-p.share))
	byShare = mostPersistence * p.total * p.share * (1 - p.share) * (byA - byB)
	return byTotal, byShare
}

// garchForm says which GARCH to fit.
type garchForm struct{ zeroMean, studentShocks bool }

// The places of the free numbers in a GARCH fit.
const (
	meanAt  = iota
	omegaAt // log ω
	totalAt // and shareAt: a and b, as a persistence
	shareAt
	nuAt // the logit of 1/ν within its range; only for Student shocks
)

const (
	leastInverseNu = 1e-3
	inverseNuRange = 1/leastNu - leastInverseNu
)

// fitGARCH maximises the likelihood of standardised losses, so that the result
// does not depend on their units.
func fitGARCH(losses []float64, form garchForm) (garch, error) {
	mean, sd := dist.Moments(losses)
	if sd == 0 {
		return garch{}, dist.ErrConstant
	}
	if form.zeroMean {
		mean = 0
	}
	x := make([]float64, len(losses))
	for t, v := range losses {
		x[t] = (v - mean) / sd
	}
	// The start is typical of daily returns, and has the long-run variance 1.
	start := []float64{meanAt: 0, omegaAt: math.Log(0.05), totalAt: numeric.Logit(0.95), shareAt: numeric.Logit(0.08)}
	if form.studentShocks {
		start = append(start, -1) // ν ≈ 7.6
	}
	best, err := numeric.Minimize(form.objective(x), start)
	g := form.decode(best)
	cost, _ := g.cost(x)
	g.logLikelihood = -float64(len(x)) * (cost + math.Log(sd))
	g.mean = mean + sd*g.mean
	g.omega = g.omega * sd * sd
	g.start = g.start * sd * sd
	g.stopped = errors.Is(err, numeric.ErrLimit)
	if g.stopped {
		return g, nil
	}
	return g, err
}

// decode returns the model that the free numbers stand for.
func (form garchForm) decode(p []float64) garch {
	g := garch{mean: p[meanAt], omega: math.Exp(p[omegaAt])}
	g.a, g.b = newPersistence(p[totalAt], p[shareAt]).coefficients()
	if form.studentShocks {
		g.nu = 1 / (leastInverseNu + inverseNuRange*numeric.Logistic(p[nuAt]))
	}
	return g
}

// objective is the cost of x as a function of the free numbers.
func (form garchForm) objective(x []float64) numeric.Objective {
	return func(p, gradient []float64) float64 {
		g := form.decode(p)
		value, by := g.cost(x)
		gradient[meanAt] = by.mean
		if form.zeroMean {
			gradient[meanAt] = 0 // so the mean stays where it starts
		}
		gradient[omegaAt] = by.omega * g.omega
		gradient[totalAt], gradient[shareAt] = newPersistence(p[totalAt], p[shareAt]).chain(by.a, by.b)
		if form.studentShocks {
			share := numeric.Logistic(p[nuAt])
			gradient[nuAt] = -by.nu * g.nu * g.nu * inverseNuRange * share * (1 - share)
		}
		return value
	}
}

// derivatives are those of one quantity in each parameter of a GARCH.
type derivatives struct{ mean, omega, a, b, nu float64 }

// cost returns the mean negative log-likelihood and its derivatives, and sets start.
func (g *garch) cost(x []float64) (value float64, by derivatives) {
	const leastA = 1e-100 // the vector unit's form divides by a
	if hasVectors && g.nu == 0 && g.a > leastA {
		return g.vectorCost(x)
	}
	return g.plainCost(x)
}

// plainCost is cost on any processor. With z² = e²/h, a day costs ½·(log 2π + log h + z²) under normal
// shocks, and under unit-variance t shocks
//
//	½·log h + log B(ν/2, ½) + ½·log(ν − 2) + (ν + 1)/2·log(1 + z²/(ν − 2))
//
// The derivatives of h follow the same recursion as h, so one pass gives all.
func (g *garch) plainCost(x []float64) (value float64, by derivatives) {
	n := float64(len(x))
	first, second := sumsAbout(x, g.mean)
	g.start = g.omega + (g.a+g.b)*second/n
	h := g.start
	hByMean := -2 * (g.a + g.b) * first / n
	hByOmega := 1.0
	hByA, hByB := second/n, second/n
	var variances, tails numeric.LogSum
	var squares float64
	for _, v := range x {
		e := v - g.mean
		inverse := 1 / h
		z2 := e * e * inverse
		variances.Add(h)
		weight := 1.0 // a t gives less to a large shock
		if g.nu > 0 {
			tails.Add(1 + z2/(g.nu-2))
			weight = (g.nu + 1) / (g.nu - 2 + z2)
		}
		squares += weight * z2
		byH := (1 - weight*z2) * inverse
		by.mean += byH*hByMean - 2*weight*e*inverse
		by.omega += byH * hByOmega
		by.a += byH * hByA
		by.b += byH * hByB
		hByMean = g.b*hByMean - 2*g.a*e
		hByOmega = 1 + g.b*hByOmega
		hByA = e*e + g.b*hByA
		hByB = h + g.b*hByB
		h = g.omega + g.a*e*e + g.b*h
	}
	by = derivatives{mean: by.mean / (2 * n), omega: by.omega / (2 * n), a: by.a / (2 * n), b: by.b / (2 * n)}
	value = variances.Total() / (2 * n)
	if g.nu == 0 {
		return value + (math.Log(2*math.Pi)+squares/n)/2, by
	}
	tail := tails.Total() / n
	by.nu = (mathext.Digamma(g.nu/2) - mathext.Digamma((g.nu+1)/2) + (1-squares/n)/(g.nu-2) + tail) / 2
	return value + mathext.Lbeta(g.nu/2, 0.5) + math.Log(g.nu-2)/2 + (g.nu+1)/2*tail, by
}

// sumsAbout returns Σ(x − centre) and Σ(x − centre)².
func sumsAbout(x []float64, centre float64) (first, second float64) {
	for _, v := range x {
		first += v - centre
		second += (v - centre) * (v - centre)
	}
	return first, second
}
