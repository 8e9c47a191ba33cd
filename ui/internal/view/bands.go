package view

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/backtest"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// roomForEveryKey is the width from which the legend and the sentence leave nothing out.
const roomForEveryKey = 72

// zones are the forecasts in each column of the bands, or NaN where there is none.
type zones struct{ places, valueAtRisk, risk, best, worst []float64 }

func (c *Context) zones(t timeline, stops []int) (zones, error) {
	forecast := slices.DeleteFunc(slices.Clone(stops), func(day int) bool { return !t.hasForecast(day) })
	risks, worst, err := c.WorstCases(t.Model, forecast)
	if err != nil {
		return zones{}, err
	}
	none := slices.Repeat([]float64{math.NaN()}, len(stops)-len(forecast))
	z := zones{
		places:      t.middles(),
		valueAtRisk: t.on(stops, t.VaR),
		risk:        slices.Concat(none, risks),
		worst:       slices.Concat(none, worst),
	}
	if c.State.Gains {
		best, err := c.bestCases(t.Model, forecast)
		z.best = slices.Concat(none, best)
		return z, err
	}
	return z, nil
}

// bestCases returns the lower end of the range on some days, or NaN where there is none.
func (c *Context) bestCases(model string, days []int) ([]float64, error) {
	_, ranges, err := c.Ranges(model, days)
	best := slices.Repeat([]float64{math.NaN()}, len(ranges))
	for k, r := range ranges {
		if r != nil {
			best[k] = r.Lower
		}
	}
	return best, err
}

// layers stacks the zones for a measure. Only ES is sure to lie above VaR, so beside any other VaR is a line.
func (z zones) layers(c *Context) []chart.Series {
	zone := func(label string, style theme.Style, from, to []float64) chart.Series {
		return chart.Series{Label: label, Kind: chart.Steps, Style: style, X: z.places, Base: from, Y: to, Loose: true}
	}
	label := "worst in δ"
	if c.measuresVaROrES() {
		label = "worst " + c.Measure.Title() + " in δ"
	}
	worst := zone(label, theme.Worst, z.risk, z.worst)
	worst.Traced = true
	switch c.Measure.Name {
	case "var":
		return []chart.Series{zone("VaR", theme.VaR, nil, z.risk), worst}
	case "es":
		shortfall := zone("ES", theme.Measure, z.valueAtRisk, z.risk)
		return []chart.Series{zone("VaR", theme.VaR, nil, z.valueAtRisk), shortfall, worst}
	}
	line := chart.Series{Label: "VaR", Kind: chart.Line, Style: theme.VaR, X: z.places, Y: z.valueAtRisk, Loose: true}
	return []chart.Series{zone(c.Measure.Title(), theme.Measure, nil, z.risk), worst, line}
}

func (c *Context) measuresVaROrES() bool { return c.Measure.Name == "var" || c.Measure.Name == "es" }

// fit makes an axis hold the losses and nine in ten of the forecasts, with room for the highest and for δ to grow.
// One spike is clipped with a mark sooner than it may flatten all the rest.
func (z zones) fit(axis *chart.Axis, worstLoss float64) {
	const (
		growth              = 1.2 // of the highest forecast, over the next few steps of δ
		tallestSpike        = 2.5 // times the ninth decile
		leastRoom, mostRoom = 0.1, 0.5
	)
	tops := finiteSorted(z.worst)
	if len(tops) == 0 {
		tops = finiteSorted(slices.Concat(z.risk, z.valueAtRisk, []float64{0}))
	}
	usual, highest := tops[len(tops)*9/10], tops[len(tops)-1]
	ceiling := min(growth*highest, tallestSpike*usual)
	axis.Max = max(0, worstLoss, usual, ceiling/(1+mostRoom))
	axis.Room = leastRoom
	if axis.Max > 0 {
		axis.Room = max(leastRoom, ceiling/axis.Max-1)
	}
}

// bandsChart draws the zones, and the days on them.
func bandsChart(c *Context, t timeline, z zones, stops []int) *chart.Plot {
	plot := t.plot(c.Units().Axis("loss"))
	plot.Zone = dayZone
	z.fit(&plot.Y, slices.Max(t.Losses[t.from:t.to]))
	plot.Add(z.layers(c)...)
	dots, exceptions := t.days(stops, c.State.Gains)
	if c.Width < roomForEveryKey {
		dots.Label = ""
	}
	if crowded := c.Baseline != nil || c.State.Gains || !c.measuresVaROrES(); crowded && c.Width < roomForEveryKey {
		exceptions.Label = ""
	}
	if c.Width < roomForEveryKey && c.Simulate != "" {
		exceptions.Label = ""
	}
	plot.Add(dots)
	t.drawTrueVaR(plot, stops)
	plot.Add(exceptions)
	if c.State.Gains {
		plot.Y.Title = "net loss"
		plot.Y.Edge = new(0.0)
		plot.Add(chart.Series{Label: "best", Style: theme.Best, X: z.places, Y: z.best, Loose: true})
	}
	return plot
}

// BandsPlot is also the risk command's picture.
var BandsPlot = Plot{
	Name:    "bands",
	About:   "each day's VaR, ES and worst case as zones, its loss as a dot, and exceptions as ×",
	Asks:    Asks{study.AskBands, study.AskRanges},
	Command: command.Call{Name: command.Backtest, With: command.Series, Under: command.DrawnModels},
	Share:   6,
	Timed:   true,
	Build:   bandsPanel,
}

func bandsPanel(c *Context) (Panel, error) {
	if c.showsDay() && c.State.Plot == 0 && !c.Paired {
		return dayPanel(c)
	}
	t, err := c.timeline(c.BandModel())
	if err != nil {
		return Panel{}, fmt.Errorf("%s: %w", c.BandModel(), err)
	}
	stops := t.stops()
	cursor := c.State.Day - 1
	if t.shows(cursor) {
		stops[t.columnOf(cursor)] = cursor
	}
	z, err := c.zones(t, stops)
	if err != nil {
		return Panel{}, err
	}
	plot := bandsChart(c, t, z, stops)
	panel := Panel{Title: bandsTitle(c, t), Chart: plot, Finding: coverageFinding(c, t.Bands) + doubtFinding(c, t)}
	if t.shows(cursor) {
		place := t.middle(t.columnOf(cursor))
		plot.Rules = append(plot.Rules, chart.Rule{Vertical: true, At: place, Style: theme.Bold})
		if loss := t.Losses[cursor]; loss >= 0 || c.State.Gains {
			plot.Add(mark("", '◆', theme.Bold, place, loss))
		}
		panel.Finding = readOut(c, t, cursor, z.worst[t.columnOf(cursor)])
	}
	return panel, nil
}

var coverageVerdicts = map[backtest.Verdict]string{
	backtest.Holds:       "consistent with",
	backtest.Clustered:   "bunched, but few enough for",
	backtest.TooMany:     "too many for",
	backtest.TooCautious: "too few for",
}

func bandsTitle(c *Context, t timeline) string {
	title := fmt.Sprintf("The %s forecast at %s, ", t.Model, tabular.Level(c.Alpha))
	if c.Horizon > 1 {
		return title + "for 1 " + t.Period + " only"
	}
	return title + t.Period + " by " + t.Period
}

// testedPeriods counts the periods behind a verdict, and says so if the last of them is made up.
func (c *Context) testedPeriods(count int, period string) string {
	if len(c.Shock) > 0 {
		return tabular.Counting(count, period) + " counting the shock"
	}
	return tabular.Counting(count, period)
}

func coverageFinding(c *Context, b study.Bands) string {
	count := tabular.Counting(b.Exceptions, "exception") + " in " + c.testedPeriods(len(b.VaR), b.Period)
	verdict := coverageVerdicts[b.Verdict] + " " + tabular.Level(c.Alpha)
	finding := fmt.Sprintf("%s: %s.", count, verdict)
	if c.Width >= roomForEveryKey {
		finding = fmt.Sprintf("%s, %s expected: %s (%s).",
			count, tabular.Tenths(b.Expected), verdict, tabular.PValue(b.KupiecP))
	}
	if strings.HasPrefix(b.Model, "barycenter") {
		finding += " A barycenter gives no credit for diversification."
	}
	return finding
}

// doubtFinding says what δ does to the model's next figure, if that is known.
func doubtFinding(c *Context, t timeline) string {
	next, err := c.Risk(t.Model)
	if err != nil || next.Range == nil || c.Horizon > 1 {
		return ""
	}
	return fmt.Sprintf(" A shape off by δ gives %s up to %s.", c.Measure.Title(), c.Units().Rough(next.Upper))
}

// readOut gives the figures of the day under the cursor.
func readOut(c *Context, t timeline, day int, worst float64) string {
	u := c.Units()
	text := fmt.Sprintf("%s: loss %s", t.When(day), u.Amount(t.Losses[day]))
	if !t.hasForecast(day) {
		return text + ", within the first window, so with no forecast."
	}
	text += fmt.Sprintf(", VaR %s, ES %s", u.Amount(t.VaR[day-t.Window]), u.Amount(t.ES[day-t.Window]))
	if !math.IsNaN(worst) {
		text += fmt.Sprintf(", worst %s %s", c.Measure.Title(), u.Amount(worst))
	}
	if t.isException(day) {
		return text + ": an exception."
	}
	return text + "."
}
