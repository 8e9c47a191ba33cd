package view

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// HoldingsNotes returns what must be said of a holdings file beside any figure, while its weights are in force.
func HoldingsNotes(set *data.Set, s study.Scenario) []string {
	if set == nil || !set.Holdings.Describes(s) {
		return nil
	}
	return set.Holdings.Notes
}

// fates are what can become of a position, those that need a look first.
var fates = []string{"left out", "cash, for lack of prices", "cash", "matched"}

func fateOf(p data.Position) int {
	switch {
	case p.Asset != "":
		return slices.Index(fates, "matched")
	case p.As != "cash":
		return slices.Index(fates, "left out")
	case p.Unpriced:
		return slices.Index(fates, "cash, for lack of prices")
	}
	return slices.Index(fates, "cash")
}

// HoldingsSummary returns a line for each fate that some position has, with their number and their share.
func HoldingsSummary(h *data.Holdings) (lines []string) {
	for fate, name := range slices.Backward(fates) {
		count, share, isKnown := 0, 0.0, true
		for _, p := range h.Positions {
			if fateOf(p) != fate {
				continue
			}
			count++
			isKnown = isKnown && p.Share != nil
			share += *cmp.Or(p.Share, new(0.0))
		}
		worth := "of unknown value"
		if isKnown {
			worth = tabular.Rate(share)
		}
		if count > 0 {
			lines = append(lines, fmt.Sprintf("%s: %s, %s", name, tabular.Counting(count, "holding"), worth))
		}
	}
	return lines
}

// HoldingsDecisions returns how a holdings file was read, and what it comes to.
func HoldingsDecisions(h *data.Holdings, s study.Scenario) []chart.Span {
	lines := decisionsOf(h.File)
	if !h.Describes(s) {
		lines[0].Text += ", whose weights have been changed since"
	}
	for _, line := range HoldingsSummary(h) {
		lines = append(lines, chart.Span{Text: line})
	}
	if h.Value > 0 {
		line := "value: " + tabular.Hundredths(h.Value)
		if h.Value == s.Notional {
			line += " (the notional)"
		}
		lines = append(lines, chart.Span{Text: line})
	}
	return lines
}

// Positions returns a row for each holding: first what was left out, then cash, and the largest first.
func Positions(positions []data.Position) *chart.Table {
	positions = slices.Clone(positions)
	slices.SortStableFunc(positions, func(a, b data.Position) int {
		return cmp.Or(cmp.Compare(fateOf(a), fateOf(b)), cmp.Compare(math.Abs(b.Amount), math.Abs(a.Amount)))
	})
	style := func(p data.Position) theme.Style {
		if p.Unpriced {
			return theme.Warning
		}
		return theme.Plain
	}
	t := tabular.Of(positions)
	t.Text("holding", func(p data.Position) string { return p.Name })
	t.Text("read as", func(p data.Position) string { return cmp.Or(p.Asset, fates[fateOf(p)]) }).Styled(style)
	t.Maybe("share", tabular.Rate, func(p data.Position) *float64 { return p.Share })
	return t.Chart()
}
