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

// half is the plain Joe–Clayton copula, with κ = 1/log₂(2 − τU) and g = −1/log₂ τL:
//
//	C(u, v) = 1 − (1 − {[1 − (1 − u)^κ]^(−g) + [1 − (1 − v)^κ]^(−g) − 1}^(−1/g))^(1/κ)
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

// density returns ∂²C/∂u∂v, from log(1 − u) and log(1 − v).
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
	const mostCount = 1e100 // the count has no mean, and can overflow
	count := min(mostCount, 1+math.Floor(-random.ExpFloat64()/math.Log1p(-success)))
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
	const (
		least     = 0.001
		most      = 0.95
		tolerance = 1e-6
	)
	// Each half's density takes logarithms that no parameter changes.
	type logs struct{ u, v float64 }
	forPlain, forMirrored := make([]logs, len(u)), make([]logs, len(u))
	for t := range u {
		forPlain[t] = logs{u: math.Log1p(-u[t]), v: math.Log1p(-v[t])}
		forMirrored[t] = logs{u: math.Log(u[t]), v: math.Log(v[t])}
	}
	dependence := func(free float64) float64 { return least + (most-least)*numeric.Logistic(free) }
	decode := func(p []float64) JoeClayton { return JoeClayton{Upper: dependence(p[0]), Lower: dependence(p[1])} }
	cost := func(p []float64) (sum float64) {
		plain, mirrored := decode(p).halves()
		for t, a := range forPlain {
			b := forMirrored[t]
			sum -= math.Log(plain.density(a.u, a.v) + mirrored.density(b.u, b.v))
		}
		return sum / float64(len(u))
	}
	best, err := numeric.Search(cost, []float64{0, 0}, tolerance)
	if best == nil {
		return JoeClayton{}, err
	}
	return decode(best), err
}
