package view

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
)

// CostUnits are the units of losses that are simple ones even under log returns.
func (c *Context) CostUnits() tabular.Units {
	_, u := c.Units().Simple(0)
	return u
}

// Move writes an asset's return, with its sign.
func (c *Context) Move(change float64) string {
	text := tabular.Share(change)
	if c.Money() {
		text = c.dataUnits().Amount(change)
	}
	if change > 0 {
		return "+" + text
	}
	return text
}

const againstTheBenchmark = " against the benchmark"

// costs says that something loses so much, or gains it.
func (c *Context) costs(loss float64) string {
	against := ""
	if len(c.Benchmark) > 0 {
		against = againstTheBenchmark
	}
	if loss < 0 {
		return "gains " + c.CostUnits().Amount(-loss) + against
	}
	return "loses " + c.CostUnits().Amount(loss) + against
}

// shockName says which assets move, and by how much.
func (c *Context) shockName(s study.Spread) string {
	const mostNamed = 2
	given := s.Given
	if len(given.Names) > mostNamed && slices.Min(given.Values) == slices.Max(given.Values) {
		return tabular.Counting(len(given.Names), "asset") + " " + c.Move(given.Values[0])
	}
	moves := make([]string, len(given.Names))
	for i, name := range given.Names {
		moves[i] = name + " " + c.Move(given.Values[i])
	}
	return series.List(moves, mostNamed)
}

// byDefault marks a case that the user did not choose.
func byDefault(isDefault bool) string {
	if isDefault {
		return " (example)"
	}
	return ""
}

// oneIn writes a probability as odds, to two digits.
func oneIn(p float64) string {
	const rarest, commonest = 1e-9, 0.5
	switch {
	case p < rarest:
		return "under 1 in 1bn"
	case p > commonest:
		return tabular.Percent(p)
	}
	unit := math.Pow10(max(0, int(math.Log10(1/p))-1))
	odds := math.Round(1/p/unit) * unit
	if odds >= 1e6 {
		return "1 in " + tabular.Money(1).Rough(odds)
	}
	return "1 in " + tabular.Count(odds)
}

// howOften says how often a loss came, and how often it could within δ.
func (c *Context) howOften(chance study.Chance) string {
	periods := tabular.Whole(chance.Observations) + " " + c.span() + c.stretches()
	seen := fmt.Sprintf("%s of %s lost as much", tabular.Whole(chance.Count), periods)
	if chance.Count == 0 {
		seen = "None of " + periods + " lost as much"
	}
	if chance.Worst == 0 {
		return seen + "."
	}
	return fmt.Sprintf("%s; shapes within %s give up to %s.", seen, RadiusName(c.Scenario), oneIn(chance.Worst))
}

// ShockFinding says what a shock costs, and how often so much is lost.
func ShockFinding(c *Context, s study.Spread) string {
	finding := c.shockName(s) + c.overHorizon() + byDefault(s.Default) + " " + c.costs(s.Direct)
	if s.Loss != s.Direct {
		spread := c.costs(s.Loss)
		if (s.Loss < 0) == (s.Direct < 0) {
			_, spread, _ = strings.Cut(spread, " ") // the verb is the same
		}
		finding += " directly, and " + strings.TrimSuffix(spread, againstTheBenchmark) + " once it spreads"
	}
	if s.Loss <= 0 {
		return finding + "."
	}
	return finding + ". " + c.howOften(s.Chance)
}

// ReverseFinding says how unlikely it is that the limit breaks.
func ReverseFinding(c *Context, r study.Reverse) string {
	return fmt.Sprintf("Losing %s%s is a move of %sσ: %s if losses were normal. %s", c.Units().Amount(r.Limit),
		byDefault(r.Default), tabular.Tenths(r.Sigmas), oneIn(r.Normal), c.howOften(r.Chance))
}

// ReplayFinding says what some dates cost, when that was made good, and which assets were not there.
func ReplayFinding(c *Context, r study.Replayed) string {
	const mostNamed = 3
	dates := r.From + " to " + r.To
	if r.Name != "" {
		dates = r.Name + byDefault(r.Default) + ", " + dates + ","
	}
	finding := dates + " " + c.costs(r.Loss)
	switch {
	case r.Recovery == nil:
		finding += ", not made good by the end of the data"
	case *r.Recovery > 0:
		finding += ", made good " + tabular.Counting(*r.Recovery, c.period()) + " later"
	}
	if len(r.Missing) > 0 {
		finding += ". Flat for lack of data: " + series.List(r.Missing, mostNamed)
	}
	return finding + "."
}

// DrawdownFinding dates the deepest fall, and says where the portfolio stands now.
func DrawdownFinding(c *Context, d study.Drawdown) string {
	if d.Max == 0 {
		return "The portfolio never fell below an earlier peak."
	}
	u := c.CostUnits()
	end := "not yet made good"
	if d.Recovered != "" {
		end = "made good on " + d.Recovered
	}
	now := "It ends " + u.Amount(d.Current) + " below its peak."
	if d.Current == 0 {
		now = "It ends at a peak."
	}
	return fmt.Sprintf("The deepest drawdown is %s, from %s to %s, %s. %s", u.Amount(d.Max), d.Peak, d.Trough, end, now)
}
