package view

import (
	"errors"
	"fmt"

	"riskscope/model/dist"
	"riskscope/model/measure"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var widthPlot = Plot{
	Name:     "width",
	About:    "how wide the range is, as a share of the figure, at every confidence (Pesenti)",
	Asks:     Asks{study.AskBounds},
	Command:  command.Call{Name: command.Bounds, With: command.Surface},
	Share:    1,
	Unlisted: true,
	Build:    widthPanel,
}

// The confidences that the plot spans. Beyond them the moment bounds would flatten the rest.
const (
	widthsFrom = 0.9
	widthsTo   = 0.995
)

func widthPanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	rows := c.boundsByLevel(b)
	if len(rows) < 2 {
		return Panel{}, errors.New("a relative width needs a figure above 0 at confidences from 90% up; " +
			"choose another measure or other weights")
	}
	u := c.Units()
	within := column(rows, func(b study.Bounds) float64 { return u.Ratio(b.Upper, b.Lower, b.Reference) })
	moments := column(rows, func(b study.Bounds) float64 { return u.Ratio(b.MomentUpper, b.MomentLower, b.Reference) })
	places := column(rows, func(b study.Bounds) float64 { return dist.Score(b.Alpha) })
	last := len(rows) - 1
	radius := c.heldRadius(b)
	plot := &chart.Plot{
		X: levelAxis("α", rows[0].Alpha, rows[last].Alpha),
		Y: signedAxis(tabular.Percentages(), "width"),
	}
	plot.Add(
		chart.Series{Label: "mean and sd alone", Kind: chart.Area, Style: theme.Shade, X: places, Y: moments},
		chart.Series{
			Label: "within " + radius, Kind: chart.Area, Style: theme.Worst, X: places, Y: within, Traced: true,
		},
	)
	plot.Rules = []chart.Rule{{Vertical: true, At: dist.Score(c.Alpha), Label: "α", Style: theme.Bold}}
	return Panel{
		Title: "Worst less best, as a share of " + c.overAlpha(),
		Chart: plot,
		Finding: fmt.Sprintf("From α = %s to %s the width goes from %s to %s; on the mean and sd alone, from %s to %s.",
			tabular.Level(rows[0].Alpha), tabular.Level(rows[last].Alpha),
			tabular.Share(within[0]), tabular.Share(within[last]),
			tabular.Percent(moments[0]), tabular.Percent(moments[last])),
	}, nil
}

// boundsByLevel asks for the bounds at each confidence that the measure allows and at which its figure is a loss.
// As in the alpha plot, δ is held if it was set, and otherwise ε, and ES stands in for a measure that has no α.
func (c *Context) boundsByLevel(now study.Bounds) (rows []study.Bounds) {
	s := c.rangeAlone()
	if s.Radius == study.ByEvidence {
		s.Radius = study.ByEpsilon
		s.Epsilon = now.Epsilon
	}
	if !s.Measure.Family().UsesAlpha {
		s.Measure = measure.Spec{Name: "es"}
	}
	for _, alpha := range study.Levels() {
		if alpha < widthsFrom || alpha > widthsTo {
			continue
		}
		s.Alpha = alpha
		if b, err := c.With(s).Bounds(); err == nil && b.Reference > 0 {
			rows = append(rows, b)
		}
	}
	return rows
}

// rangeAlone returns the scenario without the settings that only add to a range.
func (c *Context) rangeAlone() study.Scenario {
	s := c.Scenario
	s.Limit = nil
	s.Joint = 0
	return s
}
