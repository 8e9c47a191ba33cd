package study

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/internal/cache"
	"riskscope/model/transport"
)

// AskBarycenter is the Question of Barycenter.
var AskBarycenter = Question{reads: horizonReads.And(covarianceStep.Reads).With("alpha")}

var covarianceStep = &cache.Step{Reads: periodsStep.Reads.With("trust")}

// Barycenter is the normal distribution of the held assets' losses that lies
// between those of several periods, with the portfolio's risk under it.
type Barycenter struct {
	Scope
	Alpha      float64     `json:"alpha"`
	Names      []string    `json:"names"`
	Mean       []float64   `json:"mean"`
	Covariance [][]float64 `json:"covariance"`
	Gaussian
	Periods []Period `json:"periods"`
}

// Period is one stretch of the history.
type Period struct {
	From         string  `json:"from"`
	To           string  `json:"to"`
	Observations int     `json:"observations"`
	Trust        float64 `json:"trust"`
	Gaussian
}

// Barycenter returns the barycenter of the periods under the trust weights.
func (q Query) Barycenter() (Barycenter, error) {
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Barycenter{}, err
	}
	if q.Splits != nil && h.Dates == nil {
		return Barycenter{}, errors.New("the data has no dates to split at; leave out split, and its halves are used")
	}
	edges := q.periodEdges(h)
	trust, err := q.trust(len(edges) - 1)
	if err != nil {
		return Barycenter{}, err
	}
	b := Barycenter{Scope: q.scope(h), Alpha: q.Alpha, Names: h.Names, Mean: make([]float64, len(h.Names))}
	parts, err := q.periodMoments(h, edges)
	if err != nil {
		return b, err
	}
	for k, part := range parts {
		floats.AddScaled(b.Mean, trust[k], part.mean)
		b.Periods = append(b.Periods, Period{
			From:         b.When(edges[k]),
			To:           b.When(edges[k+1] - 1),
			Observations: edges[k+1] - edges[k],
			Trust:        trust[k],
			Gaussian:     part.of(h.Weights, q.Alpha),
		})
	}
	covariance, err := q.covarianceBetween(h.ledger, parts, trust)
	if err != nil {
		return b, err
	}
	for i := range h.Names {
		b.Covariance = append(b.Covariance, mat.Row(nil, i, covariance))
	}
	b.Gaussian = moments{mean: b.Mean, covariance: covariance}.of(h.Weights, q.Alpha)
	if q.Splits == nil {
		b.Notes = append(b.Notes, "No split was given, so the periods are the two halves of the history.")
	}
	return b, nil
}

// covarianceBetween returns the barycenter of the periods' covariances, S = Σ λᵢ (S^½ Sᵢ S^½)^½.
func (q Query) covarianceBetween(l *ledger, parts []moments, trust []float64) (*mat.SymDense, error) {
	const mostAtOnce = 12 // assets
	var covariances []*mat.SymDense
	for _, part := range parts {
		covariances = append(covariances, part.covariance)
	}
	job := cache.Job{Step: covarianceStep, On: l, Title: "finding the barycenter", Heavy: len(l.Names) > mostAtOnce}
	covariance, err := slow(q, job, func(q Query, _ func(float64)) (*mat.SymDense, error) {
		return transport.CovarianceBarycenter(q.ctx, covariances, trust)
	})
	if errors.Is(err, transport.ErrSingular) && q.Correlation == 1 {
		return nil, fmt.Errorf("%w: at a correlation of 1 the assets are one; lower it", err)
	}
	if errors.Is(err, transport.ErrSingular) {
		return nil, fmt.Errorf("%w: a held asset is constant, or a combination of the others; leave it out", err)
	}
	return covariance, err
}
