package study

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"riskscope/model/internal/book"
	"riskscope/model/internal/orders"
)

// Trade is a change of some positions against cash, and what it does to the risk of the history.
type Trade struct {
	// Scenario is the one that holds the new weights.
	Scenario      Scenario
	Legs          []Leg
	Before, After Risk
}

// Leg is one asset's part in a trade.
type Leg struct {
	Asset string
	// From and To are the user's own weights, whatever the benchmark.
	From, To float64
	// Marginal is the slope of the risk in its weight before the trade.
	Marginal float64
}

// Trade carries out what is typed: "sell 200k A", "A +5%" for five points of weight, "A to 10%", "sell half A",
// "close A", or "hedge A" for its best hedge. Commas part several orders. No other weight moves.
func (q Query) Trade(text string) (Trade, error) {
	u, _, err := q.allocation()
	if err != nil {
		return Trade{}, err
	}
	list, err := orders.Read(text, func(name string) bool {
		_, err := q.index().Find(name)
		return err == nil || u.IsCash(name)
	})
	if err != nil {
		return Trade{}, err
	}
	var t Trade
	t.Before, err = q.Risk(historical)
	if err != nil {
		return Trade{}, err
	}
	after := q
	for _, order := range list {
		leg, err := after.legOf(order)
		if err != nil {
			return Trade{}, err
		}
		leg.Marginal, err = q.marginalOf(leg.Asset)
		if err != nil {
			return Trade{}, err
		}
		t.Legs = append(t.Legs, leg)
		after = after.With(after.traded(leg))
	}
	t.Scenario = after.Scenario
	t.After, err = after.Risk(historical)
	return t, err
}

func (q Query) marginalOf(asset string) (float64, error) {
	m, err := q.measure()
	if err != nil {
		return 0, err
	}
	l, err := q.lever(asset)
	if err != nil {
		return 0, err
	}
	return l.marginal(m), nil
}

// legOf works out the weights before and after an order.
func (q Query) legOf(order orders.Order) (Leg, error) {
	const largest = 1e7
	u, a, err := q.allocation()
	if err != nil {
		return Leg{}, err
	}
	if u.IsCash(order.Asset) {
		return Leg{}, errors.New("every trade is against cash already; name the asset to buy or sell")
	}
	k, err := u.Locate(order.Asset)
	if err != nil {
		return Leg{}, err
	}
	leg := Leg{Asset: u.Names[k], From: a.WeightOf(k)}
	if slices.Contains(q.Locked, leg.Asset) {
		return leg, fmt.Errorf("%s is locked; unlock it first", leg.Asset)
	}
	change, err := q.changeOf(order, leg)
	leg.To = leg.From + change
	switch {
	case err != nil:
		return leg, err
	case math.Abs(leg.To) > largest:
		return leg, fmt.Errorf("that makes %s over ten million times the portfolio; give a smaller size", leg.Asset)
	case math.Abs(change) < leastTrade:
		return leg, fmt.Errorf("that leaves %s as it is", leg.Asset)
	case change*order.Side < 0:
		return leg, fmt.Errorf("%s has a weight of %s, so that goes the other way; give the change with a sign, as %s",
			leg.Asset, percent(leg.From), leg.Asset+" +5%")
	}
	if math.Abs(leg.To) < leastTrade {
		leg.To = 0
	}
	return leg, nil
}

// leastTrade is a change of weight that is only rounding.
const leastTrade = 1e-9

func (q Query) changeOf(order orders.Order, leg Leg) (float64, error) {
	switch order.Unit {
	case orders.BestHedge:
		return q.changeToHedge(leg.Asset)
	case orders.OfPosition:
		if leg.From == 0 {
			return 0, fmt.Errorf("%s is not held; give an amount, or points of weight as %s +5%%", leg.Asset, leg.Asset)
		}
		if order.Side < 0 && leg.From < 0 {
			return 0, fmt.Errorf("%s is short, so selling adds to it; type cover half %[1]s, or an amount", leg.Asset)
		}
		if order.Side > 0 && leg.From > 0 && order.Size > -1 { // such as buying half as much again
			return -order.Size * leg.From, nil
		}
		return order.Size * leg.From, nil
	}
	weight, err := q.asWeight(order)
	if order.IsTarget {
		return weight - leg.From, err
	}
	return weight, err
}

// asWeight turns an order's size into weight.
func (q Query) asWeight(order orders.Order) (float64, error) {
	isPlain := order.Unit == orders.Bare
	switch {
	case order.Unit == orders.Points:
		return order.Size, nil
	case q.Money() && !isPlain:
		return 0, errors.New("the data is profit and loss, so a position has no value to trade; " +
			"give a share of it, as \"sell half A\", or a multiple, as \"A +0.5\"")
	case q.Money(), isPlain && q.RawWeights && q.Notional == 0, isPlain && order.Size == 0:
		return order.Size, nil
	case isPlain && math.Abs(order.Size) <= 1:
		return 0, fmt.Errorf("%s could be money or weight; write a weight in percent, as %s",
			number(math.Abs(order.Size)), percent(math.Abs(order.Size)))
	case q.Notional == 0:
		return 0, errors.New("give points of weight, as 5%; money needs the portfolio's value, in --notional")
	}
	return order.Size / q.Notional, nil
}

func (q Query) changeToHedge(asset string) (float64, error) {
	m, err := q.measure()
	if err != nil {
		return 0, err
	}
	if !m.Coherent() {
		return 0, fmt.Errorf("%s is not coherent, so it has no best hedge; choose ES with --measure", q.Measure.Title())
	}
	l, err := q.lever(asset)
	if err != nil {
		return 0, err
	}
	best := l.hedge(m).BestWeight
	switch {
	case best == nil:
		return 0, fmt.Errorf("the risk falls without end in %s, so it has no best hedge; type a size", asset)
	case math.Abs(*best-l.weight) < leastTrade:
		return 0, fmt.Errorf("%s is at its best hedge already", asset)
	}
	return *best - l.weight, nil
}

// traded returns the scenario after one leg. Raw weights need no cash to keep their size.
func (q Query) traded(leg Leg) Scenario {
	u, a, _ := q.allocation() // it gave the leg
	k, _ := u.Locate(leg.Asset)
	s := q.Scenario
	if s.Weights == nil {
		s.RawWeights = s.RawWeights || u.Money // amounts of money start at 1 each
	}
	return s.allocated(u, settled(a.With(k, leg.To), leg.From-leg.To, s.RawWeights))
}

// settled puts the proceeds of a trade into cash.
func settled(a book.Allocation, proceeds float64, raw bool) book.Allocation {
	if raw && !a.ListsCash {
		return a
	}
	return a.WithCash(a.Cash + proceeds)
}
