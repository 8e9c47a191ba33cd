package study

import (
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
)

var (
	factorStep     = cache.NewStep("")
	correlatedStep = &cache.Step{Reads: bookStep.Reads.With("correlation")}
)

// factor is the layer under a correlated ledger. Moving the slider leaves it as it is.
type factor struct {
	cache.Layer
	*book.Factor
}

// correlatedLedger pulls some assets, held or not, toward the common move of those that are held.
func (q Query) correlatedLedger(assets []int, horizon int) (*ledger, error) {
	e, err := q.exposure()
	if err != nil {
		return nil, err
	}
	u := e.universe
	held := e.held().Assets
	f, err := kept(q, cache.Job{Step: factorStep, On: u, Given: [][]int{assets, held}}, func() (*factor, error) {
		found, err := u.NewFactor(assets, held)
		return &factor{Factor: found}, err
	})
	if err != nil {
		return nil, err
	}
	return kept(q, cache.Job{Step: correlatedStep, On: f, Given: horizon}, func() (*ledger, error) {
		b, err := f.NewBook(u.Universe, q.Correlation, book.Shape{Shock: q.Shock, Horizon: horizon})
		return &ledger{Book: b, universe: u}, err
	})
}
