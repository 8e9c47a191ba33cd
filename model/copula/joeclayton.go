package copula

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/stat/distuv"

	"riskscope/model/internal/numeric"
)

// JoeClayton is Patton's symmetrised Joe–Clayton copula, given by its upper
// and lower tail dependence, each between 0 and 1. It is an even mixture of a
// Joe–Clayton copula and the survival version of one with the tails swapped.
type JoeClayton struct{ Upper, Lower float64 }

// half is the plain Joe–Clayton copula, with κ = 1/log₂(2 − τU) and g = −1/log₂ τL.
type half struct{ kappa, g float64 }

func (c JoeClayton) halves() (plain, mirrored half) {
	of := func(upper, lower float64) half { return half{kappa: 1 / math.Log2(2-upper), g: -1 / math.Log2(lower)} }
	return of(c.Upper, c.Lower), of(c.Lower, c.Upper)
}

// inner returns, from log(1 − u) and log(1 − v), the logarithms of
// x = 1 − (1 − u)^κ, of y likewise, and of the Clayton copula at (x, y).
func (h half) inner(logU, logV float64) (x, y, w float64) {
	x, y = math.Log1p(-math.Exp(h.kappa*logU)), math.Log1p(-math.Exp(h.kappa*logV))
	return x, y, -math.Log1p(math.Expm1(-h.g*x)+math.Expm1(-h.g*y)) / h.g
}

func (h half) cdf(u, v float64) float64 {
	_, _, w := h.inner(math.Log1p(-u), math.Log1p(-v))
	return 1 - math.Pow(-math.Expm1(w), 1/h.kappa)
}

func (h half) density(logU, logV float64) float64 {
	x, y, w := h.inner(logU, logV)
	rest := -math.Expm1(w)
	outer := (h.kappa-1)*(logU+logV) + (h.g+1)*(2*w-x-y) + (1/h.kappa-2)*math.Log(rest)
	return math.Exp(outer) * (h.kappa*(1+h.g)*rest/(1-rest) + h.kappa - 1)
}

// draw uses the Marshall–Olkin construction: the frailty is a gamma variable
// whose shape is a Sibuya count.
func (h half) draw(random *rand.Rand) (u, v float64) {
	success := distuv.Beta{Alpha: 1 / h.kappa, Beta: 1 - 1/h.kappa, Src: random}.Rand()
	count := min(1e100, 1+math.Floor(-random.ExpFloat64()/math.Log1p(-success)))
	frailty := distuv.Gamma{Alpha: count / h.g, Beta: 1, Src: random}.Rand()
	margin := func() float64 {
		return 1 - math.Pow(-math.Expm1(-math.Log1p(random.ExpFloat64()/frailty)/h.g), 1/h.kappa)
	}
	return margin(), margin()
}

// CDF returns C(u, v).
func (c JoeClayton) CDF(u, v float64) float64 {
	plain, mirrored := c.halves()
	return (plain.cdf(u, v) + mirrored.cdf(1-u, 1-v) + u + v - 1) / 2
}

// Draw returns one random pair.
func (c JoeClayton) Draw(random *rand.Rand) (u, v float64) {
	plain, mirrored := c.halves()
	if random.IntN(2) == 0 {
		return plain.draw(random)
	}
	u, v = mirrored.draw(random)
	return 1 - u, 1 - v
}

// FitJoeClayton fits pairs strictly inside the unit square by maximum
// likelihood, with both tail dependences between 0.001 and 0.95.
func FitJoeClayton(u, v []float64) (JoeClayton, error) {
	logs := make([][4]float64, len(u))
	for t := range u {
		logs[t] = [4]float64{math.Log1p(-u[t]), math.Log1p(-v[t]), math.Log(u[t]), math.Log(v[t])}
	}
	decode := func(p []float64) JoeClayton {
		return JoeClayton{Upper: 0.001 + 0.949*numeric.Logistic(p[0]), Lower: 0.001 + 0.949*numeric.Logistic(p[1])}
	}
	best, err := numeric.Search(func(p []float64) (cost float64) {
		plain, mirrored := decode(p).halves()
		for _, l := range logs {
			cost -= math.Log(plain.density(l[0], l[1]) + mirrored.density(l[2], l[3]))
		}
		return cost / float64(len(logs))
	}, []float64{0, 0}, 1e-6)
	if err != nil {
		return JoeClayton{}, err
	}
	return decode(best), nil
}
