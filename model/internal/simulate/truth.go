package simulate

import (
	"math"

	"riskscope/model/dist"
	"riskscope/model/measure"
)

// Position is a weight in one of a model's assets.
type Position struct {
	Asset  int
	Weight float64
}

// Truth returns the distribution of a portfolio's loss over some periods, or nil if it has no closed form.
// Apart from certain losses, that takes one asset over one period, or assets that are jointly normal or Student t.
func (m Model) Truth(portfolio []Position, periods int) dist.Distribution {
	var laws []dist.Distribution
	var weights []float64
	certain := 0.0
	for _, p := range portfolio {
		law, isFixed := m.Assets[p.Asset].Distribution()
		if !isFixed {
			return nil
		}
		if loss, isPoint := law.(point); isPoint {
			certain += p.Weight * float64(loss) * float64(periods)
			continue
		}
		laws = append(laws, law)
		weights = append(weights, p.Weight)
	}
	switch {
	case len(laws) == 0:
		return point(certain)
	case len(laws) == 1 && periods == 1:
		return times(weights[0], laws[0], certain)
	}
	sum := m.ellipticalSum(laws, weights, periods)
	if sum == nil {
		return nil
	}
	return times(1, sum, certain)
}

// times returns the distribution of weight·X + shift.
func times(weight float64, law dist.Distribution, shift float64) dist.Distribution {
	if weight == 1 && shift == 0 {
		return law
	}
	if weight < 0 {
		law = negated{of: law}
	}
	return dist.Scaled{Location: shift, Scale: math.Abs(weight), Shape: law}
}

// ellipticalSum uses that a sum of jointly normal losses is normal, and likewise for Student's t with one ν.
// With sᵢ the weighted sds and one correlation ρ, its variance is (1 − ρ)·Σsᵢ² + ρ·(Σsᵢ)².
func (m Model) ellipticalSum(laws []dist.Distribution, weights []float64, periods int) dist.Distribution {
	copula := m.Dependence
	if len(laws) == 1 || copula.Family == "" {
		copula = Dependence{Family: "normal", Values: []float64{0}}
	}
	var mean, sum, squares float64
	for i, law := range laws {
		if !copula.isOwnMargin(law) {
			return nil
		}
		own, sd := law.Moments()
		weighted := weights[i] * sd
		mean += weights[i] * own
		sum += weighted
		squares += weighted * weighted
	}
	rho := copula.Values[0]
	sd := math.Sqrt(max(0, (1-rho)*squares+rho*sum*sum))
	n := float64(periods)
	switch {
	case sd == 0:
		return point(n * mean)
	case copula.Family == "normal":
		return dist.Normal{Mean: n * mean, SD: math.Sqrt(n) * sd}
	case periods == 1:
		return studentT(mean, sd, copula.Values[1])
	}
	return nil
}

// isOwnMargin reports a law that the copula joins into an elliptical distribution.
func (d Dependence) isOwnMargin(law dist.Distribution) bool {
	switch law := law.(type) {
	case dist.Normal:
		return d.Family == "normal"
	case dist.StudentT:
		return d.Family == "student-t" && d.Values[1] == law.Nu
	}
	return false
}

// negated is the distribution of −X.
type negated struct{ of dist.Distribution }

// Quantile aims just above 1 − u, so that where F is flat it still gives the left end.
func (d negated) Quantile(u float64) float64 {
	const justAbove = 1 + 1e-13
	return 0 - d.of.Quantile(min((1-u)*justAbove, 1-edge))
}

func (d negated) CDF(x float64) float64         { return 1 - d.of.CDF(math.Nextafter(-x, math.Inf(-1))) }
func (d negated) Integral(a, b float64) float64 { return 0 - d.of.Integral(1-b, 1-a) }

func (d negated) Moments() (mean, sd float64) {
	mean, sd = d.of.Moments()
	return 0 - mean, sd
}

// Volatilities returns the true sd of each of a GARCH asset's losses, given those before it, and then of the next.
// For any other asset it returns nil.
func (a Asset) Volatilities(losses []float64) []float64 {
	if !a.isGARCH() {
		return nil
	}
	g := a.garch()
	variance := g.longRun()
	sds := make([]float64, 0, len(losses)+1)
	for _, loss := range losses {
		sds = append(sds, math.Sqrt(variance))
		variance = g.after(variance, loss)
	}
	return append(sds, math.Sqrt(variance))
}

// Risk returns a measure of a true distribution. The quantiles of a mixture can jump, which a smooth
// quadrature would miss, so there each thin cell of levels gets its exact mean loss and its exact weight.
func Risk(m measure.Measure, law dist.Distribution) float64 {
	const (
		reach = 6.0 // in normal scores; one more cell at each end holds the rest
		cells = 600
	)
	_, isVaR := m.(measure.ValueAtRisk)
	if isExact := isVaR || len(m.Jumps()) > 0; isExact || !isMixed(law) {
		return measure.Of(m, law)
	}
	var total, from float64
	for k := 0; from < 1; k++ {
		to := 1.0
		if k <= cells {
			to = dist.Phi(reach * (2*float64(k)/cells - 1))
		}
		total += (m.Cumulative(to) - m.Cumulative(from)) * law.Integral(from, to) / (to - from)
		from = to
	}
	return total
}

func isMixed(law dist.Distribution) bool {
	switch law := law.(type) {
	case dist.Scaled:
		return isMixed(law.Shape)
	case negated:
		return isMixed(law.of)
	case mixture:
		return true
	}
	return false
}
