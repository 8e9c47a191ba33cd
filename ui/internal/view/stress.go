package view

import (
	"errors"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// The colours of what a shock costs in the assets that it hits, and in those that it spreads to.
const (
	directStyle = theme.VaR
	spreadStyle = theme.Measure
)

// ofTheOdds are the settings that bear only on how often a loss comes, which some plots do not show.
var ofTheOdds = []string{
	"alpha", "measure", "delta", "epsilon", "expert", "coverage", "concentration", "draws", "seed",
}

func stressView() View {
	return View{
		Name:    "Stress",
		About:   "what a shock, a past crisis or a broken limit would do",
		Asks:    Asks{study.AskSpread, study.AskReverse, study.AskDrawdown},
		Leading: []string{"what-if", "replay", "limit", "correlation", "delta", "horizon"},
		Head:    stressHead,
		Plots: []Plot{
			ShockPlot,
			crisesPlot,
			replayPlot,
			reversePlot,
			drawdownPlot,
			horizonPlot,
		},
		Actions: []Action{
			{Label: ", .", Help: "other case", Keys: []Key{on(otherCase(-1), ","), on(otherCase(1), ".")}},
		},
		Click: clickCrisis,
	}
}

// stressHead has a figure for each test. One that fails is left out, and its own plot says why.
func stressHead(c *Context) (Head, error) {
	d, err := c.Drawdown()
	if err != nil {
		return Head{}, err
	}
	head := Head{Finding: DrawdownFinding(c, d), Notes: d.Notes}
	cost := c.CostUnits()
	first := []Figure{caption("no shock to show")}
	s, err := c.Spread()
	switch {
	case errors.Is(err, study.ErrPending):
		return Head{}, err
	case err == nil:
		first = []Figure{
			caption("if " + c.shockName(s) + c.overHorizon() + byDefault(s.Default)),
			figureIn(cost, "direct", "direct loss", s.Direct, directStyle).brief("direct"),
			figureIn(cost, "spread", "once it spreads", s.Loss, spreadStyle).brief("spread"),
		}
		head.Notes = s.Notes
	}
	var second []Figure
	if r, err := c.Reverse(); err == nil {
		label := "limit " + c.Units().Rough(r.Limit) + " at"
		sigmas := Figure{Key: "sigmas", Label: label, Value: r.Sigmas, Format: inSigmas, Style: theme.Warning}
		if r.Default {
			sigmas.Label = "example " + label
		}
		second = append(second, sigmas)
	}
	second = append(second, figureIn(cost, "drawdown", "max drawdown", d.Max, theme.Measure).brief("drawdown"))
	head.Lines = [][]Figure{first, second}
	return head, nil
}

func inSigmas(v float64) string { return tabular.Tenths(v) + "σ" }

func (f Figure) brief(label string) Figure {
	f.Brief = label
	return f
}

func (c *Context) overHorizon() string {
	if c.Horizon == 1 {
		return ""
	}
	return " in " + tabular.Counting(c.Horizon, c.period())
}

// otherCase steps whatever the plot in view is about.
func otherCase(by int) func(*Context) error {
	return func(c *Context) error {
		switch stressView().Plots[c.State.Plot].Name {
		case ShockPlot.Name:
			return shockOtherAsset(c, by)
		case reversePlot.Name:
			return stepping("limit", by)(c)
		case horizonPlot.Name:
			return stepping("horizon", by)(c)
		case drawdownPlot.Name:
			return NextEpisode(c)
		}
		if !c.isDated() {
			return errUndated
		}
		return stepping("replay", by)(c)
	}
}

// shockOtherAsset gives the first shock to the next held asset, or the one before, in place of all.
func shockOtherAsset(c *Context, by int) error {
	s, err := c.Spread()
	if err != nil {
		return err
	}
	held := s.Returns.Names
	next := 0
	if now := slices.Index(held, s.Given.Names[0]); now >= 0 {
		next = (now + by + len(held)) % len(held)
	}
	c.WhatIf = []study.Amount{{Asset: held[next], Value: s.Given.Values[0]}}
	return nil
}
