package study

import (
	"riskscope/model/backtest"
	"riskscope/model/internal/spectral"
	"riskscope/model/measure"
)

// Pooled is the record of one kind of figure.
type Pooled struct {
	Exceptions    int     `json:"exceptions"`
	ExceptionRate float64 `json:"exception_rate"`
	AverageVaR    float64 `json:"average_var"`
	AverageES     float64 `json:"average_es"`
	AverageRisk   float64 `json:"average_risk"`
	// Residual is the mean of (loss − ES)/ES on exception days.
	Residual *float64 `json:"es_residual"`
	// SpectralZ is the mean of the assets' own z-scores. They are not independent, so their days are not pooled.
	SpectralZ float64 `json:"spectral_z"`

	residuals float64 // summed over the exceptions with a positive ES
	positive  float64 // the number of those
	breach    float64 // Σ Γ(F(loss)), for the spectral test
}

// add counts one asset's day. The averages are sums until finish.
func (p *Pooled) add(loss float64, f figures) {
	p.AverageVaR += f.VaR
	p.AverageES += f.ES
	p.AverageRisk += f.risk
	if !backtest.IsException(loss, f.VaR) {
		return
	}
	p.Exceptions++
	if f.ES > 0 {
		p.residuals += loss/f.ES - 1
		p.positive++
	}
}

func (p *Pooled) finish(m measure.Measure, assets, days int) {
	n := float64(assets * days)
	p.ExceptionRate = float64(p.Exceptions) / n
	p.Residual = finite(p.residuals / p.positive)
	p.AverageVaR /= n
	p.AverageES /= n
	p.AverageRisk /= n
	p.SpectralZ = spectral.Score(m, p.breach/n, days) // z is linear in the mean breach, so this is the mean z
}

// figures are the VaR, the ES and the chosen measure of one forecast.
type figures struct {
	Tail
	risk float64
}

// atLeast returns the greater of each figure.
func (f figures) atLeast(other figures) figures {
	return figures{Tail: Tail{VaR: max(f.VaR, other.VaR), ES: max(f.ES, other.ES)}, risk: max(f.risk, other.risk)}
}
