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

// EstimationPlot is also the picture of risk --estimation.
var EstimationPlot = Plot{
	Name:    "estimation",
	About:   "how far VaR and ES stray from the truth, over many simulated samples of each size",
	Asks:    Asks{study.AskEstimation},
	Command: command.Call{Name: command.Risk, With: command.Estimation, Under: command.Historical},
	Share:   6,
	MadeUp:  true,
	Build:   estimationPanel,
}

// estimator is VaR or ES, as the estimation plot draws it.
type estimator struct {
	name  string
	style theme.Style
	of    func(study.AtSize) study.Estimates
	truth *float64
}

func estimators(e study.Estimation) (valueAtRisk, shortfall estimator) {
	valueAtRisk = estimator{name: "VaR", style: theme.VaR, of: func(s study.AtSize) study.Estimates { return s.VaR }}
	shortfall = estimator{name: "ES", style: theme.Measure, of: func(s study.AtSize) study.Estimates { return s.ES }}
	if e.Truth != nil {
		valueAtRisk.truth = &e.Truth.VaR
		shortfall.truth = e.Truth.ES
	}
	return valueAtRisk, shortfall
}

func estimationPanel(c *Context) (Panel, error) {
	e, err := c.Estimation()
	if err != nil {
		return Panel{}, err
	}
	finding := EstimationFinding(c, e)
	e = withATail(e, c.Alpha)
	valueAtRisk, shortfall := estimators(e)
	y := shortfall.cover(valueAtRisk.cover(c.Units().Axis(""), e), e)
	return Panel{
		Title:   fmt.Sprintf("9 in 10 estimates at %s, and ◆ this sample's", tabular.Level(c.Alpha)),
		Chart:   chart.Beside{Left: valueAtRisk.plot(c, e, y), Right: shortfall.plot(c, e, y)},
		Finding: finding,
	}, nil
}

// withATail leaves out the sizes that are too small to hold one loss beyond α, where VaR and ES are both
// just the worst draw. It keeps the scenario's own, and a tenfold range.
func withATail(e study.Estimation, alpha float64) study.Estimation {
	const rounding = 1e-9
	largest := e.Sizes[len(e.Sizes)-1].Size
	first := slices.IndexFunc(e.Sizes, func(s study.AtSize) bool {
		return float64(s.Size)*(1-alpha) >= 1-rounding || 10*s.Size >= largest
	})
	first = min(first, e.Nearest)
	e.Sizes = e.Sizes[first:]
	e.Nearest -= first
	return e
}

// cover leaves out the scenario's own sample, so that a new draw moves no axis.
func (est estimator) cover(y chart.Axis, e study.Estimation) chart.Axis {
	for _, s := range e.Sizes {
		y = y.Cover([]float64{est.of(s).Low, est.of(s).High})
	}
	if est.truth != nil {
		y = y.Cover([]float64{*est.truth})
	}
	return y
}

func (est estimator) plot(c *Context, e study.Estimation, y chart.Axis) *chart.Plot {
	places := column(e.Sizes, func(s study.AtSize) float64 { return math.Log10(float64(s.Size)) })
	plot := &chart.Plot{X: drawsAxis(places), Y: y}
	plot.Add(chart.Series{
		Label: est.name, Kind: chart.Area, Style: est.style, X: places, Traced: true,
		Base: column(e.Sizes, func(s study.AtSize) float64 { return est.of(s).Low }),
		Y:    column(e.Sizes, func(s study.AtSize) float64 { return est.of(s).High }),
	})
	if est.truth != nil {
		levels := slices.Repeat([]float64{*est.truth}, len(places))
		plot.Add(truthLine("true "+c.Units().Amount(*est.truth), places, levels))
	}
	own := mark("", '◆', theme.Bold, places[e.Nearest], *est.of(e.Sizes[e.Nearest]).Own)
	own.Loose = true
	plot.Add(own)
	return plot
}

// drawsAxis runs over the logarithms of some ascending sample sizes.
func drawsAxis(places []float64) chart.Axis {
	ticks := func(int) []chart.Tick {
		return []chart.Tick{{At: 1, Label: "10"}, {At: 2, Label: "100"}, {At: 3, Label: "1k"}, {At: 4, Label: "10k"}}
	}
	return chart.Axis{Title: "size", Min: places[0], Max: places[len(places)-1], Fixed: true, Ticks: ticks}
}

// EstimationFinding gives the spread at the scenario's size.
func EstimationFinding(c *Context, e study.Estimation) string {
	at := e.Sizes[e.Nearest]
	amount := c.Units().Amount
	finding := fmt.Sprintf("From %s, 9 in 10 samples give VaR %s to %s, and ES %s to %s.",
		tabular.Counting(at.Size, "draw"),
		amount(at.VaR.Low), amount(at.VaR.High), amount(at.ES.Low), amount(at.ES.High))
	switch {
	case e.Truth == nil:
		return finding + " The truth is not known."
	case e.Truth.ES == nil:
		return finding + " The true ES is infinite."
	}
	return finding
}
