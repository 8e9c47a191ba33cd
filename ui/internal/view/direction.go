package view

import (
	"fmt"
	"math"
	"slices"

	"riskscope/model/direction"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func directionView() View {
	step := func(name string, steps ...int) func(*Context, int) error {
		return func(c *Context, key int) (err error) {
			setting, _ := study.Lookup(name)
			c.Scenario, _, err = setting.Step(c.Query, steps[key])
			c.State.Focus = true
			return err
		}
	}
	copula := []string{"copula", "theta"}
	return View{
		Name: "Direction", Settings: []string{"alpha", "direction", "angle", "pair"}, Head: directionHead, Focused: true,
		Plots: []Plot{
			{Name: "orthant", Share: 3, Command: "direction", Build: orthantPanel},
			{Name: "components", Share: 2, Command: "direction", Settings: []string{"slack"}, Build: componentsPanel},
			{Name: "relatives", Share: 3, Command: "direction", Build: relativesPanel},
			{Name: "copula", Share: 3, Aside: true, Command: "direction", Settings: copula, Build: func(c *Context) (Panel, error) { return copulaPanel(c, false) }},
			{Name: "theta", Share: 3, Aside: true, Command: "direction", Settings: copula, Build: func(c *Context) (Panel, error) { return copulaPanel(c, true) }},
			{Name: "outliers", Share: 3, Aside: true, Command: "direction", Settings: []string{"outliers"}, Build: func(c *Context) (Panel, error) { return outliersPanel(c, false) }},
			{Name: "own-outliers", Share: 3, Aside: true, Command: "direction", Settings: []string{"outliers"}, Build: func(c *Context) (Panel, error) { return outliersPanel(c, true) }},
		},
		Actions: []Action{
			{Keys: []string{"left", "right", "shift+left", "shift+right"}, Label: "←→", Help: "turn", Focused: true, Do: step("angle", 1, -1, 9, -9)},
			{Keys: []string{"h", "l", "H", "L"}, Focused: true, Do: step("angle", 1, -1, 9, -9)},
			{Keys: []string{"up", "down", "k", "j"}, Label: "↑↓", Help: "α", Focused: true, Do: step("alpha", 1, -1, 1, -1)},
			{Keys: []string{",", "."}, Label: ", .", Help: "turn", Do: step("angle", 1, -1)},
		},
	}
}

func directionHead(c *Context) (Head, error) {
	p, err := c.Plane()
	if err != nil {
		return Head{}, err
	}
	scope, err := c.Scope()
	head := Head{Notes: scope.Notes, Finding: PlaneFinding(c, p, scope.Period)}
	head.Lines = [][]Figure{{
		caption("VaR:"), c.amount("directional x", p.Names[0], p.Lower.X, theme.Warning), c.amount("directional y", p.Names[1], p.Lower.Y, theme.Warning),
		{Key: "inside", Label: "in orthant", Value: float64(p.Count), Format: tabular.Count, Style: theme.Bad},
	}}
	return head, err
}

// PlaneFinding says what the pair's directional VaR means.
func PlaneFinding(c *Context, p study.Plane, period string) string {
	u := c.Units()
	return fmt.Sprintf("At %.0f°, %s of %s lie beyond the point (%s, %s); apart, the VaRs are %s and %s.",
		p.Angle, tabular.Whole(p.Count), tabular.Counting(len(p.X), period), u.Amount(p.Lower.X), u.Amount(p.Lower.Y), u.Amount(p.Marginal.X), u.Amount(p.Marginal.Y))
}

func path(label string, kind chart.Kind, style theme.Style, points ...direction.Point) chart.Series {
	return chart.Series{
		Label: label, Kind: kind, Style: style, Loose: true,
		X: column(points, func(p direction.Point) float64 { return p.X }), Y: column(points, func(p direction.Point) float64 { return p.Y }),
	}
}

// scatter draws the pair's days on axes that hold all but the most extreme.
func scatter(c *Context, p study.Plane) (plot *chart.Plot, reach float64) {
	u := c.Units()
	plot = &chart.Plot{X: u.Axis(p.Names[0] + " loss"), Y: u.Axis(p.Names[1] + " loss"), Square: true}
	plot.X, plot.Y = plot.X.Cover(p.Extent[0][:]).Settle(), plot.Y.Cover(p.Extent[1][:]).Settle()
	plot.Add(chart.Series{Kind: chart.Dots, Style: theme.Dim, X: p.X, Y: p.Y})
	return plot, 1.5 * max(plot.X.Max-plot.X.Min, plot.Y.Max-plot.Y.Min)
}

func ahead(from, toward direction.Point, by float64) direction.Point {
	return direction.Point{X: from.X + by*toward.X, Y: from.Y + by*toward.Y}
}

func orthantPanel(c *Context) (Panel, error) {
	p, err := c.Plane()
	if err != nil {
		return Panel{}, err
	}
	plot, reach := scatter(c, p)
	sin, cos := math.Sincos(p.Angle * math.Pi / 180)
	along := direction.Point{X: cos, Y: sin}
	inside := chart.Series{Label: "inside", Kind: chart.Marks, Glyph: '•', Style: theme.Bad}
	if p.Count > 150 {
		inside.Kind = chart.Dots
	}
	for _, day := range p.Inside {
		inside.X, inside.Y = append(inside.X, p.X[day]), append(inside.Y, p.Y[day])
	}
	plot.Series = append(plot.Series,
		path("", chart.Dashed, theme.Plain, ahead(p.Mean, along, -reach), ahead(p.Mean, along, reach)),
		path("curve", chart.Line, theme.Blue, p.Curve...),
		path("orthant", chart.Line, theme.Warning, ahead(p.Lower, p.Edges[0], reach), p.Lower, ahead(p.Lower, p.Edges[1], reach)), inside,
		mark("marginal", '✚', varStyle|theme.Bold, p.Marginal.X, p.Marginal.Y),
		mark("upper", '◆', measureStyle|theme.Bold, p.Upper.X, p.Upper.Y), mark("lower", '◉', theme.Warning|theme.Bold, p.Lower.X, p.Lower.Y),
	)
	return Panel{Title: fmt.Sprintf("The orthant that holds %s of the days", tabular.Level(1-c.Alpha)), Chart: plot}, nil
}

// Components returns each held asset's part of the VaR points, against its own VaR.
func Components(c *Context, d study.Directional) *chart.Table {
	u := c.Units()
	table := &chart.Table{
		Axis: u.Axis(""), Scroll: c.State.Scroll,
		Key: []chart.Span{{Text: "━ lower ", Style: theme.Warning}, {Text: "✚ own ", Style: varStyle}, {Text: "◆ upper", Style: measureStyle}},
		Columns: []chart.Column{
			{Title: "asset", Key: "asset", Left: true}, {Title: "u", Key: "direction", Spare: 3}, {Title: "lower", Key: "lower"},
			{Title: "own", Key: "marginal", Spare: 1}, {Title: "upper", Key: "upper", Spare: 2},
		},
	}
	for i, name := range d.Lower.Names {
		lower, own, upper := d.Lower.Values[i], d.Marginal.Values[i], d.Upper.Values[i]
		table.Add(Text(name), Cell(d.Direction.Values[i], tabular.Hundredths), Cell(lower, u.Amount), Cell(own, u.Amount), Cell(upper, u.Amount)).Graphic = chart.Graphic{
			Bar: &lower, Style: theme.Warning, Marks: []chart.Mark{{At: upper, Glyph: '◆', Style: measureStyle}, {At: own, Glyph: '✚', Style: varStyle}},
		}
	}
	return table
}

func componentsPanel(c *Context) (Panel, error) {
	d, err := c.Directional()
	if err != nil {
		return Panel{}, err
	}
	scope, _ := c.Scope() // it is part of the result
	u := c.Units()
	finding := fmt.Sprintf("The VaR of the sum of all %d losses is %s, and that of their maximum %s.", len(d.Lower.Names), u.Amount(d.SumVaR), u.Amount(d.MaximumVaR))
	var picture chart.Chart = Components(c, d)
	if own := slices.DeleteFunc(slices.Clone(d.Notes), func(note string) bool { return slices.Contains(scope.Notes, note) }); len(own) > 0 && c.State.Plot == 1 {
		finding = own[len(own)-1]
	} else if len(own) > 0 {
		picture = chart.Stack{Top: picture, Bottom: chart.Prose{Paragraphs: []chart.Span{{Text: own[len(own)-1], Style: theme.Warning}}}}
	}
	return Panel{"All held assets against their own VaRs", picture, finding}, nil
}

func relativesPanel(c *Context) (Panel, error) {
	p, err := c.Plane()
	if err != nil {
		return Panel{}, err
	}
	plot, reach := scatter(c, p)
	half, corner := direction.Point{X: p.SumVaR / 2, Y: p.SumVaR / 2}, direction.Point{X: p.MaximumVaR, Y: p.MaximumVaR}
	plot.Series = append(plot.Series,
		path("sum", chart.Dashed, theme.Green, ahead(half, direction.Point{X: 1, Y: -1}, reach), ahead(half, direction.Point{X: -1, Y: 1}, reach)),
		path("max", chart.Dashed, varStyle, ahead(corner, direction.Point{X: -1}, reach), corner, ahead(corner, direction.Point{Y: -1}, reach)),
		path("EP lower", chart.Line, measureStyle, p.LowerOrthant...), path("EP upper", chart.Line, theme.Blue, p.UpperOrthant...),
		mark("Cousin", '▲', theme.Bad|theme.Bold, p.Cousin.X, p.Cousin.Y), mark("directional", '◉', theme.Warning|theme.Bold, p.Lower.X, p.Lower.Y),
	)
	return Panel{"Relatives: Embrechts–Puccetti (EP) and others", plot, RelativesFinding(c, p)}, nil
}

// RelativesFinding gives the pair's other multivariate VaRs.
func RelativesFinding(c *Context, p study.Plane) string {
	u := c.Units()
	return fmt.Sprintf("Cousin–Di Bernardino gives (%s, %s); the VaR of the sum is %s, and of the maximum %s.",
		u.Amount(p.Cousin.X), u.Amount(p.Cousin.Y), u.Amount(p.SumVaR), u.Amount(p.MaximumVaR))
}
