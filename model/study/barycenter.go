package study

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/parallel"
	"riskscope/model/series"
	"riskscope/model/transport"
)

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
	gross := floats.Norm(h.Weights, 1)
	for _, w := range h.Weights {
		b.Mixed.Scales = append(b.Mixed.Scales, math.Copysign(gross, w))
		b.Mixed.Weights = append(b.Mixed.Weights, math.Abs(w)/gross)
	}
	b.Barycenter, b.Portfolio = tailOf(b.InStep, q.Alpha), tailOf(h.Sample, q.Alpha)
	b.Mixture = Tail{VaR: b.Mixed.Quantile(q.Alpha), ES: b.Mixed.Shortfall(q.Alpha)}
	return b, nil
}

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

// Gaussian is the portfolio's loss under a multivariate normal.
type Gaussian struct {
	PortfolioMean float64 `json:"portfolio_mean"`
	PortfolioSD   float64 `json:"portfolio_sd"`
	Tail
}

// Period is one stretch of the history.
type Period struct {
	From         string  `json:"from"`
	To           string  `json:"to"`
	Observations int     `json:"observations"`
	Trust        float64 `json:"trust"`
	Gaussian
}

// moments are those of a period, with divisor n.
type moments struct {
	mean       []float64
	covariance *mat.SymDense
}

func momentsOf(columns [][]float64, from, to int) moments {
	n := len(columns)
	m, centred := moments{make([]float64, n), mat.NewSymDense(n, nil)}, mat.NewDense(n, to-from, nil)
	for i, column := range columns {
		m.mean[i], _ = dist.Moments(column[from:to])
		centred.SetRow(i, column[from:to])
		floats.AddConst(-m.mean[i], centred.RawRowView(i))
	}
	m.covariance.SymOuterK(1/float64(to-from), centred)
	return m
}

func (m moments) of(weights []float64, alpha float64) Gaussian {
	w := mat.NewVecDense(len(weights), weights)
	d := dist.Normal{Mean: floats.Dot(m.mean, weights), SD: math.Sqrt(max(0, mat.Inner(w, m.covariance, w)))}
	return Gaussian{PortfolioMean: d.Mean, PortfolioSD: d.SD, Tail: tailOf(d, alpha)}
}

// periodEdges returns the first day of each period, and the end of the last.
func (q Query) periodEdges(h *holding) []int {
	if q.Splits == nil {
		return []int{0, len(h.Losses) / 2, len(h.Losses)}
	}
	edges := []int{0}
	for _, split := range q.Splits {
		day, _ := slices.BinarySearch(h.Dates, split)
		edges = append(edges, day)
	}
	return append(edges, len(h.Losses))
}

// movedSplits returns the dates that open the later periods, each moved by so
// many sixtieths of the history, or nil if there are no dates.
func (q Query) movedSplits(by int) (splits []series.Date) {
	const steps = 60
	h, err := q.holding(1)
	if err != nil || h.Dates == nil {
		return nil
	}
	days := by * max(1, len(h.Dates)/steps)
	edges := q.periodEdges(h)
	for _, edge := range edges[1 : len(edges)-1] {
		splits = append(splits, h.Dates[max(0, min(len(h.Dates)-1, edge+days))])
	}
	return splits
}

func (q Query) trust(periods int) ([]float64, error) {
	trust := slices.Clone(q.Trust)
	if trust == nil {
		trust = slices.Repeat([]float64{1}, periods)
	}
	if len(trust) != periods || floats.Sum(trust) == 0 {
		return nil, fmt.Errorf("trust is %v, for %d periods; give a weight for each, not all 0", trust, periods)
	}
	floats.Scale(1/floats.Sum(trust), trust)
	return trust, nil
}

// Barycenter returns the barycenter of the periods under the trust weights.
func (q Query) Barycenter() (Barycenter, error) {
	h, err := q.holding(1)
	if err != nil {
		return Barycenter{}, err
	}
	if q.Splits != nil && h.Dates == nil {
		return Barycenter{}, errors.New("the data has no dates to split at; leave out split, and its halves are used")
	}
	edges, n := q.periodEdges(h), len(h.Names)
	trust, err := q.trust(len(edges) - 1)
	if err != nil {
		return Barycenter{}, err
	}
	b := Barycenter{Scope: q.scope(h), Alpha: q.Alpha, Names: h.Names, Mean: make([]float64, n)}
	for k := range trust {
		if size := edges[k+1] - edges[k]; size <= n {
			return b, fmt.Errorf("period %d has %d returns, too short for the covariance of %d assets, which needs %d; move the split within %s to %s, or hold fewer", k+1, size, n, n+1, b.When(0), b.When(len(h.Losses)-1))
		}
	}
	parts, err := slow(q, cache.Job{Step: periodsStep, On: h.ledger, Title: "measuring the periods", Heavy: n > 40}, func(q Query, progress func(float64)) ([]moments, error) {
		parts := make([]moments, len(trust))
		return parts, parallel.Steps(q.ctx, len(parts), progress, func(k int) error {
			parts[k] = momentsOf(h.Columns, edges[k], edges[k+1])
			return nil
		})
	})
	if err != nil {
		return b, err
	}
	var covariances []*mat.SymDense
	for k, part := range parts {
		floats.AddScaled(b.Mean, trust[k], part.mean)
		covariances = append(covariances, part.covariance)
		b.Periods = append(b.Periods, Period{
			From: b.When(edges[k]), To: b.When(edges[k+1] - 1), Observations: edges[k+1] - edges[k],
			Trust: trust[k], Gaussian: part.of(h.Weights, q.Alpha),
		})
	}
	covariance, err := slow(q, cache.Job{Step: covarianceStep, On: h.ledger, Title: "finding the barycenter", Heavy: n > 12}, func(q Query, _ func(float64)) (*mat.SymDense, error) {
		return transport.CovarianceBarycenter(q.ctx, covariances, trust)
	})
	if errors.Is(err, transport.ErrSingular) {
		err = fmt.Errorf("%w: a held asset is constant, or a combination of the others; leave it out", err)
	}
	if err != nil {
		return b, err
	}
	for i := range n {
		b.Covariance = append(b.Covariance, mat.Row(nil, i, covariance))
	}
	b.Gaussian = moments{mean: b.Mean, covariance: covariance}.of(h.Weights, q.Alpha)
	if q.Splits == nil {
		b.Notes = append(b.Notes, "No split was given, so the periods are the two halves of the history.")
	}
	return b, nil
}
