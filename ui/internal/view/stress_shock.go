package view

import (
	"math"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// ShockPlot is also the stress command's picture.
var ShockPlot = Plot{
	Name:    "shock",
	About:   "what if some assets fall: the direct loss, and how it spreads",
	Asks:    Asks{study.AskSpread, study.AskOdds},
	Command: command.Call{Name: command.Stress},
	Share:   1,
	Build:   shockPanel,
}

func shockPanel(c *Context) (Panel, error) {
	s, err := c.Spread()
	if err != nil {
		return Panel{}, err
	}
	isDirect := func(i int) bool { return s.DirectParts[i] != 0 }
	bars := outcomeBars(c, outcome{returns: s.Returns, parts: s.Parts, units: c.CostUnits(), isDirect: isDirect})
	bars.Key = []chart.Span{{Text: "◆ direct ", Style: directStyle}, {Text: "■ spread", Style: spreadStyle}}
	picture, err := c.overOdds(bars, s.Chance, "shock")
	return Panel{Title: "Loss by asset if " + c.shockName(s), Chart: picture, Finding: ShockFinding(c, s)}, err
}

var reversePlot = Plot{
	Name:    "reverse",
	About:   "the likeliest day that breaks the limit, and how unlikely it is",
	Asks:    Asks{study.AskReverse, study.AskOdds},
	Command: command.Call{Name: command.Stress},
	Share:   1,
	Build:   reversePanel,
}

func reversePanel(c *Context) (Panel, error) {
	r, err := c.Reverse()
	if err != nil {
		return Panel{}, err
	}
	bars := outcomeBars(c, outcome{returns: r.Returns, parts: r.Parts, units: c.Units().PartsOf(r.Limit)})
	picture, err := c.overOdds(bars, r.Chance, "limit")
	title := "The likeliest " + c.span() + "move that loses " + c.Units().Amount(r.Limit)
	return Panel{Title: title, Chart: picture, Finding: ReverseFinding(c, r)}, err
}

// outcome is each held asset's return in some case, and its part of the loss.
type outcome struct {
	returns, parts study.Named[float64]
	units          tabular.Units
	// isDirect, unless nil, tells the assets that a shock hits. lacksData tells those that count as flat.
	isDirect, lacksData func(asset int) bool
}

// outcomeBars lists the assets from the greatest loss down.
func outcomeBars(c *Context, o outcome) *chart.Table {
	parts := o.parts.Values
	axis := o.units.Axis("")
	axis.Room = 0.3
	t := tabular.Of(byFalling(parts))
	t.Text("asset", func(i int) string { return o.parts.Names[i] })
	t.Text(c.moveHeading(), func(i int) string {
		if o.lacksData == nil || !o.lacksData(i) {
			return c.Move(o.returns.Values[i])
		}
		if o.returns.Values[i] == 0 {
			return "no data"
		}
		return "part " + c.Move(o.returns.Values[i])
	}).Right()
	t.Number("loss", o.units.Amount, func(i int) float64 { return parts[i] })
	t.Draw(axis, func(i int) chart.Graphic {
		g := chart.Graphic{Bar: &parts[i], Style: spreadStyle}
		switch {
		case o.isDirect != nil && o.isDirect(i):
			g.Style = directStyle
			g.Marks = []chart.Mark{{At: parts[i], Glyph: '◆', Style: directStyle}}
		case parts[i] < 0:
			g.Style = theme.Good
		}
		return g
	})
	table := t.Chart()
	table.Scroll = c.State.Scroll
	return table
}

func (c *Context) moveHeading() string {
	if c.Money() {
		return "change"
	}
	return "return"
}

// fewRows is the most that leave room for a plot below a table on a small screen.
const fewRows = 3

// overOdds puts below a table, where there is room, how often each size of loss comes.
func (c *Context) overOdds(table *chart.Table, chance study.Chance, name string) (chart.Chart, error) {
	if !c.isTall() && len(table.Rows) > fewRows {
		return table, nil
	}
	odds, err := c.Odds()
	if err != nil {
		return nil, err
	}
	place := column(odds, func(o study.Odds) float64 { return math.Log10(o.OneIn) })
	observed := column(odds, func(o study.Odds) float64 { return o.Observed })
	worst := column(odds, func(o study.Odds) float64 { return o.Worst })
	normal := column(odds, func(o study.Odds) float64 { return o.Normal })
	plot := &chart.Plot{X: oddsAxis(c.stretches(), place), Y: c.Units().Axis(c.span() + "loss")}
	plot.Y.FromZero = true
	plot.Y.Room = 0.3
	plot.Y.Max = max(0, chance.Loss)
	doubt := chart.Series{Kind: chart.Area, Style: theme.Worst, X: place, Y: worst, Base: observed, Loose: true}
	doubt.Label = "within " + RadiusName(c.Scenario)
	plot.Add(
		doubt,
		chart.Series{Label: "history", Kind: chart.Area, Style: theme.Measure, X: place, Y: observed, Traced: true},
		chart.Series{Label: "normal", Kind: chart.Dashed, Style: theme.Plain, X: place, Y: normal, Loose: true},
	)
	if chance.Loss > 0 {
		plot.Rules = []chart.Rule{{At: chance.Loss, Label: name, Style: theme.Bold}}
	}
	return chart.Stack{Top: table, Bottom: plot}, nil
}

// oddsAxis runs over the logarithm of the number of periods in which a loss comes once.
func oddsAxis(periods string, places []float64) chart.Axis {
	last := places[len(places)-1]
	ticks := func(int) (ticks []chart.Tick) {
		for power := 1; power <= int(math.Round(last)); power++ {
			ticks = append(ticks, chart.Tick{At: float64(power), Label: tabular.Count(math.Pow10(power))})
		}
		return ticks
	}
	return chart.Axis{Title: "once in … " + periods, Min: places[0], Max: last, Fixed: true, Ticks: ticks}
}
