package measure

import (
	"math"

	"riskscope/model/internal/numeric"
)

// ValueAtRisk is the loss quantile Q(α).
type ValueAtRisk struct{ Alpha float64 }

// Spectrum implements Measure.
func (ValueAtRisk) Spectrum(float64) float64 { return 0 }

// Cumulative implements Measure.
func (m ValueAtRisk) Cumulative(u float64) float64 {
	if u >= m.Alpha*numeric.RankGuard {
		return 1
	}
	return 0
}

// Norm implements Measure.
func (ValueAtRisk) Norm() float64 { return math.Inf(1) }

// Jumps implements Measure.
func (m ValueAtRisk) Jumps() []float64 { return []float64{m.Alpha} }

// Coherent implements Measure.
func (ValueAtRisk) Coherent() bool { return false }

// RangeVaR is the mean of the quantiles between Alpha and Beta.
type RangeVaR struct{ Alpha, Beta float64 }

// Spectrum implements Measure.
func (m RangeVaR) Spectrum(u float64) float64 {
	if u <= m.Alpha || u > m.Beta {
		return 0
	}
	return 1 / (m.Beta - m.Alpha)
}

// Cumulative implements Measure.
func (m RangeVaR) Cumulative(u float64) float64 {
	return numeric.Clamp((u-m.Alpha)/(m.Beta-m.Alpha), 0, 1)
}

// Norm implements Measure.
func (m RangeVaR) Norm() float64 { return 1 / math.Sqrt(m.Beta-m.Alpha) }

// Jumps implements Measure.
func (m RangeVaR) Jumps() []float64 {
	if m.Beta == 1 {
		return []float64{m.Alpha}
	}
	return []float64{m.Alpha, m.Beta}
}

// Coherent implements Measure.
func (m RangeVaR) Coherent() bool { return m.Beta == 1 }

// ExpectedShortfall returns the mean of the quantiles above alpha.
func ExpectedShortfall(alpha float64) Measure { return RangeVaR{Alpha: alpha, Beta: 1} }
