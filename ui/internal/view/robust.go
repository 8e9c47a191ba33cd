package view

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/floats/scalar"

	"riskscope/model/portfolio"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func adoptRobustWeights(c *Context) error {
	o, err := c.Optimize()
	if err != nil {
		return err
	}
	c.Scenario = o.Adopt(c.Scenario)
	c.Message = "Adopted the robust weights; u undoes it"
	return nil
}

// RobustWeights returns the robust weights beside the current ones, in the order of the data.
func RobustWeights(c *Context, o study.Optimum) *chart.Table {
	return robustBars(c, o, tabular.Places(len(o.Weights.Names)))
}

// weightsScaleMoney reports that a weight multiplies a column of amounts, and is no share of anything.
func (c *Context) weightsScaleMoney() bool { return c.Money() && (c.RawWeights || c.Weights == nil) }

// WeightFormat writes weights as the sidebar does: as shares, or as multiples of amounts.
func WeightFormat(c *Context) tabular.Format {
	if c.weightsScaleMoney() {
		return func(weight float64) string { return "×" + tabular.Hundredths(weight) }
	}
	return tabular.Share
}

// robustBars fills a table whose rows are places among the assets.
func robustBars(c *Context, o study.Optimum, t *tabular.Table[int]) *chart.Table {
	axis := percentAxis("")
	if c.weightsScaleMoney() {
		axis = chart.Axis{}
	}
	format := WeightFormat(c)
	axis.Room = 0.1
	t.Text("asset", func(i int) string { return o.Weights.Names[i] }).Key("asset")
	t.Number("now", format, func(i int) float64 { return o.Current.Values[i] }).Key("current")
	t.Number("robust", format, func(i int) float64 { return o.Weights.Values[i] }).Key("weight").In(theme.Accent)
	t.Draw(axis, func(i int) chart.Graphic {
		now := chart.Mark{At: o.Current.Values[i], Glyph: '◇', Style: theme.Bold}
		return chart.Graphic{Bar: &o.Weights.Values[i], Style: theme.Accent, Marks: []chart.Mark{now}}
	})
	table := t.Chart()
	table.Key = []chart.Span{{Text: "█ robust  ", Style: theme.Accent}, {Text: "◇ now"}}
	return table
}

// RobustFinding says what the robust weights gain.
func RobustFinding(c *Context, o study.Optimum) string {
	u := c.Units()
	doubt := "δ = " + tabular.Short(o.Delta)
	if o.Joint > 0 {
		doubt = "joint R = " + tabular.Short(o.Joint)
	}
	held := tabular.Counting(countHeld(o.Weights.Values), "asset")
	finding := fmt.Sprintf("At %s, holding %s takes the worst %s from %s to %s, on this history.",
		doubt, held, c.title(), u.Amount(o.CurrentUpper), u.Amount(o.Upper))
	const rounding = 1e-6
	if !scalar.EqualWithinRel(floats.Sum(o.Weights.Values), floats.Sum(o.Current.Values), rounding) {
		finding += " The two books differ in size."
	}
	return finding
}

func countHeld(weights []float64) int {
	return floats.Count(func(w float64) bool { return w != 0 }, weights)
}

var robustPlot = Plot{
	Name:    "robust",
	About:   "the optimal weights, whose worst case is least, beside yours",
	Asks:    Asks{study.AskOptimize},
	Ignores: []string{"seed"}, // of the rearrangement
	Command: command.Call{Name: command.Optimize},
	Share:   1,
	Build:   robustPanel,
}

func robustPanel(c *Context) (Panel, error) {
	o, err := c.Optimize()
	if err != nil {
		return Panel{}, err
	}
	neverHeld := func(i int) bool { return o.Weights.Values[i] == 0 && o.Current.Values[i] == 0 }
	table := robustBars(c, o, tabular.Of(slices.DeleteFunc(byFalling(o.Weights.Values), neverHeld)))
	table.Scroll = c.State.Scroll
	u := c.Units()
	title := fmt.Sprintf("Robust weights: worst case %s → %s", u.Amount(o.CurrentUpper), u.Amount(o.Upper))
	return Panel{Title: title, Chart: table, Finding: RobustFinding(c, o)}, nil
}

var pathPlot = Plot{
	Name:    "path",
	About:   "how the optimal weights shift as doubt in the model grows",
	Asks:    Asks{study.AskPath, study.AskOptimize},
	Ignores: []string{"seed"}, // of the rearrangement
	Command: command.Call{Name: command.Optimize, With: command.Sweep},
	Share:   1,
	Build:   pathPanel,
}

func pathPanel(c *Context) (Panel, error) {
	if c.Joint > 0 {
		return jointPathPanel(c)
	}
	deltas, weights, err := c.Path()
	if err != nil {
		return Panel{}, err
	}
	weights = asShares(weights)
	plot := sharesPlot(deltaAxis(), column(deltas, deltaPlace), weights)
	if b, err := c.Bounds(); err == nil { // δ may be given as a radius
		plot.Rules = []chart.Rule{{Vertical: true, At: deltaPlace(b.Delta), Style: theme.Bold}}
		plot.Flags = []chart.Flag{{At: deltaPlace(b.Delta), Style: theme.Bold}}
	}
	return Panel{Title: "The robust weights as δ grows", Chart: plot, Finding: pathFinding(weights)}, nil
}

// sharesPlot stacks each asset's shares at some places on an axis.
func sharesPlot(x chart.Axis, places []float64, shares study.Named[[]float64]) *chart.Plot {
	plot := &chart.Plot{X: x, Y: percentAxis("share of what is invested"), Named: true}
	plot.Y.Max = 1
	plot.Y.Fixed = true
	plot.Y.FromZero = true
	plot.Series = stackedWeights(places, shares)
	return plot
}

// asShares divides each asset's path by the size of the book, which is the same at every δ.
func asShares(weights study.Named[[]float64]) study.Named[[]float64] {
	size := floats.Sum(column(weights.Values, func(path []float64) float64 { return path[0] }))
	shares := study.Named[[]float64]{Names: weights.Names}
	for _, path := range weights.Values {
		shares.Values = append(shares.Values, floats.ScaleTo(make([]float64, len(path)), 1/size, path))
	}
	return shares
}

// stackedWeights piles up the assets that are ever largest, with the rest as one area on top.
func stackedWeights(places []float64, weights study.Named[[]float64]) (areas []chart.Series) {
	peaks := column(weights.Values, slices.Max)
	held := slices.DeleteFunc(byFalling(peaks), func(i int) bool { return peaks[i] == 0 })
	base := make([]float64, len(places))
	pile := func(label string, style theme.Style, top []float64) {
		areas = append(areas, chart.Series{Label: label, Kind: chart.Area, Style: style, X: places, Base: base, Y: top})
		base = top
	}
	for rank, i := range held[:min(mostColours, len(held))] {
		pile(weights.Names[i], theme.Series(rank), floats.AddTo(make([]float64, len(base)), base, weights.Values[i]))
	}
	if rest := len(held) - mostColours; rest > 0 {
		pile(fmt.Sprint(rest, " more"), theme.Shadow, slices.Repeat([]float64{1}, len(base)))
	}
	return areas
}

func pathFinding(weights study.Named[[]float64]) string {
	const unseen = 0.0005 // it would be written as 0.0%
	first := column(weights.Values, func(path []float64) float64 { return path[0] })
	last := column(weights.Values, func(path []float64) float64 { return path[len(path)-1] })
	turnover := portfolio.Turnover(first, last)
	if turnover < unseen {
		return "The robust weights are the same at δ = 0 as at δ = 1."
	}
	top := floats.MaxIdx(first)
	return fmt.Sprintf("From δ = 0 to 1, %s of what is invested changes hands, and %s goes from %s to %s of it.",
		tabular.Share(turnover), weights.Names[top], tabular.Share(first[top]), tabular.Share(last[top]))
}
