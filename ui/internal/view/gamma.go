package view

import (
	"math"
	"unicode/utf8"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// spectrumAxis runs over the upper half of the levels, and further where the measure weighs others.
func spectrumAxis(s study.Spectrum) chart.Axis {
	const noticeable = 0.05 // of the weight
	from, to := 0.5, 0.9995
	if jumps := s.Measure.Jumps(); len(jumps) > 0 {
		first, last := jumps[0], jumps[len(jumps)-1]
		from = min(from, first/2+min(0.25, first/2))
		to = max(to, (1+last)/2)
	} else if s.Measure.Cumulative(0.5) > noticeable {
		from = 0.01
	}
	return levelAxis("level u", from, to)
}

// GammaPlot is also the spectrum command's picture.
var GammaPlot = Plot{
	Name:    "gamma",
	About:   "the measure's weights, over the losses that they weigh",
	Asks:    Asks{study.AskSpectrum},
	Command: command.Call{Name: command.Spectrum},
	Share:   5,
	Build:   gammaPanel,
}

// gammaPanel draws the weights above the losses at the same levels, so that each stands over what it weighs.
func gammaPanel(c *Context) (Panel, error) {
	s, err := c.Spectrum()
	if err != nil {
		return Panel{}, err
	}
	r, err := c.Risk("historical")
	if err != nil {
		return Panel{}, err
	}
	x := spectrumAxis(s)
	levels, places := levelsOn(x, 4*c.Width)
	weights := column(levels, s.Measure.Spectrum)
	if weighsOneLevel(s) {
		weights = column(places, func(place float64) float64 { return spikeAt(x, c.Width, dist.Score(c.Alpha), place) })
	}
	title := "The spectrum: " + c.Measure.Family().Formula
	if utf8.RuneCountInString(title) > c.Width {
		title = "The weight that " + c.Measure.Title() + " gives each loss"
	}
	return Panel{Title: title, Chart: chart.Stack{
		Top:    weightsPlot(c, s, x, places, weights),
		Bottom: weighedPlot(c, s, x, places, weights, column(levels, r.Distribution.Quantile)),
		Share:  0.42,
	}}, nil
}

// spikeAt stands for a point mass: it is 1 within a little over one column around the place, and else 0.
func spikeAt(x chart.Axis, width int, at, place float64) float64 {
	if math.Abs(place-at) < 0.75*(x.Max-x.Min)/float64(max(1, width-chart.Gutter)) {
		return 1
	}
	return 0
}

func weightsPlot(c *Context, s study.Spectrum, x chart.Axis, places, weights []float64) *chart.Plot {
	plot := &chart.Plot{X: x, Y: chart.Axis{Title: "weight γ(u)", FromZero: true, Room: 0.1}, SharesX: true}
	plot.Add(chart.Series{Kind: chart.Steps, Style: theme.Measure, X: places, Y: weights, Traced: true})
	if weighsOneLevel(s) {
		plot.Y.Title = "weight, all of it at α"
	}
	for _, l := range c.Measure.Mix {
		rule := chart.Rule{Vertical: true, At: dist.Score(l.Alpha), Label: tabular.Percent(l.Weight), Style: theme.Dim}
		plot.Rules = append(plot.Rules, rule)
	}
	return plot
}

// weighedPlot is the quantile function, lit where the measure counts a loss for more than the mean does.
func weighedPlot(c *Context, s study.Spectrum, x chart.Axis, places, weights, losses []float64) *chart.Plot {
	lit := make([]float64, len(losses))
	for k, loss := range losses {
		lit[k] = math.NaN()
		if weights[k] >= 1 {
			lit[k] = loss
		}
	}
	u := c.Units()
	plot := &chart.Plot{X: x, Y: u.Axis("loss")}
	plot.Y.FromZero = true
	plot.Add(
		chart.Series{Label: "counts for less", Kind: chart.Steps, Style: theme.Shade, X: places, Y: losses},
		chart.Series{Label: "for more", Kind: chart.Steps, Style: theme.Measure, X: places, Y: lit},
	)
	plot.Rules = []chart.Rule{{At: s.Risk, Label: c.Measure.Title() + " " + u.Amount(s.Risk), Style: theme.Measure}}
	return plot
}
