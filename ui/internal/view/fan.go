package view

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// zeroPlace is where δ = 0 stands on the logarithmic axis.
const zeroPlace = -4.6

func deltaPlace(delta float64) float64 { return max(zeroPlace, min(0, math.Log10(delta))) }

func deltaAxis() chart.Axis {
	return chart.Axis{Title: "δ", Min: zeroPlace, Fixed: true, Ticks: func(int) []chart.Tick {
		ticks := []chart.Tick{{At: zeroPlace, Label: "0"}}
		for power := -4; power <= 0; power++ {
			ticks = append(ticks, chart.Tick{At: float64(power), Label: tabular.Short(math.Pow10(power))})
		}
		return ticks
	}}
}

// clickDelta sets δ to a place on its axis.
func clickDelta(c *Context, zone string, place float64) (err error) {
	const nearZero = zeroPlace + 0.25
	if zone != "delta" {
		return nil
	}
	text := fmt.Sprintf("%.2g", math.Pow(10, place))
	if place < nearZero {
		text = "0"
	}
	delta, _ := study.Lookup("delta")
	c.Scenario, err = delta.Apply(c.Scenario, text)
	return err
}

// fan is the space between the reference and each bound, along some points.
type fan struct {
	points []study.Point
	place  func(study.Point) float64
}

func (f fan) half(label string, style theme.Style, end func(study.Point) float64) chart.Series {
	return chart.Series{
		Label: label,
		Kind:  chart.Area,
		Style: style,
		X:     column(f.points, f.place),
		Base:  column(f.points, func(p study.Point) float64 { return p.Reference }),
		Y:     column(f.points, end),
	}
}

func lowerOf(p study.Point) float64 { return p.Lower }
func upperOf(p study.Point) float64 { return p.Upper }

func (f fan) bright() []chart.Series {
	return []chart.Series{
		f.half("best", theme.Best, lowerOf),
		f.half("worst", theme.Worst, upperOf),
	}
}

func (f fan) dim() []chart.Series {
	return []chart.Series{f.half("", theme.Shadow, lowerOf), f.half("", theme.Shade, upperOf)}
}

func traced(series []chart.Series) []chart.Series {
	for i := range series {
		series[i].Traced = true
	}
	return series
}

// callOut writes the three figures at the cursor.
func callOut(c *Context, x float64, b study.Bounds) []chart.Callout {
	u := c.Units()
	return []chart.Callout{
		{X: x, Y: b.Upper, Text: u.Amount(b.Upper), Style: theme.Worst | theme.Bold, Side: chart.Above},
		{X: x, Y: b.Lower, Text: u.Amount(b.Lower), Style: theme.Best | theme.Bold, Side: chart.Below},
		{X: x, Y: b.Reference, Text: u.Amount(b.Reference), Style: theme.Measure | theme.Bold, Side: chart.Level},
	}
}

// DeltaPlot is also the bounds command's picture.
var DeltaPlot = Plot{
	Name:    "delta",
	About:   "the fan of best and worst cases as doubt about the shape grows, beside the sampling error",
	Asks:    Asks{study.AskBounds, study.AskSweep, study.AskEvidence, study.AskReferenceError},
	Command: command.Call{Name: command.Bounds, With: command.Sweep},
	Share:   1,
	Build:   deltaPanel,
}

func deltaPanel(c *Context) (Panel, error) {
	const sweepPoints = 42
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	points, err := c.Sweep(study.Tolerances(sweepPoints))
	if err != nil {
		return Panel{}, err
	}
	place := func(p study.Point) float64 { return deltaPlace(p.Delta) }
	within := slices.DeleteFunc(slices.Clone(points), func(p study.Point) bool { return p.Delta >= b.Delta })
	within = append(within, study.Point{Delta: b.Delta, Reference: b.Reference, Range: b.Range})

	plot := &chart.Plot{X: deltaAxis(), Y: c.Units().Axis(c.title()), Zone: "delta"}
	plot.Y.Edge = &b.Reference
	plot.Y.Min, plot.Y.Max = b.MomentLower, b.MomentUpper
	plot.Add(traced(fan{points: points, place: place}.dim())...)
	plot.Add(fan{points: within, place: place}.bright()...)
	plot.Callouts = callOut(c, deltaPlace(b.Delta), b)
	plot.Rules = []chart.Rule{{At: b.MomentUpper, Label: "moment bound", Style: theme.Dim}}
	if b.Limit != nil {
		plot.Rules = append(plot.Rules, chart.Rule{At: b.Limit.Value, Label: "limit", Style: theme.Warning})
	}
	if b.SDReach != nil {
		top := b.SDReach.Rescaled[1]
		plot.Y.Max = top // the moment bound is then far beyond every δ, and would flatten the fan
		plot.Rules[0] = chart.Rule{At: top, Label: c.Units().Amount(top) + " at top sd", Style: theme.Warning}
	}
	markJoint(c, plot, b)
	plot.Add(samplingLines(c)...)
	marks, err := c.Evidence()
	if err != nil && !errors.Is(err, study.ErrPending) { // the fan need not wait for the marks
		return Panel{}, err
	}
	for _, m := range marks {
		plot.Flags = append(plot.Flags, chart.Flag{At: deltaPlace(m.Delta), Label: m.Source, Style: theme.Accent})
	}
	return Panel{Title: "Best and worst case against δ", Chart: plot}, nil
}

// samplingLines run across the fan at the ends of the sampling error, if that is known.
// They are rows of dots, since those leave the fan's edges whole.
func samplingLines(c *Context) []chart.Series {
	sampling, err := c.ReferenceError()
	if err != nil {
		return nil
	}
	places := floats.Span(make([]float64, max(2, 2*c.Width)), zeroPlace, 0)
	line := func(label string, at float64) chart.Series {
		return chart.Series{
			Label: label, Kind: chart.Dots, Style: theme.Plain, Loose: true,
			X: places, Y: slices.Repeat([]float64{at}, len(places)),
		}
	}
	u := c.Units()
	low, high := sampling.Risk[0], sampling.Risk[1]
	name := "sampling error"
	if c.Width < roomForEveryKey {
		name = "sampling"
	}
	return []chart.Series{line(fmt.Sprintf("%s %s–%s", name, u.Rough(low), u.Rough(high)), low), line("", high)}
}

// overAlpha names the measure that is followed as α moves.
func (c *Context) overAlpha() string {
	if c.Measure.Family().UsesAlpha {
		return c.title()
	}
	return c.span() + "ES"
}

var alphaPlot = Plot{
	Name:    "alpha",
	About:   "the best and worst case at every confidence",
	Asks:    Asks{study.AskBounds, study.AskAcrossAlpha},
	Command: command.Call{Name: command.Bounds, With: command.Surface},
	Share:   1,
	Build:   alphaPanel,
}

func alphaPanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	from := 0.9 // below it the range is too thin to see
	if c.Alpha < from {
		from = 0.5
	}
	levels := slices.DeleteFunc(study.Levels(), func(alpha float64) bool { return alpha < from })
	rows, err := c.AcrossAlpha(levels, nil)
	if err != nil {
		return Panel{}, err
	}
	f := fan{points: slices.Concat(rows...), place: func(p study.Point) float64 { return dist.Score(p.Alpha) }}
	plot := &chart.Plot{X: levelAxis("α", from, 0.999), Y: c.Units().Axis(c.overAlpha())}
	plot.Y.Room = 0.15
	plot.Add(floorUnder(column(f.points, f.place), column(f.points, lowerOf)))
	plot.Add(traced(f.bright())...)
	plot.Rules = []chart.Rule{{Vertical: true, At: dist.Score(c.Alpha), Label: "α", Style: theme.Bold}}
	if c.Measure.Family().UsesAlpha {
		plot.Callouts = callOut(c, dist.Score(c.Alpha), b)[:2]
	}
	return Panel{Title: "Best and worst case against α, at " + c.heldRadius(b), Chart: plot}, nil
}

// heldRadius writes the one of δ and ε that stays as α moves.
func (c *Context) heldRadius(b study.Bounds) string {
	if c.Radius == study.ByDelta {
		return "δ = " + tabular.Short(b.Delta)
	}
	return "ε = " + tabular.Short(b.Epsilon)
}

// floorUnder fills all below a curve faintly. A thin zone that floats has two edges in one cell, which
// can show only one; on a floor it keeps its height.
func floorUnder(x, y []float64) chart.Series {
	bottom := slices.Repeat([]float64{-math.MaxFloat32}, len(x))
	return chart.Series{Kind: chart.Area, Style: theme.Shadow, X: x, Base: bottom, Y: y, Loose: true}
}
