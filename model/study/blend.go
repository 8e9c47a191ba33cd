package study

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
)

// AskBlend is the Question of Blend.
var AskBlend = Question{reads: horizonReads.With("alpha")}

// Blend sets three ways to combine the held assets side by side.
type Blend struct {
	// Barycenter averages their quantiles, Mixture draws one of them at random,
	// and Portfolio is what they did together.
	Barycenter Tail `json:"barycenter"`
	Mixture    Tail `json:"mixture"`
	Portfolio  Tail `json:"portfolio"`

	InStep, Observed dist.Sample  `json:"-"`
	Mixed            dist.Mixture `json:"-"`
}

// Blend returns the held assets' barycenter, their mixture and the portfolio.
func (q Query) Blend() (Blend, error) {
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Blend{}, err
	}
	b := Blend{InStep: q.comonotonic(h), Observed: h.Sample, Mixed: dist.Mixture{Parts: q.margins(h.ledger)}}
	// The mixture puts the whole gross weight in one asset, drawn by the size of its position.
	gross := floats.Norm(h.Weights, 1)
	if gross == 0 {
		return Blend{}, errors.New("the portfolio is its benchmark, so it has no positions to combine; change a weight")
	}
	for _, w := range h.Weights {
		b.Mixed.Scales = append(b.Mixed.Scales, math.Copysign(gross, w))
		b.Mixed.Weights = append(b.Mixed.Weights, math.Abs(w)/gross)
	}
	b.Barycenter = tailOf(b.InStep, q.Alpha)
	b.Portfolio = tailOf(h.Sample, q.Alpha)
	b.Mixture = Tail{VaR: b.Mixed.Quantile(q.Alpha), ES: b.Mixed.Shortfall(q.Alpha)}
	return b, nil
}
