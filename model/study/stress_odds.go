package study

import (
	"math"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/measure"
)

// AskOdds is the Question of Odds.
var AskOdds = Question{reads: chanceReads}

var oddsStep = cache.NewStep("")

// Odds is the loss that comes once in so many periods: the VaR at 1 − 1/OneIn.
type Odds struct {
	OneIn float64
	// Observed is the history's, which stays at its worst loss beyond its own length. Worst is the
	// greatest within δ of it, and Normal that of a normal distribution with its mean and sd.
	Observed, Worst, Normal float64
}

// Odds returns those from 1 in 3 to 1 in 10,000, against which a stress can be read.
func (q Query) Odds() ([]Odds, error) {
	const (
		perDecade   = 6
		first, last = 3, 4 * perDecade
	)
	b, err := q.ofHistory().ball()
	if err != nil {
		return nil, err
	}
	r := b.centre.prepared
	return sure(q, cache.Job{Step: oddsStep, On: b.centre, Given: b.epsilon}, func() []Odds {
		odds := make([]Odds, last-first+1)
		inBatches(len(odds), func(p *bounds.Problem, k int) {
			oneIn := math.Pow(10, float64(first+k)/perDecade)
			level := 1 - 1/oneIn
			p.Reset(r, measure.ValueAtRisk{Alpha: level})
			odds[k] = Odds{
				OneIn:    oneIn,
				Observed: p.Value,
				Worst:    p.Bound(bounds.Upper, b.epsilon).Value,
				Normal:   r.Mean + r.SD*dist.Score(level),
			}
		})
		return odds
	}), nil
}
