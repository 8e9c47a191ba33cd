package book

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/parallel"
	"riskscope/model/series"
)

// survey finds what Cautions reports of each asset.
func (u *Universe) survey() {
	u.ruinous = make([]bool, len(u.Names))
	parallel.Each(len(u.Names), func(k int) {
		bounded := u.holdsPrices(k) && u.stretch == nil // a price cannot lose more than itself
		if !u.Money && !u.log && !bounded && len(u.Own[k]) > 0 {
			u.ruinous[k] = floats.Max(u.Own[k]) > 1
		}
	})
}

// Cautions returns the notes on the units and periods of some assets' losses.
func (u *Universe) Cautions(assets []int) []string {
	return slices.Concat(u.periodNote(assets), u.ruinNote(assets), u.logNote(assets))
}

func (u *Universe) namesWhere(assets []int, holds func(asset int) bool) (names []string) {
	for _, k := range assets {
		if holds(k) {
			names = append(names, u.Names[k])
		}
	}
	return names
}

func (u *Universe) periodNote(assets []int) []string {
	const mostNamed = 3
	if u.periods == nil {
		return nil
	}
	var periods, groups []string
	for _, k := range assets {
		period := u.periods[k]
		if period == "" || slices.Contains(periods, period) {
			continue
		}
		periods = append(periods, period)
		names := u.namesWhere(assets, func(other int) bool { return u.periods[other] == period })
		groups = append(groups, fmt.Sprintf("each %s for %s", period, series.List(names, mostNamed)))
	}
	if len(periods) < 2 {
		return nil
	}
	return []string{"The periods differ: there is a value " + strings.Join(groups, "; ") + ". " +
		"Their own risks and distances do not compare, and a portfolio has only their common dates; " +
		"choose one period with --assets."}
}

func (u *Universe) ruinNote(assets []int) []string {
	names := u.namesWhere(assets, func(k int) bool { return u.ruinous[k] })
	if names == nil {
		return nil
	}
	remedy := "if the values are percent, amounts or levels, set --input"
	if u.stretch != nil {
		remedy = "lower --volatility, or check --input"
	}
	return []string{fmt.Sprintf("Returns below −100%%, which is more than an asset can lose, are in %s; %s.",
		series.List(names, NamesInNote), remedy)}
}

// logNote says how returns in a file are taken, wherever log returns come into it.
func (u *Universe) logNote(assets []int) []string {
	if u.Money {
		return nil
	}
	names := u.namesWhere(assets, func(k int) bool { return !u.holdsPrices(k) && u.Series(k).Log != u.log })
	if names == nil {
		return nil
	}
	list := series.List(names, NamesInNote)
	if u.log {
		return []string{"The returns of " + list + " are taken to be log returns; " +
			"if they are simple, set --returns simple."}
	}
	return []string{"The log returns of " + list + " are made simple; --returns log keeps them as they are."}
}
