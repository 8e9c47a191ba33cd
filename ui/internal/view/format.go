package view

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Units returns the units of the scenario's losses.
func (c *Context) Units() tabular.Units {
	switch {
	case c.typed:
		return tabular.Money(1) // plain numbers, as they were typed
	case c.costsLogLosses():
		return tabular.LogMoney(c.Notional)
	case c.hasNotional():
		return tabular.Money(c.Notional)
	}
	return c.dataUnits()
}

func (c *Context) hasNotional() bool    { return c.Notional > 0 && !c.typed && !c.Money() }
func (c *Context) costsLogLosses() bool { return c.LogReturns && c.hasNotional() }

// UnitNotes says how the losses in the answers to some questions become money, where that is not plain.
func (c *Context) UnitNotes(asks Asks) (notes []string) {
	if c.costsLogLosses() {
		notes = append(notes, "A log loss l costs 1 − e^(−l) of the notional; axes and distances stay in logs. "+
			"A portfolio's is the weighted sum of its assets', which overstates large moves, so for exact money "+
			"use simple returns.")
	}
	if c.hasNotional() && asks.areOfEachAsset() {
		notes = append(notes, "Money is for the whole notional in each asset, whatever its weight.")
	}
	return notes
}

// Outcome says that something loses so much, or gains it.
func (c *Context) Outcome(loss float64) string {
	cost, u := c.Units().Simple(loss)
	if cost < 0 {
		return "gains " + u.Amount(-cost)
	}
	return "loses " + u.Amount(cost)
}

// spread writes a distance or a standard deviation.
func (c *Context) spread(size float64) string { return c.Units().Spreads().Amount(size) }

// Excess writes by how much one loss is above another.
func (c *Context) Excess(higher, lower float64) string {
	gap, u := c.Units().Between(higher, lower)
	return u.Amount(gap)
}

// dataUnits returns the units of the data itself, whatever the notional.
func (c *Context) dataUnits() tabular.Units {
	if c.Money() {
		return tabular.Money(1)
	}
	return tabular.Percentages()
}

func percentAxis(title string) chart.Axis { return tabular.Percentages().Axis(title) }

// title names the chosen measure, with its horizon if that is not one period.
func (c *Context) title() string { return c.span() + c.Measure.Title() }

func (c *Context) span() string {
	if scope, err := c.Scope(); c.Horizon > 1 && err == nil && !c.typed {
		return fmt.Sprintf("%d-%s ", c.Horizon, scope.Period)
	}
	return ""
}

// titleAt is title with the confidence, if the measure has one.
func (c *Context) titleAt() string {
	if c.Measure.Family().UsesAlpha {
		return c.title() + " at " + tabular.Level(c.Alpha)
	}
	return c.title()
}

// levelAxis runs over quantile levels, spaced by their normal scores so that the
// tails get room. Values on it are dist.Score of the level.
func levelAxis(title string, from, to float64) chart.Axis {
	const ticksForUpperHalf = 7
	ticks := func(most int) (ticks []chart.Tick) {
		levels := []float64{0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999}
		onlyTail, onlyUpperHalf := from >= 0.9, from >= 0.5
		if onlyTail || onlyUpperHalf && most >= ticksForUpperHalf {
			levels = []float64{0.5, 0.75, 0.9, 0.95, 0.975, 0.99, 0.995, 0.999}
		}
		for _, u := range levels {
			ticks = append(ticks, chart.Tick{At: dist.Score(u), Label: tabular.Level(u)})
		}
		return ticks
	}
	return chart.Axis{Title: title, Min: dist.Score(from), Max: dist.Score(to), Fixed: true, Ticks: ticks}
}

// levelsOn returns n levels spread evenly along a level axis, and their places.
func levelsOn(axis chart.Axis, n int) (levels, places []float64) {
	places = floats.Span(make([]float64, max(2, n)), axis.Min, axis.Max)
	return column(places, dist.Phi), places
}

// column returns one number of each item.
func column[V any](items []V, get func(V) float64) []float64 {
	values := make([]float64, len(items))
	for i, item := range items {
		values[i] = get(item)
	}
	return values
}

func mark(label string, glyph rune, style theme.Style, x, y float64) chart.Series {
	return chart.Series{Label: label, Kind: chart.Marks, Glyph: glyph, Style: style, X: []float64{x}, Y: []float64{y}}
}

// byFalling returns the indices of the values from the greatest down, ties in order.
func byFalling(values []float64) []int {
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(values[b], values[a]) })
	return order
}

// box returns the least value, the quartiles and the greatest.
func box(s dist.Sample) []float64 {
	return []float64{s[0], s.Quantile(0.25), s.Quantile(0.5), s.Quantile(0.75), s[len(s)-1]}
}
