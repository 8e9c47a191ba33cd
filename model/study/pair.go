package study

import "riskscope/model/internal/numeric"

var pairReads = allocationReads.With("pair")

// pair returns the two assets to compare.
func (q Query) pair() (*universe, []int, error) {
	e, err := q.exposure()
	if err != nil {
		return nil, nil, err
	}
	assets, err := e.universe.Pair(q.Pair, e.pairable())
	return e.universe, assets, err
}

// pairNames returns the two assets to compare, or nil if there are not two.
func (q Query) pairNames() []string {
	u, assets, err := q.pair()
	if err != nil {
		return nil
	}
	return numeric.Pick(u.Names, assets)
}

// pairLedger returns the pair's one-period losses on their common dates.
func (q Query) pairLedger() (*ledger, error) {
	u, assets, err := q.pair()
	if err != nil {
		return nil, err
	}
	return q.ledger(u, assets, 1)
}
