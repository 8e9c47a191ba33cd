package study

import (
	"riskscope/model/dist"
	"riskscope/model/internal/scenario"
	"riskscope/model/measure"
)

var measureReads = scenario.Settings("measure alpha")

// measure returns the chosen measure.
func (q Query) measure() (measure.Measure, error) { return q.Measure.At(q.Alpha) }

// Range is a measure's best and worst case.
type Range struct {
	Lower float64 `json:"lower"`
	Upper float64 `json:"upper"`
}

// Tail is a distribution's VaR and ES.
type Tail struct {
	VaR float64 `json:"var"`
	ES  float64 `json:"es"`
}

func tailOf(d dist.Distribution, alpha float64) (t Tail) {
	t.VaR, t.ES = varAndES(d, alpha)
	return t
}

func varAndES(d dist.Distribution, alpha float64) (valueAtRisk, shortfall float64) {
	return d.Quantile(alpha), measure.Of(measure.ExpectedShortfall(alpha), d)
}
