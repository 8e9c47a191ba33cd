package view

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var sizePlot = Plot{
	Name:    sizeName,
	About:   "the risk as one position grows or shrinks, and its best hedge",
	Asks:    Asks{study.AskSizing},
	Command: command.Call{Name: command.Positions},
	Share:   2,
	Build:   sizePanel,
}

// sizedAsset returns the asset under the cursor, or else the one selected in the sidebar, or else the largest part.
// That is the baseline's if there is one, so that both curves are of one asset.
func sizedAsset(c *Context) (string, error) {
	scope, err := c.Scope()
	if err != nil {
		return "", err
	}
	for _, name := range []string{c.State.Item, c.State.Asset} {
		if slices.Contains(c.Names(), name) || slices.Contains(scope.Weights.Names, name) {
			return name, nil
		}
	}
	if asset := assetOfGroup(c); asset != "" {
		return asset, nil
	}
	if c.Baseline != nil {
		if asset, err := largestPart(c.With(*c.Baseline)); err == nil && slices.Contains(c.Names(), asset) {
			return asset, nil
		}
	}
	return largestPart(c.Query)
}

func largestPart(q study.Query) (string, error) {
	r, err := q.Risk("historical")
	if err != nil {
		return "", err
	}
	return r.Contributions.Names[byFalling(r.Contributions.Values)[0]], nil
}

// assetOfGroup returns the first member of the group under the cursor, if it is on one.
func assetOfGroup(c *Context) string {
	if c.State.Fold == Unfolded || c.State.Item == "" {
		return ""
	}
	p, err := c.Positions()
	if err != nil {
		return ""
	}
	rows, _ := foldedRows(c, p) // the table says why there are none
	for _, row := range rows {
		if row.item == c.State.Item {
			return row.asset
		}
	}
	return ""
}

// pinnedWeight returns an asset's weight in the baseline, as a list that is empty if there is none.
func pinnedWeight(c *Context, asset string) []float64 {
	if c.Baseline == nil {
		return nil
	}
	scope, err := c.With(*c.Baseline).Scope()
	if err != nil {
		return nil
	}
	if i := slices.Index(scope.Weights.Names, asset); i >= 0 {
		return scope.Weights.Values[i : i+1]
	}
	return []float64{0}
}

func sizePanel(c *Context) (Panel, error) {
	asset, err := sizedAsset(c)
	if err != nil {
		return Panel{}, err
	}
	pinned := pinnedWeight(c, asset)
	s, err := c.Sizing(asset, pinned...)
	if err != nil {
		return Panel{}, err
	}
	plot := &chart.Plot{X: c.weightUnits().Axis(c.weightTitle()), Y: c.Units().Axis(c.title()), Series: sizeBand(s)}
	plot.X.Min, plot.X.Max = s.Curve[0].Weight, s.Curve[len(s.Curve)-1].Weight
	plot.X.Fixed = true
	plot.Y.Room = 0.15
	markSizes(c, plot, s, pinned)
	return Panel{
		Title:   fmt.Sprintf("Historical %s against the size of %s", c.title(), asset),
		Chart:   plot,
		Finding: sizeFinding(c, asset, s),
	}, nil
}

func (c *Context) weightTitle() string {
	if len(c.Benchmark) > 0 {
		return "active weight"
	}
	return "weight"
}

// sizeBand is the range within δ, whose two halves meet along the risk itself. With no range that is a line.
func sizeBand(s study.Sizing) []chart.Series {
	weights := column(s.Curve, func(at study.Size) float64 { return at.Weight })
	risks := column(s.Curve, func(at study.Size) float64 { return at.Risk })
	lowers := column(s.Curve, func(at study.Size) float64 { return at.Lower })
	uppers := column(s.Curve, func(at study.Size) float64 { return at.Upper })
	if slices.Equal(lowers, uppers) {
		return []chart.Series{{Kind: chart.Line, Style: theme.Measure, X: weights, Y: risks}}
	}
	return []chart.Series{
		{Label: "best in δ", Kind: chart.Area, Style: theme.Best, X: weights, Base: lowers, Y: risks,
			Traced: true},
		{Label: "worst in δ", Kind: chart.Area, Style: theme.Worst, X: weights, Base: risks, Y: uppers},
	}
}

// markSizes rules off today's weight and the best hedge, which are one line where they meet.
func markSizes(c *Context, plot *chart.Plot, s study.Sizing, pinned []float64) {
	weight := WeightFormat(c)
	put := func(glyph rune, label string, style theme.Style, at study.Size) {
		plot.Add(mark("", glyph, style|theme.Bold, at.Weight, at.Risk))
		rule := chart.Rule{Vertical: true, At: at.Weight, Label: label + " " + weight(at.Weight), Style: style}
		plot.Rules = append(plot.Rules, rule)
	}
	if pinned != nil && pinned[0] != s.Today.Weight {
		plot.Flags = []chart.Flag{{At: pinned[0], Label: "pinned", Style: theme.Baseline}}
	}
	if s.Best != nil && weight(s.Best.Weight) == weight(s.Today.Weight) {
		put('◆', "hedged at", theme.Good, s.Today)
		return
	}
	if s.Best != nil {
		put('◆', "hedge", theme.Good, *s.Best)
	}
	put('●', "now", theme.Accent, s.Today)
}

func sizeFinding(c *Context, asset string, s study.Sizing) string {
	u := c.Units()
	weight := WeightFormat(c)
	today := fmt.Sprintf("With %s at %s the %s is %s.",
		asset, weight(s.Today.Weight), c.title(), u.Amount(s.Today.Risk))
	var finding string
	switch {
	case !s.Coherent:
		finding = today + " It is not coherent, so it has no best hedge; ES has."
	case s.Best == nil:
		finding = today + " It falls without end, so there is no best hedge."
	case weight(s.Best.Weight) == weight(s.Today.Weight):
		finding = today + " That is its best hedge."
	default:
		finding = fmt.Sprintf("%s at %s%s would cut the %s from %s to %s (worst %s).",
			asset, weight(s.Best.Weight), c.tradeWorth(s.Best.Weight-s.Today.Weight), c.title(),
			u.Amount(s.Today.Risk), u.Amount(s.Best.Risk), u.Amount(s.Best.Upper))
	}
	if s.Best != nil && !c.Printed && weight(s.Best.Weight) != weight(s.Today.Weight) {
		finding += " B takes it."
	}
	if r, err := c.Risk("historical"); err == nil && s.Observations < r.Observations {
		finding += fmt.Sprintf(" That is on the %s %s that it shares with the portfolio.",
			tabular.Whole(s.Observations), c.stretches())
	}
	return finding
}

// tradeWorth puts a change of weight as money, in brackets, if there is a notional.
func (c *Context) tradeWorth(change float64) string {
	switch {
	case !c.hasNotional():
		return ""
	case change < 0:
		return " (sell " + c.worth(math.Abs(change)) + ")"
	}
	return " (buy " + c.worth(change) + ")"
}
