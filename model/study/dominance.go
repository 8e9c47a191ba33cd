package study

import (
	"errors"

	"riskscope/model/dist"
	"riskscope/model/internal/cache"
	"riskscope/model/internal/numeric"
	"riskscope/model/transport"
)

// AskDominance is the Question of Dominance.
var AskDominance = Question{reads: universeReads}

var dominanceStep = cache.NewStep("")

// Ranked is one asset in the order of mean loss, which is the only order in which each could dominate the last.
type Ranked struct {
	Name   string
	Sample dist.Sample
	Mean   float64
	// W1 and MeanGap are from the asset before, and are equal if this one Dominates it: its loss
	// is at least as large at every level. The first asset has none of the three.
	W1, MeanGap float64
	Dominates   bool
}

// Dominance returns the assets from the least mean loss up, each on its own history.
// Of more than six it takes six, evenly spread over that order.
func (q Query) Dominance() ([]Ranked, error) {
	const most = 6
	u, err := q.universe()
	if err != nil {
		return nil, err
	}
	assets, _ := u.Priced()
	if len(assets) < 2 {
		return nil, errors.New("an order needs two assets; open a file with more, or simulate several")
	}
	if err := u.CheckFaults(assets); err != nil {
		return nil, err
	}
	samples := q.samples(u, assets)
	return sure(q, cache.Job{Step: dominanceStep, On: u}, func() []Ranked {
		means := make([]float64, len(samples))
		for i, s := range samples {
			means[i] = s.Integral(0, 1)
		}
		order := ranking(means)
		names := numeric.Pick(u.Names, assets)
		ranked := make([]Ranked, min(most, len(order)))
		for k := range ranked {
			i := order[k*(len(order)-1)/(len(ranked)-1)]
			ranked[k] = Ranked{Name: names[i], Sample: samples[i], Mean: means[i]}
			if k > 0 {
				ranked[k].compareWith(ranked[k-1])
			}
		}
		return ranked
	}), nil
}

func (r *Ranked) compareWith(before Ranked) {
	r.W1 = transport.Distance(r.Sample, before.Sample, 1)
	r.MeanGap = r.Mean - before.Mean
	r.Dominates = r.W1 == 0 || transport.Dominance(r.Sample, before.Sample) > 0
}
