package study

import (
	"math"
	"slices"
	"strconv"

	"riskscope/model/internal/cache"
	"riskscope/model/internal/stress"
)

var (
	chanceStep = cache.NewStep("")

	// stressReads is what the history under a stress reads, and chanceReads what a Chance does.
	stressReads = horizonReads.Without("shock")
	chanceReads = stressReads.And(measureReads, ballReads.Without("reference mean-range sd-range shock"))
)

// Chance is how often a loss of at least some size comes, over the horizon.
type Chance struct {
	// Loss is that size, in the units of the history.
	Loss float64 `json:"-"`
	// Count is how many of the history's Observations lost so much, and Observed is their share.
	Count        int     `json:"count"`
	Observations int     `json:"observations"`
	Observed     float64 `json:"observed"`
	// Worst is the greatest probability among the distributions within δ of the history.
	Worst float64 `json:"worst"`
}

// ofHistory returns the query whose reference is the history itself, with no added day.
func (q Query) ofHistory() Query {
	q.Shock = nil
	q.Reference = empirical
	q.MeanRange = nil
	q.SDRange = nil
	return q
}

// chance needs a query that is ofHistory.
func (q Query) chance(h *holding, loss float64) (Chance, error) {
	below, _ := slices.BinarySearch(h.Sample, loss)
	c := Chance{Loss: loss, Count: len(h.Sample) - below, Observations: len(h.Sample)}
	c.Observed = float64(c.Count) / float64(c.Observations)
	b, err := q.ball()
	if err != nil {
		return c, err
	}
	job := cache.Job{Step: chanceStep, On: b.centre, Given: []float64{b.epsilon, loss}}
	c.Worst = sure(q, job, func() float64 { return stress.WorstChance(b.centre.prepared, b.epsilon, loss, c.Observed) })
	return c, nil
}

// roundFigure keeps one significant digit, so that a default holds still while the weights move a little.
func roundFigure(v float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', 0, 64), 64) // it reads what was written
	return rounded
}

// figureLadder holds the round figures that an amount of money, or a limit, steps through.
var figureLadder = decades(-6, 15, 1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9)

// simpleLoss turns an asset's loss into the share of its value that goes, if it is a log loss.
func (u *universe) simpleLoss(asset int, loss float64) float64 {
	const mostGain = 50 // keeps prices that were misread as log returns finite
	if u.growth(asset) == stress.Logged {
		return 0 - math.Expm1(min(-loss, mostGain))
	}
	return loss
}

func (u *universe) growth(asset int) stress.Growth {
	switch {
	case u.Money:
		return stress.Summed
	case u.Compounds(asset):
		return stress.Simple
	}
	return stress.Logged
}
