package layout

import (
	"math"

	"riskscope/data/internal/frame"
)

// form is how a column holds a series. Of a running total and its steps, a later form is the better to read.
type form int

const (
	asTotal form = iota + 1
	asPrice
	asCumulativeReturn
	asAmounts
	asReturns
)

// accumulation is one way in which steps make a running total.
type accumulation struct {
	steps, total form
	// step returns the step from one total to the next.
	step func(before, after float64) float64
	// units are what a step may be multiplied by: 100 for percent, −1 for losses.
	units []float64
}

var fractionOrPercent = []float64{1, 100}

var accumulations = []accumulation{
	{steps: asReturns, total: asPrice, units: fractionOrPercent, step: growth},
	{
		steps: asReturns, total: asPrice, units: fractionOrPercent,
		step: func(before, after float64) float64 { return math.Log(after / before) },
	},
	{
		steps: asAmounts, total: asTotal, units: []float64{1, -1, 100},
		step: func(before, after float64) float64 { return after - before },
	},
	{
		steps: asReturns, total: asCumulativeReturn, units: fractionOrPercent,
		step: func(before, after float64) float64 { return growth(1+before, 1+after) },
	},
	{
		steps: asReturns, total: asCumulativeReturn, units: fractionOrPercent,
		step: func(before, after float64) float64 { return growth(100+before, 100+after) },
	},
}

func growth(before, after float64) float64 { return after/before - 1 }

// link says that one column follows from another. Both are places in a list of labels.
type link struct {
	from, to         int
	fromForm, toForm form
}

// links finds each column that is another's running total. A cumulative return may
// also follow from a price, but two prices are never linked, however alike they move.
func links(s *survey, labels []frame.Label) (found []link) {
	if s.sample().Values == nil {
		return nil
	}
	var all, cumulative []int
	for i, label := range labels {
		all = append(all, i)
		if isRunningTotal(s, label) {
			cumulative = append(cumulative, i)
		}
	}
	for from, source := range labels {
		values := s.valuesOf(source)
		isPrice := !erratic(values)
		targets := all
		if isPrice {
			values = returnsOf(values)
			targets = cumulative
		}
		size := meanSize(values)
		for _, to := range targets {
			a, ok := accumulationOf(values, size, s.valuesOf(labels[to]))
			switch {
			case !ok || from == to:
			case !isPrice:
				found = append(found, link{from: from, to: to, fromForm: a.steps, toForm: a.total})
			case a.total != asPrice:
				found = append(found, link{from: from, to: to, fromForm: asPrice, toForm: asCumulativeReturn})
			}
		}
	}
	return found
}

// accumulationOf returns the first way in which steps of a mean size make the totals.
func accumulationOf(steps []float64, size float64, totals []float64) (accumulation, bool) {
	for _, a := range accumulations {
		for _, unit := range a.units {
			if a.explains(steps, size, totals, unit) {
				return a, true
			}
		}
	}
	return accumulation{}, false
}

// explains allows for rounding, and on a few rows for a deposit or a dividend.
func (a accumulation) explains(steps []float64, size float64, totals []float64, unit float64) bool {
	const fewest, rounding, most = 5, 0.05, 0.8
	var agree votes
	for k := 1; k < len(steps); k++ {
		step := unit * a.step(totals[k-1], totals[k])
		atPeak := totals[k] == 0 // a drawdown stays at 0 whatever the gain
		if math.IsNaN(step+steps[k]) || step == 0 && steps[k] == 0 || atPeak {
			continue
		}
		agree.add(math.Abs(step-steps[k]) <= rounding*size)
		if hopeless := agree.all > 2*fewest && agree.share() < 0.5; hopeless {
			return false
		}
	}
	return agree.all >= fewest && agree.share() >= most
}

// erratic reports values that change by a good part of their size from row to row, as steps do and prices do not.
func erratic(values []float64) bool {
	const goodPart = 0.3
	return meanSize(changesOf(values)) > goodPart*meanSize(values)
}

func changesOf(values []float64) []float64 {
	changes := make([]float64, len(values))
	for k := 1; k < len(values); k++ {
		changes[k] = values[k] - values[k-1]
	}
	return changes
}

func returnsOf(prices []float64) []float64 {
	returns := make([]float64, len(prices))
	for k := 1; k < len(prices); k++ {
		returns[k] = growth(prices[k-1], prices[k])
	}
	return returns
}

// meanSize is the mean |value| of those that are finite.
func meanSize(values []float64) float64 {
	sum, count := 0.0, 0
	for _, v := range values {
		if size := math.Abs(v); size < math.MaxFloat64 {
			sum += size
			count++
		}
	}
	return sum / float64(max(1, count))
}
