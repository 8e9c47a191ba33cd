package view

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func boundsView() View {
	return View{
		Name: "Bounds", Head: headOf(study.Query.Bounds, BoundsHead),
		Settings: []string{"alpha", "delta", "epsilon", "measure", "reference", "expert", "limit", "mean-range", "sd-range"},
		Plots: []Plot{
			{Name: "delta", Share: 1, Command: "bounds --sweep", Build: deltaPanel},
			{Name: "extremes", Share: 1, Command: "bounds --quantiles", Build: extremesPanel},
			{Name: "alpha", Share: 1, Command: "bounds --surface", Build: alphaPanel},
			{Name: "surface", Share: 1, Command: "bounds --surface", Build: surfacePanel},
			{Name: "evidence", Share: 1, Command: "bounds --evidence", Settings: []string{"coverage", "concentration"}, Build: evidencePanel},
		},
		Actions: []Action{
			{Keys: []string{"c"}, Label: "c", Help: "jump to a mark", Do: nextMark},
			{Keys: []string{"E"}, Label: "E", Help: "experts", Do: func(c *Context, _ int) error { c.Prompt = "expert"; return nil }},
		},
		Click: func(c *Context, zone string, place float64) (err error) {
			if delta, _ := study.Lookup("delta"); zone == "delta" && place < zeroPlace+0.25 {
				c.Scenario, err = delta.Apply(c.Scenario, "0")
			} else if zone == "delta" {
				c.Scenario, err = delta.Apply(c.Scenario, fmt.Sprintf("%.2g", math.Pow(10, place)))
			}
			return err
		},
	}
}

// BoundsHead returns the headline of a result.
func BoundsHead(c *Context, b study.Bounds) Head {
	u := c.Units()
	first := append([]Figure{c.amount("risk", c.title(), b.Reference, measureStyle)}, c.between(b.Lower, b.Reference, b.Upper)...)
	second := []Figure{{Key: "delta", Label: "δ", Value: b.Delta, Format: tabular.Short}}
	if b.Width != nil {
		second = append(second, Figure{Key: "width", Label: "width", Value: *b.Width, Format: func(v float64) string { return tabular.Fixed(100*v, 0) + "%" }})
	}
	if b.Slope != nil {
		second = append(second, c.amount("slope", "slope per 0.01 δ", *b.Slope/100, theme.Plain))
	}
	finding := fmt.Sprintf("Within δ = %s of the %s reference, %s lies between %s and %s.", tabular.Short(b.Delta), b.Distribution, c.titleAt(), u.Amount(b.Lower), u.Amount(b.Upper))
	switch l := b.Limit; {
	case l == nil:
	case l.Delta == nil:
		finding = fmt.Sprintf("No δ breaches the limit of %s: the worst case never exceeds %s.", u.Amount(l.Value), u.Amount(b.MomentUpper))
	case *l.Delta == 0:
		finding = fmt.Sprintf("The reference itself breaches the limit of %s, even at δ = 0.", u.Amount(l.Value))
	default:
		finding = fmt.Sprintf("The worst case breaches the limit of %s from δ = %s on.", u.Amount(l.Value), tabular.Short(*l.Delta))
	}
	return Head{[][]Figure{first, second}, finding, b.Notes}
}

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

// rangePlot draws the best and worst case with the space between them.
func rangePlot(x, y chart.Axis, points []study.Point, place func(study.Point) float64) *chart.Plot {
	xs := column(points, place)
	lower, upper := column(points, func(p study.Point) float64 { return p.Lower }), column(points, func(p study.Point) float64 { return p.Upper })
	return &chart.Plot{X: x, Y: y, Series: []chart.Series{
		{Kind: chart.Band, Style: rangeStyle, X: xs, Y: lower, Base: upper},
		{Label: "reference", Kind: chart.Dashed, Style: measureStyle, X: xs, Y: column(points, func(p study.Point) float64 { return p.Reference })},
		{Label: "best", Style: theme.Good, X: xs, Y: lower},
		{Label: "worst", Style: theme.Bad, X: xs, Y: upper},
	}}
}

func markRange(plot *chart.Plot, x float64, r study.Range) {
	plot.Add(mark("", '●', theme.Good|theme.Bold, x, r.Lower))
	plot.Add(mark("", '●', theme.Bad|theme.Bold, x, r.Upper))
}

func deltaPanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	points, err := c.Sweep(study.Tolerances(42))
	if err != nil {
		return Panel{}, err
	}
	y := c.Units().Axis(c.title())
	y.Min, y.Max = min(0, b.MomentLower), b.MomentUpper
	if b.MomentLower > b.MomentUpper/3 {
		y.Min = b.MomentLower
	}
	plot := rangePlot(deltaAxis(), y, points, func(p study.Point) float64 { return deltaPlace(p.Delta) })
	plot.Zone = "delta"
	markRange(plot, deltaPlace(b.Delta), b.Range)
	plot.Rules = []chart.Rule{
		{At: b.MomentUpper, Label: "moment bound", Style: theme.Dim}, {At: b.MomentLower, Style: theme.Dim},
		{Vertical: true, At: deltaPlace(b.Delta), Label: "δ", Style: theme.Bold},
	}
	if b.Limit != nil {
		plot.Rules = slices.Insert(plot.Rules, 0, chart.Rule{At: b.Limit.Value, Label: "limit", Style: theme.Warning})
	}
	marks, err := c.Evidence()
	for _, m := range marks {
		plot.Rules = append(plot.Rules, chart.Rule{Vertical: true, At: deltaPlace(m.Delta), Label: m.Source, Style: theme.Accent})
	}
	if errors.Is(err, study.ErrPending) {
		err = nil // the curves need not wait for the marks
	}
	return Panel{Title: "Best and worst case against δ", Chart: plot}, err
}

// overAlpha names the measure that is followed as α moves.
func (c *Context) overAlpha() string {
	if c.Measure.Family().UsesAlpha {
		return c.title()
	}
	return c.span() + "ES"
}

func alphaPanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	rows, err := c.AcrossAlpha(study.Levels(), nil)
	if err != nil {
		return Panel{}, err
	}
	plot := rangePlot(levelAxis("α", 0.5, 0.999), c.Units().Axis(c.overAlpha()), slices.Concat(rows...), func(p study.Point) float64 { return dist.Score(p.Alpha) })
	plot.Rules = []chart.Rule{{Vertical: true, At: dist.Score(c.Alpha), Label: "α", Style: theme.Bold}}
	if c.Measure.Family().UsesAlpha {
		markRange(plot, dist.Score(c.Alpha), b.Range)
	}
	fixed := "δ = " + tabular.Short(b.Delta)
	if c.Radius != study.ByDelta {
		fixed = "ε = " + tabular.Short(b.Epsilon)
	}
	return Panel{Title: "Against α, at " + fixed, Chart: plot}, nil
}

func extremesPanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	x := levelAxis("level", 0.001, 0.9995)
	levels, places := levelsOn(x, 2*c.Width)
	quantiles, err := c.Extremes(levels)
	if err != nil {
		return Panel{}, err
	}
	name := func(end string, attained bool) string { return end + map[bool]string{false: " (limit)"}[attained] }
	plot := &chart.Plot{X: x, Y: c.Units().Axis("loss"), Series: []chart.Series{
		{Label: name("best", b.LowerAttained), Style: theme.Good, X: places, Y: column(quantiles, func(q study.Quantile) float64 { return q.Lower })},
		{Label: name("worst", b.UpperAttained), Style: theme.Bad, X: places, Y: column(quantiles, func(q study.Quantile) float64 { return q.Upper })},
		{Label: "reference", Style: measureStyle, X: places, Y: column(quantiles, func(q study.Quantile) float64 { return q.Reference })},
	}}
	if c.Measure.Family().UsesAlpha {
		plot.Rules = []chart.Rule{{Vertical: true, At: dist.Score(c.Alpha), Label: "α", Style: theme.Dim}}
	}
	u := c.Units()
	return Panel{"The extreme quantile functions", plot, fmt.Sprintf("Moving the losses by %s in W₂ is enough to take %s from %s to %s.",
		u.Amount(math.Sqrt(b.Epsilon)), c.title(), u.Amount(b.Reference), u.Amount(b.Upper))}, nil
}

func surfacePanel(c *Context) (Panel, error) {
	b, err := c.Bounds()
	if err != nil {
		return Panel{}, err
	}
	deltas := []float64{0, 0.001, 0.01, 0.1, 1}
	if c.Width >= 80 {
		deltas = []float64{0, 0.0001, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1}
	}
	rows, err := c.AcrossAlpha([]float64{0.999, 0.9975, 0.995, 0.99, 0.975, 0.95, 0.9, 0.8}, deltas)
	if err != nil || rows == nil {
		return Panel{}, cmp.Or(err, errors.New("no confidence from 80% up suits this measure; raise β"))
	}
	nearest := func(places []float64, place float64) int {
		return 1 + floats.MinIdx(column(places, func(p float64) float64 { return math.Abs(p - place) }))
	}
	heat := &chart.Heat{
		Title: "δ", Format: c.Units().Amount, Column: nearest(column(deltas, deltaPlace), deltaPlace(b.Delta)),
		Row: nearest(column(rows, func(row []study.Point) float64 { return dist.Score(row[0].Alpha) }), dist.Score(c.Alpha)),
		At: func(row, k int) float64 {
			if k -= len(deltas) - len(rows[row]); k >= 0 {
				return rows[row][k].Upper
			}
			return math.NaN()
		},
	}
	for _, row := range rows {
		heat.Rows = append(heat.Rows, tabular.Level(row[0].Alpha))
	}
	for _, delta := range deltas {
		heat.Columns = append(heat.Columns, tabular.Short(delta))
	}
	return Panel{Title: "Worst " + c.overAlpha() + " over α and δ", Chart: heat}, nil
}
