package study

import (
	"riskscope/model/internal/boxes"
	"riskscope/model/internal/numeric"
)

// AskTransport is the Question of Transport.
var AskTransport = Question{reads: pairReads.With("order")}

// Transport is the pair's losses as two piles of boxes of equal weight, with two ways to move the first pile
// onto the second.
type Transport struct {
	Names []string
	// From and To are the boxes' places, ascending. Unless they are Exact, each is the mean of a slice of the losses.
	From, To []float64
	Exact    bool
	// InOrder keeps the boxes' order, which is cheapest. NearestFirst always makes the shortest move left.
	InOrder, NearestFirst TransportPlan
}

// TransportPlan sends box k to the place To[Targets[k]]. Its Cost is (mean |move|ᵖ)^(1/p).
type TransportPlan struct {
	Targets []int
	Cost    float64
}

// Transport returns the plans for the pair, each asset on its own history.
func (q Query) Transport() (Transport, error) {
	u, assets, err := q.pair()
	if err != nil {
		return Transport{}, err
	}
	samples := q.samples(u, assets)
	t := Transport{Names: numeric.Pick(u.Names, assets)}
	t.From, t.To, t.Exact = boxes.Cut(samples[0], samples[1])
	priced := func(targets []int) TransportPlan {
		return TransportPlan{Targets: targets, Cost: boxes.Cost(t.From, t.To, targets, q.Order)}
	}
	t.InOrder = priced(boxes.InOrder(len(t.From)))
	t.NearestFirst = priced(boxes.NearestFirst(t.From, t.To))
	return t, nil
}
