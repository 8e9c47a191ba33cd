package forecast

// pairCost is what pairModel.cost returns.
type pairCost struct {
	value    float64
	byA, byB symmetric
}

// pairSet gives the costs of some pairs of series, again and again as a fit moves their models.
type pairSet struct {
	series [][]float64
	pairs  []pair
	costs  []pairCost
	// blocks hold the same pairs for the processor's vector unit. They are nil if it has none that serves.
	blocks []pairBlock
}

func newPairSet(series [][]float64, pairs []pair) *pairSet {
	return &pairSet{series: series, pairs: pairs, costs: make([]pairCost, len(pairs)), blocks: blocksOf(series, pairs)}
}

// evaluate returns each pair's cost under its model, until the next call. All or none must be of a correlation.
func (s *pairSet) evaluate(model func(pair) pairModel) []pairCost {
	for k := range s.blocks {
		from := k * laneCount
		to := min(from+laneCount, len(s.pairs))
		s.blocks[k].evaluate(s.costs[from:to], s.pairs[from:to], model)
	}
	if s.blocks != nil {
		return s.costs
	}
	for k, p := range s.pairs {
		c := &s.costs[k]
		c.value, c.byA, c.byB = model(p).cost(s.series[p.i], s.series[p.j])
	}
	return s.costs
}
