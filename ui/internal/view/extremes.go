package view

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/theme"
)

// tailAxis runs over the levels that the measure weighs, and some before them. Its ends move
// only between a few round levels, so it holds still while α does.
func tailAxis(c *Context) chart.Axis {
	from, to := 0.5, 0.9995
	if c.Measure.Family().UsesAlpha {
		switch {
		case c.Alpha > 0.999:
			from, to = 0.9, (1+c.Alpha)/2
		case c.Alpha >= 0.975:
			from = 0.95
		case c.Alpha >= 0.95:
			from = 0.9
		case c.Alpha < 0.6:
			from = min(0.01, c.Alpha/2)
		}
	}
	return levelAxis("level", from, to)
}

// caseName says if a case is only approached.
func caseName(name string, attained bool) string {
	if attained {
		return name
	}
	return name + " (limit)"
}

// quantiles are the reference's and each case's quantile function, along a level axis.
type quantiles struct{ places, reference, best, worst []float64 }

var extremesPlot = Plot{
	Name:    "extremes",
	About:   "the tail of the distributions that give the best and worst case",
	Asks:    Asks{study.AskBounds, study.AskExtremes},
	Ignores: []string{"limit"},
	Command: command.Call{Name: command.Bounds, With: command.Quantiles},
	Share:   1,
	Build:   extremesPanel,
}

func extremesPanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	x := tailAxis(c)
	levels, places := levelsOn(x, 2*c.Width)
	extremes, err := c.Extremes(levels)
	if err != nil {
		return Panel{}, err
	}
	q := quantiles{
		places:    places,
		reference: column(extremes, func(q study.Quantile) float64 { return q.Reference }),
		best:      column(extremes, func(q study.Quantile) float64 { return q.Lower }),
		worst:     column(extremes, func(q study.Quantile) float64 { return q.Upper }),
	}
	u := c.Units()
	tail := &chart.Plot{X: x, Y: u.Axis("loss"), Series: q.tail(b)}
	tail.Y.Room = 0.1
	moves := &chart.Plot{X: x, Y: u.Axis("change in loss"), Series: q.moves()}
	moves.Y.Room = 0.3
	if c.Measure.Family().UsesAlpha {
		tail.Rules = []chart.Rule{{Vertical: true, At: dist.Score(c.Alpha), Label: "α", Style: theme.Bold}}
	}
	return Panel{
		Title: "The tail, and how far each case moves it",
		Chart: chart.Stack{Top: tail, Bottom: moves, Share: 0.66},
		Finding: fmt.Sprintf("Moving the losses by %s in W₂ is enough to take %s from %s to %s.",
			c.spread(math.Sqrt(b.Epsilon)), c.title(), u.Amount(b.Reference), u.Amount(b.Upper)),
	}, nil
}

// tail shades what the best case takes off the reference's losses, and what the worst case adds to them.
func (q quantiles) tail(b study.Bounds) []chart.Series {
	shade := func(label string, style theme.Style, to []float64, further func(a, b float64) float64) chart.Series {
		ends := make([]float64, len(to))
		for k := range ends {
			ends[k] = further(to[k], q.reference[k])
		}
		return chart.Series{
			Label: label, Kind: chart.Area, Style: style, Traced: true,
			X: q.places, Base: q.reference, Y: ends,
		}
	}
	return []chart.Series{
		floorUnder(q.places, q.reference),
		shade(caseName("best takes off", b.LowerAttained), theme.Best, q.best, math.Min),
		shade(caseName("worst adds", b.UpperAttained), theme.Worst, q.worst, math.Max),
	}
}

// moves also shows the small shifts the other way, by which each case keeps the mean and the sd.
func (q quantiles) moves() []chart.Series {
	less := func(to []float64) []float64 { return floats.SubTo(make([]float64, len(to)), to, q.reference) }
	return []chart.Series{
		{Label: "best", Style: theme.Best, X: q.places, Y: less(q.best)},
		{Label: "worst", Style: theme.Worst, X: q.places, Y: less(q.worst)},
	}
}
