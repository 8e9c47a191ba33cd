package study

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
	"riskscope/model/portfolio"
	"riskscope/model/transport"
)

// Aggregate is the chosen measure under different dependence between the held
// assets, each keeping its own distribution.
type Aggregate struct {
	Scope
	Alpha       float64 `json:"alpha"`
	Measure     string  `json:"measure"`
	Best        float64 `json:"best"`
	Observed    float64 `json:"observed"`
	Comonotonic float64 `json:"comonotonic"`
	Worst       float64 `json:"worst"`
	// Benefit is what diversification saves: Comonotonic − Observed.
	Benefit float64 `json:"benefit"`
}

// Aggregate returns the risk between the best and the worst dependence.
func (q Query) Aggregate() (Aggregate, error) {
	m, err := q.measure()
	if err != nil {
		return Aggregate{}, err
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return Aggregate{}, err
	}
	ends, err := q.rearranged(h, m)
	a := Aggregate{
		Scope: q.scope(h), Alpha: q.Alpha, Measure: q.Measure.String(),
		Observed: measure.Of(m, h.Sample), Comonotonic: measure.Of(m, q.comonotonic(h)),
	}
	a.Best = min(ends[0], a.Observed)
	a.Worst = max(ends[1], a.Observed, a.Comonotonic)
	a.Benefit = a.Comonotonic - a.Observed
	return a, err
}

// rearranged returns the least and the greatest risk that the rearrangement algorithm finds.
func (q Query) rearranged(h *holding, m measure.Measure) ([2]float64, error) {
	const mostAtOnce = 8000 // losses
	rearrange := func(q Query, progress func(float64)) ([2]float64, error) {
		positions := slices.Clone(q.margins(h.ledger))
		for i := range positions {
			positions[i] = transport.Barycenter(positions[i:i+1], h.Weights[i:i+1])
		}
		best, worst, err := portfolio.Dependence(q.ctx, positions, m, q.Seed, progress)
		return [2]float64{best, worst}, err
	}
	heavy := len(h.Names)*len(h.Losses) > mostAtOnce
	return slow(q, cache.Job{Step: rearrangingStep, On: h, Title: "rearranging", Heavy: heavy}, rearrange)
}

// WorstDays traces the portfolio's worst days to each held asset.
type WorstDays struct {
	Days    int           `json:"days"`
	Margins []dist.Sample `json:"-"`
	// Losses holds each asset's losses on those days, and InOwnTail how many of
	// them are among as many worst days of its own position.
	Losses    [][]float64 `json:"-"`
	InOwnTail Named[int]  `json:"in_own_tail"`
	// Shared is the mean of InOwnTail.
	Shared float64 `json:"-"`
	// Together is each position's mean loss on those days, which add up to the
	// portfolio's. Alone is its mean loss on as many worst days of its own.
	Together []float64 `json:"-"`
	Alone    []float64 `json:"-"`
}

// WorstDays takes the 50 worst days, or a fifth of a short history.
func (q Query) WorstDays() (WorstDays, error) {
	const mostDays = 50
	h, err := q.holding(q.Horizon)
	if err != nil {
		return WorstDays{}, err
	}
	n := len(h.Losses)
	w := WorstDays{Days: max(1, min(mostDays, n/5)), Margins: q.margins(h.ledger)}
	days := ranking(h.Losses)[n-w.Days:]
	for i, column := range h.Columns {
		losses := numeric.Pick(column, days)
		tail, count := ownTail(w.Margins[i], h.Weights[i], losses)
		w.Losses = append(w.Losses, losses)
		w.InOwnTail.add(h.Names[i], count)
		w.Shared += float64(count) / float64(len(h.Columns))
		w.Together = append(w.Together, h.Weights[i]*stat.Mean(losses, nil))
		w.Alone = append(w.Alone, h.Weights[i]*stat.Mean(tail, nil))
	}
	return w, nil
}

// ownTail returns the end of an asset's margin that hurts a position, as long
// as the given losses, and how many of those lie in it.
func ownTail(margin dist.Sample, weight float64, losses []float64) (tail []float64, count int) {
	tail = margin[len(margin)-len(losses):]
	if weight < 0 {
		tail = margin[:len(losses)]
	}
	for _, loss := range losses {
		if weight != 0 && loss >= tail[0] && loss <= tail[len(tail)-1] {
			count++
		}
	}
	return tail, count
}
