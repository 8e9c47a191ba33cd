package extract

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/data/internal/heading"
	"riskscope/model/dist"
	"riskscope/model/series"
)

// guess is a kind of values, with the reason for it.
type guess struct {
	kind series.Kind
	why  string
}

// guessKind decides one kind for a file: from its names, else from whether its
// values are ever negative, else from their size.
func guessKind(columns []column, dates []series.Date, sketches []sketch) (guess, error) {
	byName, named := guessByName(columns)
	if named && byName.kind != series.Percent {
		return byName, nil
	}
	if (named || slices.ContainsFunc(sketches, sketch.signed)) && wander(dates, sketches) {
		return guess{kind: series.Levels, why: "each near the one before, as yields or spreads are"}, nil
	}
	if named {
		return byName, nil
	}
	moving := slices.DeleteFunc(slices.Clone(sketches), sketch.level)
	namedReturns := every(columns, column.namedReturns)
	if !namedReturns {
		if g, err := guessUnsigned(dates, sketches, moving); g.kind != "" || err != nil {
			return g, err
		}
	}
	if len(moving) == 0 {
		moving = sketches[:1]
	}
	return guessBySize(dates, moving, namedReturns)
}

func every[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

func allNamed(columns []column, roles ...heading.Role) bool {
	return every(columns, func(c column) bool { return c.Role.In(roles...) })
}

func guessByName(columns []column) (guess, bool) {
	const named = "the column's name"
	signInName := every(columns, column.namedReturns) && strings.Contains(columns[0].Field, "%")
	switch {
	case allNamed(columns, heading.Loss):
		return guess{kind: series.Losses, why: named}, true
	case allNamed(columns, heading.Profit):
		return guess{kind: series.PnL, why: named}, true
	case signInName || slices.ContainsFunc(columns, column.hasPercentSigns):
		return guess{kind: series.Percent, why: "the % sign"}, true
	case allNamed(columns, heading.Close) && !heading.Of(columns[0].Field).IsValue():
		return guess{kind: series.Prices, why: "the values are those of bars"}, true
	case allNamed(columns, heading.Adjusted, heading.Close, heading.Last):
		return guess{kind: series.Prices, why: named}, true
	}
	return guess{}, false
}

// wander reports dated series that all stay near their last value, and that are
// neither ordinary prices nor all as small as the returns on cash.
func wander(dates []series.Date, sketches []sketch) bool {
	const clearly = 0.85 // an autocorrelation
	isLevel := func(s sketch) bool { return s.persists(clearly) && !(s.level() && s.mean > highestYield) }
	isCash := func(s sketch) bool { return s.cashLike(series.Percent, periodsInYear(dates)) }
	return dates != nil && every(sketches, isLevel) && !every(sketches, isCash)
}

// guessUnsigned recognises prices and losses, and otherwise guesses nothing.
// The moving series are those of all that are no level.
func guessUnsigned(dates []series.Date, all, moving []sketch) (guess, error) {
	neverNegative := every(all, func(s sketch) bool { return s.least >= 0 })
	switch {
	case neverNegative && dates == nil && every(all, sketch.rough):
		return guess{kind: series.Losses, why: "undated, never negative, and each unlike the one before"}, nil
	case len(moving) == 0:
		return guess{kind: series.Prices, why: "positive, and each near the one before"}, nil
	case !neverNegative:
		return guess{}, nil
	case len(moving) < len(all) || all[0].short():
		return guess{kind: series.Prices, why: "never negative"}, nil
	case slices.ContainsFunc(moving, func(s sketch) bool { return s.sd > 0 }):
		return guess{}, errors.New("its values are never negative, yet jump too much for prices; " +
			"set --input to prices, returns, percent, pnl, losses or levels")
	}
	return guess{}, nil
}

// guessBySize tells fractions, percent and money apart. No return is below −100%.
// Around the sd of the wildest fractions lies a band in which it refuses to say.
func guessBySize(dates []series.Date, moving []sketch, namedReturns bool) (guess, error) {
	const (
		wildestPercent = 25 // as an sd
		clearlyBelow   = 0.7
		clearlyAbove   = 1.5
	)
	sds := make([]float64, len(moving))
	least := math.Inf(1)
	for i, s := range moving {
		sds[i] = s.sd
		least = min(least, s.least)
	}
	sd := dist.NewSample(sds).Quantile(0.5)
	wildest := wildestFraction(dates)
	switch {
	case least < -100 || sd > wildestPercent:
		return guess{kind: series.PnL, why: "both signs, and too large for percent returns"}, nil
	case sd < clearlyBelow*wildest, namedReturns && sd < wildest && least >= -1:
		return guess{kind: series.Returns, why: "both signs, and small"}, nil
	case least < -1 || sd > clearlyAbove*wildest:
		return guess{kind: series.Percent, why: "both signs, and too large for fractions"}, nil
	}
	return guess{}, fmt.Errorf("its values, with an sd of %.2g, are either wild returns or calm percent returns; "+
		"set --input to returns or percent, or to levels for a spread", sd)
}

// wildestFraction returns the sd above which fractions would be wilder than any market.
func wildestFraction(dates []series.Date) float64 {
	const daily, longer = 0.15, 0.35
	if dates == nil || series.Spacing(dates) > 3*series.Day {
		return longer
	}
	return daily
}
