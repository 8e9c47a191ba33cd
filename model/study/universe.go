package study

import (
	"riskscope/model/dist"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
)

var (
	universeStep = cache.NewStep("assets from to returns volatility fx forecast")
	sortingStep  = cache.NewStep("")

	universeReads = universeStep.Reads.And(drawingStep.Reads)
)

// universe is the first layer: the selected assets, each on its own history.
type universe struct {
	cache.Layer
	*book.Universe
}

func (q Query) universe() (*universe, error) {
	if err := q.checkSpans(); err != nil {
		return nil, err
	}
	job := cache.Job{Step: universeStep}
	if q.Simulate != "" {
		d, err := q.drawn()
		if err != nil {
			return nil, err
		}
		job.On = d
	}
	return kept(q, job, func() (*universe, error) {
		u, err := book.NewUniverse(q.index(), q.values())
		return &universe{Universe: u}, err
	})
}

// samples returns some assets' distributions, each on its own history.
func (q Query) samples(u *universe, assets []int) []dist.Sample {
	all := sure(q, cache.Job{Step: sortingStep, On: u}, func() []dist.Sample { return book.SortEach(u.Own) })
	return numeric.Pick(all, assets)
}

// Names returns the selected assets, or nothing if the scenario does not fit the data.
func (q Query) Names() []string {
	if u, err := q.universe(); err == nil {
		return u.Names
	}
	return nil
}

// Money reports whether figures are amounts, rather than fractions of the portfolio.
func (q Query) Money() bool {
	u, err := q.universe()
	return err != nil || u.Money
}
