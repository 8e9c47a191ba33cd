// Package measure holds value at risk, expected shortfall and the other
// spectral risk measures.
//
// Each is ρ = ∫₀¹ Q(u) γ(u) du: an average of the loss quantile function Q
// under a spectrum γ. α is always the confidence, such as 0.99.
package measure

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// Measure is a risk measure given by its spectrum.
type Measure interface {
	// Spectrum returns γ(u). For VaR, which is an atom, it is 0.
	Spectrum(u float64) float64
	// Cumulative returns Γ(u), the integral of γ up to u.
	Cumulative(u float64) float64
	// Norm returns ‖γ‖₂, which is +Inf for VaR.
	Norm() float64
	// Jumps returns the levels at which γ jumps, ascending; none if it is smooth.
	Jumps() []float64
	// Coherent reports whether γ never falls.
	Coherent() bool
}

// Of returns the risk of a loss distribution. It is exact on samples and for
// spectra made of steps, and otherwise uses the trapezoid rule in normal scores.
func Of(m Measure, d dist.Distribution) float64 {
	if scaled, ok := d.(dist.Scaled); ok {
		return scaled.At(Of(m, scaled.Shape))
	}
	switch m := m.(type) {
	case ValueAtRisk:
		return d.Quantile(m.Alpha)
	case RangeVaR:
		return d.Integral(m.Alpha, m.Beta) / (m.Beta - m.Alpha)
	}
	if jumps := m.Jumps(); len(jumps) > 0 {
		return ofSteps(m, jumps, d)
	}
	if sample, ok := d.(dist.Discrete); ok {
		sorted := sample.Sorted()
		return floats.Dot(sorted, Weights(m, len(sorted)))
	}
	if sum, ok := d.(summed); ok {
		return ofTerms(sum, func(_ int, part dist.Distribution) float64 { return Of(m, part) })
	}
	if outcomes, ok := d.(weighted); ok {
		return ofWeighted(m, outcomes)
	}
	return ofSmooth(m, d)
}

// summed is a distribution whose quantile function is a weighted sum of others, as its risk then is of theirs.
type summed interface {
	Terms() (parts []dist.Distribution, weights []float64)
}

func ofTerms(d summed, risk func(k int, part dist.Distribution) float64) (total float64) {
	parts, weights := d.Terms()
	for k, part := range parts {
		total += weights[k] * risk(k, part)
	}
	return total
}

// weighted is a distribution of outcomes that are not equally likely, whose jumps the trapezoid rule would miss.
type weighted interface {
	// Steps returns the outcomes in ascending order, and the CDF at each.
	Steps() (values, levels []float64)
}

// ofWeighted gives each outcome the rise of Γ over its levels.
func ofWeighted(m Measure, d weighted) float64 {
	var total, below float64
	values, levels := d.Steps()
	for k, x := range values {
		next := m.Cumulative(levels[k])
		total += x * (next - below)
		below = next
	}
	return total
}

// ofSteps adds up each step's height times the integral of Q under it.
func ofSteps(m Measure, jumps []float64, d dist.Distribution) float64 {
	total := 0.0
	for i, from := range jumps {
		to := 1.0
		if i+1 < len(jumps) {
			to = jumps[i+1]
		}
		if height := m.Spectrum((from + to) / 2); height > 0 {
			total += height * d.Integral(from, to)
		}
	}
	return total
}

// ofSmooth integrates Q(Φ(x))·γ(Φ(x))·φ(x) over the normal score x, where the
// integrand is smooth and dies away at both ends. It divides by the summed
// weights, so that a constant loss comes out exactly.
func ofSmooth(m Measure, d dist.Distribution) float64 {
	const (
		lowest      = -8.0
		highest     = 14 // a spectrum moves its weight toward the upper tail
		step        = 0.125
		leastWeight = 1e-24 // spares quantiles that are costly and count for nothing
	)
	var total, mass float64
	for x := lowest; x <= highest; x += step {
		if w := spectrumAtScore(m, x) * math.Exp(-x*x/2); w > leastWeight {
			total += w * dist.AtScore(d, x)
			mass += w
		}
	}
	return total / mass
}

// spectrumAtScore returns γ(Φ(x)). Wang's keeps rising where Φ(x) rounds to 1.
func spectrumAtScore(m Measure, x float64) float64 {
	if w, ok := m.(Wang); ok {
		return w.atScore(x)
	}
	return m.Spectrum(dist.Phi(x))
}

// tabulated is a measure that has its Weights at hand for one size of sample.
type tabulated interface{ RankWeights() []float64 }

// Weights returns the weight Γ(k/n) − Γ((k−1)/n) of each rank in a sample of n.
func Weights(m Measure, n int) []float64 {
	weights := make([]float64, n)
	if known, ok := m.(tabulated); ok && len(known.RankWeights()) == n {
		copy(weights, known.RankWeights())
		return weights
	}
	if v, ok := m.(ValueAtRisk); ok {
		weights[dist.Rank(n, v.Alpha)-1] = 1
		return weights
	}
	first := 0
	if jumps := m.Jumps(); len(jumps) > 0 {
		first = dist.Rank(n, jumps[0]) - 1
	}
	below := 0.0
	for k := first; k < n; k++ {
		next := m.Cumulative(float64(k+1) / float64(n))
		weights[k] = next - below
		below = next
	}
	return weights
}

// Evaluator returns Of for use on many distributions in turn. It keeps the
// weights of a smooth spectrum and the risk of the last continuous shape from
// one call to the next, so it is not for concurrent use, and continuous
// distributions must be comparable.
func Evaluator(m Measure) func(dist.Distribution) float64 {
	var (
		smooth   = len(m.Jumps()) == 0
		weights  []float64
		last     dist.Distribution
		lastRisk float64
		evaluate func(dist.Distribution) float64
		byTerm   []func(dist.Distribution) float64
	)
	evaluateTerm := func(k int, part dist.Distribution) float64 {
		if k == len(byTerm) {
			byTerm = append(byTerm, Evaluator(m))
		}
		return byTerm[k](part)
	}
	evaluate = func(d dist.Distribution) float64 {
		switch d := d.(type) {
		case dist.Scaled:
			return d.At(evaluate(d.Shape))
		case summed:
			return ofTerms(d, evaluateTerm)
		case dist.Discrete:
			if !smooth {
				return Of(m, d)
			}
			sorted := d.Sorted()
			if len(weights) != len(sorted) {
				weights = Weights(m, len(sorted))
			}
			return floats.Dot(sorted, weights)
		}
		if d != last {
			last = d
			lastRisk = Of(m, d)
		}
		return lastRisk
	}
	return evaluate
}
