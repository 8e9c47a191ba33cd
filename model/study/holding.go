package study

import (
	"riskscope/model/dist"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/transport"
)

var (
	bookStep        = cache.NewStep("shock")
	holdingStep     = cache.NewStep("")
	marginsStep     = cache.NewStep("")
	comonotonicStep = cache.NewStep("")

	// dailyReads is what holding(1) reads, and horizonReads what holding(q.Horizon) does.
	dailyReads   = allocationReads.And(correlatedStep.Reads)
	horizonReads = dailyReads.With("horizon")
)

// ledger is the second layer: some assets on their common dates. It goes by
// which assets are held, so moving a weight aligns and sorts nothing.
type ledger struct {
	cache.Layer
	*book.Book
	universe *universe
}

// holding is the third layer: a portfolio on a ledger.
type holding struct {
	cache.Layer
	*ledger
	book.Holding
}

// holding returns the portfolio's losses over so many periods, less any benchmark's.
func (q Query) holding(horizon int) (*holding, error) {
	e, err := q.exposure()
	if err != nil {
		return nil, err
	}
	return q.holdingOf(e.universe, e.held(), horizon)
}

func (q Query) holdingOf(u *universe, a book.Allocation, horizon int) (*holding, error) {
	l, err := q.ledger(u, a.Assets, horizon)
	if err != nil {
		return nil, err
	}
	return q.holdingOn(l, a.Weights), nil
}

func (q Query) holdingOn(l *ledger, weights []float64) *holding {
	hold := func() *holding { return &holding{ledger: l, Holding: l.Hold(weights)} }
	return sure(q, cache.Job{Step: holdingStep, On: l, Given: weights}, hold)
}

func (q Query) ledger(u *universe, assets []int, horizon int) (*ledger, error) {
	if q.Correlation > 0 {
		return q.correlatedLedger(assets, horizon)
	}
	type shape struct {
		assets  []int
		horizon int
	}
	job := cache.Job{Step: bookStep, On: u, Given: shape{assets: assets, horizon: horizon}}
	return kept(q, job, func() (*ledger, error) {
		b, err := u.NewBook(assets, q.Shock, horizon)
		if err == nil && q.Simulate != "" {
			b.Period = "draw"
		}
		return &ledger{Book: b, universe: u}, err
	})
}

// margins returns the distribution of each asset in a ledger.
func (q Query) margins(l *ledger) []dist.Sample {
	if l.SharesColumns {
		return q.samples(l.universe, l.Assets)
	}
	return sure(q, cache.Job{Step: marginsStep, On: l}, func() []dist.Sample { return book.SortEach(l.Columns) })
}

// comonotonic returns the portfolio's distribution if all its positions lost together,
// which is their barycenter: Q(u) = Σ wᵢ·Qᵢ(u), with Qᵢ(1 − u) for a short.
func (q Query) comonotonic(h *holding) dist.Sample {
	return sure(q, cache.Job{Step: comonotonicStep, On: h}, func() dist.Sample {
		return transport.Barycenter(q.margins(h.ledger), h.Weights)
	})
}
