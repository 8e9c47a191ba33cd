package forecast

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// bekk is Engle and Kroner's Hₜ = C + A·eₜ₋₁eₜ₋₁ᵀ·A + B·Hₜ₋₁·B with diagonal A and
// B, and C set so that the long-run covariance is the window's.
func bekk(ctx context.Context, in Input) (Forecast, error) {
	const mostAssets = 50
	if err := in.needAssets(mostAssets); err != nil {
		return Forecast{}, err
	}
	return refitted(ctx, in, in.estimateBEKK)
}

// estimateBEKK fits standardised losses, so that the result does not depend on their units.
func (in Input) estimateBEKK(origin, end int) (fit, error) {
	m, err := in.steadyMargins(origin, end)
	if err != nil {
		return fit{}, err
	}
	standardised := func(to int) [][]float64 {
		x := make([][]float64, len(m.fits))
		for i, g := range m.fits {
			sd := math.Sqrt(g.start)
			x[i] = floats.ScaleTo(make([]float64, to-origin), 1/sd, in.Assets[i][origin:to])
			floats.AddConst(-g.mean/sd, x[i])
		}
		return x
	}
	x, err := m.together(standardised(end))
	if err != nil {
		return fit{}, err
	}
	a, b, err := fitBEKK(x)
	if !numeric.Usable(err) {
		return fit{}, err
	}
	for i := range m.fits { // each entry on the diagonal is a GARCH
		g := &m.fits[i]
		g.a = a[i] * a[i]
		g.b = b[i] * b[i]
		g.omega = g.start * (1 - g.a - g.b)
	}
	model := joint{
		margins: m,
		weights: in.Weights,
		window:  in.Window,
		drivers: standardised,
		entry:   func(i, j int) recursion { return recursion{a: a[i] * a[j], b: b[i] * b[j]} },
	}
	// The mean squares of the diagonals compare with a GARCH's a and b.
	n := float64(len(a))
	return model.fit(map[string]float64{"alpha": floats.Dot(a, a) / n, "beta": floats.Dot(b, b) / n}).after(err), nil
}

// steadyMargins returns each asset's mean over its trading days in the window, and as start its mean square about it.
func (in Input) steadyMargins(origin, end int) (margins, error) {
	m := margins{assets: in.Assets, origin: origin}
	for _, losses := range in.Assets {
		halts := in.halts(losses)
		window := traded(losses, halts, origin, end)
		if len(window) < leastToFit {
			return margins{}, fewTraded(len(window))
		}
		mean, sd := dist.Moments(window)
		if sd == 0 {
			return margins{}, dist.ErrConstant
		}
		if in.ZeroMean {
			sd = math.Hypot(sd, mean)
			mean = 0
		}
		m.fits = append(m.fits, garch{mean: mean, start: sd * sd, halts: halts.Since(origin)})
	}
	return m, nil
}

// outer returns the outer product of (x, y) with itself.
func outer(x, y float64) symmetric { return symmetric{xx: x * x, xy: x * y, yy: y * y} }

// fitBEKK returns the diagonals of A and B.
func fitBEKK(x [][]float64) (a, b []float64, err error) {
	order := dataOrder(x)
	x = numeric.Pick(x, order)
	pairs, err := pairsOf(x)
	if err != nil {
		return nil, nil, err
	}
	orderedA, orderedB, err := fitDiagonals(x, pairs)
	keepDefinite(x, orderedA, orderedB)
	a, b = make([]float64, len(x)), make([]float64, len(x))
	for k, i := range order {
		a[i] = orderedA[k]
		b[i] = orderedB[k]
	}
	return a, b, err
}

// fitDiagonals minimises the summed cost of the pairs. Asset i's aᵢ² and bᵢ² are
// a persistence, whose free numbers are at i and n + i.
func fitDiagonals(x [][]float64, pairs []pair) (a, b []float64, err error) {
	n := len(x)
	a, b = make([]float64, n), make([]float64, n)
	persistences := make([]persistence, n)
	decode := func(p []float64) {
		for i := range n {
			persistences[i] = newPersistence(p[i], p[n+i])
			squareA, squareB := persistences[i].coefficients()
			a[i], b[i] = math.Sqrt(squareA), math.Sqrt(squareB)
		}
	}
	// The weight on the likelihood keeps its curvature in each asset of order one.
	weight := 20 * min(1, float64(n)/float64(len(pairs)))
	set := newPairSet(x, pairs)
	model := func(p pair) pairModel { return pairModel{a: outer(a[p.i], a[p.j]), b: outer(b[p.i], b[p.j])} }
	objective := func(p, gradient []float64) (value float64) {
		decode(p)
		// First the derivatives in aᵢ² and bᵢ², then the chain rule in place.
		clear(gradient)
		for k, cost := range set.evaluate(model) {
			i, j := pairs[k].i, pairs[k].j
			byA, byB := cost.byA, cost.byB
			value += cost.value
			gradient[i] += byA.xx + byA.xy*a[j]/(2*a[i])
			gradient[j] += byA.yy + byA.xy*a[i]/(2*a[j])
			gradient[n+i] += byB.xx + byB.xy*b[j]/(2*b[i])
			gradient[n+j] += byB.yy + byB.xy*b[i]/(2*b[j])
		}
		for i, persistence := range persistences {
			gradient[i], gradient[n+i] = persistence.chain(weight*gradient[i], weight*gradient[n+i])
		}
		return weight * value
	}
	start := make([]float64, 2*n)
	for i := range n {
		start[i] = numeric.Logit(0.96)   // a² + b², typical of daily returns
		start[n+i] = numeric.Logit(0.04) // the share of a² in it
	}
	best, err := numeric.MinimizeWithin(objective, start, numeric.Slopes{Aim: 2e-3, Limit: 0.2})
	decode(best)
	return a, b, err
}

// keepDefinite draws the diagonals toward their means, where C is a multiple of
// the covariance, until C is positive definite and so every Hₜ is.
func keepDefinite(x [][]float64, a, b []float64) {
	const (
		mostRounds = 60
		kept       = 0.85 // of the distance from the mean, in each round
	)
	n := len(x)
	meanA, meanB := floats.Sum(a)/float64(n), floats.Sum(b)/float64(n)
	s := mat.NewSymDense(n, nil) // the covariance, up to a factor
	c := mat.NewSymDense(n, nil)
	for i := range n {
		for j := range i + 1 {
			s.SetSym(i, j, floats.Dot(x[i], x[j]))
		}
	}
	for range mostRounds {
		for i := range n {
			for j := range i + 1 {
				c.SetSym(i, j, s.At(i, j)*(1-a[i]*a[j]-b[i]*b[j]))
			}
		}
		if new(mat.Cholesky).Factorize(c) {
			return
		}
		for i := range n {
			a[i] = meanA + kept*(a[i]-meanA)
			b[i] = meanB + kept*(b[i]-meanB)
		}
	}
}
