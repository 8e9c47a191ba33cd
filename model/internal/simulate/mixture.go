package simulate

import (
	"math"

	"riskscope/model/dist"
	"riskscope/model/internal/numeric"
)

// Distribution returns the asset's true distribution. It reports false for a GARCH, which has one for each day.
func (a Asset) Distribution() (dist.Distribution, bool) {
	if a.isGARCH() {
		return nil, false
	}
	return a.mix(func(d dist.Distribution) dist.Distribution { return d }), true
}

// mix joins the parts that have any weight, each as prepare returns it.
func (a Asset) mix(prepare func(dist.Distribution) dist.Distribution) dist.Distribution {
	var m mixture
	for _, p := range a.Parts {
		if p.Weight > 0 {
			m = append(m, component{Distribution: prepare(p.family().member(p.Values)), weight: p.Weight})
		}
	}
	if len(m) == 1 {
		return m[0].Distribution
	}
	return m
}

// mixture has F = Σ wᵢ·Fᵢ.
type mixture []component

type component struct {
	dist.Distribution
	weight float64
}

func (m mixture) CDF(x float64) (p float64) {
	for _, c := range m {
		p += c.weight * c.CDF(x)
	}
	return min(p, 1)
}

// Quantile aims just below u, so that where F is flat at u it gives the left end.
func (m mixture) Quantile(u float64) float64 {
	const (
		justBelow = 1 - 1e-14
		precision = 1e-12 // of the bracket
	)
	u *= justBelow
	for _, c := range m {
		if at, isPoint := c.Distribution.(point); isPoint && m.jumpsOver(float64(at), u) {
			return float64(at)
		}
	}
	lo, hi := m.bracket(u)
	tolerance := precision * max(math.Abs(lo), math.Abs(hi))
	return numeric.Root(func(x float64) float64 { return m.CDF(x) - u }, lo, hi, tolerance)
}

func (m mixture) jumpsOver(x, u float64) bool {
	return m.CDF(math.Nextafter(x, math.Inf(-1))) < u && u <= m.CDF(x)
}

// bracket returns losses on either side of Q(u). It lies among the parts' own quantiles,
// and a part that is heavy enough confines it further, since wᵢ·Fᵢ ≤ F ≤ wᵢ·Fᵢ + 1 − wᵢ.
func (m mixture) bracket(u float64) (lo, hi float64) {
	lo = math.Inf(1)
	hi = math.Inf(-1)
	for _, c := range m {
		x := c.Quantile(u)
		lo = min(lo, x)
		hi = max(hi, x)
	}
	for _, c := range m {
		if level := u / c.weight; level < 1 {
			hi = min(hi, c.Quantile(level))
		}
		if level := 1 - (1-u)/c.weight; level > 0 && level < 1 {
			lo = max(lo, c.Quantile(level))
		}
	}
	return min(lo, hi), hi
}

func (m mixture) Integral(a, b float64) float64 {
	if a >= b {
		return 0
	}
	return m.below(b) - m.below(a)
}

// below integrates Q from 0 to u: all of each part up to x = Q(u), less what an atom at x has beyond u.
func (m mixture) below(u float64) (total float64) {
	if u <= 0 {
		return 0
	}
	if u >= 1 {
		mean, _ := m.Moments()
		return mean
	}
	x := m.Quantile(u)
	for _, c := range m {
		total += c.weight * c.Integral(0, c.CDF(x))
	}
	return total - x*(m.CDF(x)-u)
}

func (m mixture) Moments() (mean, sd float64) {
	for _, c := range m {
		own, _ := c.Moments()
		mean += c.weight * own
	}
	if math.IsInf(mean, 0) {
		return mean, math.Inf(1)
	}
	variance := 0.0
	for _, c := range m {
		own, spread := c.Moments()
		variance += c.weight * (spread*spread + (own-mean)*(own-mean))
	}
	return mean, math.Sqrt(variance)
}
