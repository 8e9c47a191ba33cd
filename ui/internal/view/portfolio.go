package view

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func portfolioView() View {
	return View{
		Name: "Portfolio", Settings: []string{"alpha", "delta", "measure", "max-weight"}, Head: headOf(study.Query.Aggregate, AggregateHead),
		Plots: []Plot{
			{Name: "dependence", Share: 1, Command: "aggregate", Build: dependencePanel},
			{Name: "robust", Share: 1, Command: "optimize", Build: robustPanel},
			{Name: "path", Share: 1, Command: "optimize --sweep", Build: pathPanel},
			{Name: "worst-days", Share: 1, Command: "aggregate", Build: worstDaysPanel},
		},
		Actions: []Action{{Keys: []string{"r"}, Label: "r", Help: "adopt weights", Do: func(c *Context, _ int) error {
			o, err := c.Optimize()
			if err == nil {
				c.Scenario, c.Message = o.Adopt(c.Scenario), "Adopted the robust weights; u undoes it"
			}
			return err
		}}},
	}
}

// AggregateHead returns the headline of a result.
func AggregateHead(c *Context, a study.Aggregate) Head {
	u := c.Units()
	line := []Figure{c.amount("risk", c.title(), a.Observed, measureStyle), c.amount("comonotonic", "in step", a.Comonotonic, theme.Warning), c.amount("benefit", "benefit", a.Benefit, theme.Good)}
	finding := fmt.Sprintf("Dependence alone can put %s anywhere from %s to %s", c.title(), u.Amount(a.Best), u.Amount(a.Worst))
	if len(a.Weights.Names) == 1 {
		finding = "Only one asset is held, so dependence plays no part"
	} else if a.Comonotonic > 0 && a.Benefit > 1e-9*a.Comonotonic {
		finding += fmt.Sprintf("; diversification saves %s%%", tabular.Count(100*a.Benefit/a.Comonotonic))
	}
	return Head{[][]Figure{line}, finding + ".", a.Notes}
}

// Dependence returns the risk under four kinds of dependence, on one scale.
func Dependence(c *Context, a study.Aggregate) *chart.Table {
	u := c.Units()
	table := &chart.Table{Axis: u.Axis(""), Columns: []chart.Column{{Title: "dependence", Key: "dependence", Left: true}, {Title: c.Measure.Title(), Key: "risk"}}}
	for i, risk := range []float64{a.Best, a.Observed, a.Comonotonic, a.Worst} {
		style := []theme.Style{theme.Good, measureStyle, theme.Warning, theme.Bad}[i]
		table.Add(styled(Text([]string{"best", "observed", "comonotonic", "worst"}[i]), style), Cell(risk, u.Amount)).Graphic = bar(risk, style)
	}
	return table
}

func dependencePanel(c *Context) (Panel, error) {
	a, err := c.Aggregate()
	if err != nil {
		return Panel{}, err
	}
	panel := Panel{Title: c.titleAt() + " from best to worst dependence", Chart: Dependence(c, a)}
	if blend, err := blendPanel(c); err == nil && c.Paired {
		if stack, ok := blend.Chart.(chart.Stack); ok {
			panel.Chart = chart.Stack{Top: panel.Chart, Bottom: stack.Top}
		}
	}
	return panel, nil
}

// RobustWeights returns the robust weights beside the current ones, in the given order or as held.
func RobustWeights(c *Context, o study.Optimum, order []int) *chart.Table {
	table := &chart.Table{
		Axis: percentAxis(""), Scroll: c.State.Scroll, Key: []chart.Span{{Text: "━ robust  ", Style: theme.Accent}, {Text: "◇ now"}},
		Columns: []chart.Column{{Title: "asset", Key: "asset", Left: true}, {Title: "now", Key: "current"}, {Title: "robust", Key: "weight"}},
	}
	for i := range o.Weights.Names {
		if order != nil {
			i = order[i]
		}
		row := table.Add(Text(o.Weights.Names[i]), Cell(o.Current.Values[i], tabular.Share), Cell(o.Weights.Values[i], tabular.Share))
		row.Graphic = bar(o.Weights.Values[i], theme.Accent)
		row.Marks = []chart.Mark{{At: o.Current.Values[i], Glyph: '◇'}}
	}
	return table
}

// RobustFinding says what the robust weights gain.
func RobustFinding(c *Context, o study.Optimum) string {
	held := len(slices.DeleteFunc(slices.Clone(o.Weights.Values), func(w float64) bool { return w == 0 }))
	return fmt.Sprintf("At δ = %s, holding %s takes the worst %s from %s to %s, on this history.",
		tabular.Short(o.Delta), tabular.Counting(held, "asset"), c.title(), c.Units().Amount(o.CurrentUpper), c.Units().Amount(o.Upper))
}

func robustPanel(c *Context) (Panel, error) {
	o, err := c.Optimize()
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	return Panel{fmt.Sprintf("Robust weights: worst case %s → %s", u.Amount(o.CurrentUpper), u.Amount(o.Upper)), RobustWeights(c, o, byFalling(o.Weights.Values)), RobustFinding(c, o)}, nil
}

func pathPanel(c *Context) (Panel, error) {
	deltas, weights, err := c.Path()
	if err != nil {
		return Panel{}, err
	}
	plot := &chart.Plot{X: deltaAxis(), Y: percentAxis("weight")}
	plot.Y.Max = 0.01
	order := byFalling(column(weights.Values, slices.Max))
	for rank, i := range order[:min(6, len(order))] {
		plot.Add(chart.Series{Label: weights.Names[i], Style: theme.Series(rank), X: column(deltas, deltaPlace), Y: weights.Values[i]})
	}
	if b, err := c.Bounds(); err == nil {
		plot.Rules = []chart.Rule{{Vertical: true, At: deltaPlace(b.Delta), Label: "δ", Style: theme.Bold}}
	}
	moved := 0.0
	for _, path := range weights.Values {
		moved += max(0, path[len(path)-1]-path[0])
	}
	return Panel{"The largest robust weights against δ", plot, fmt.Sprintf("From δ = 0 to δ = 1, %s of the portfolio changes hands.", tabular.Share(moved))}, nil
}

func worstDaysPanel(c *Context) (Panel, error) {
	w, err := c.WorstDays()
	if err != nil {
		return Panel{}, err
	}
	table := &chart.Table{
		Axis: c.Units().Axis("loss"), Scroll: c.State.Scroll, Columns: []chart.Column{{Title: "asset", Left: true}, {Title: "in tail"}},
		Key: []chart.Span{{Text: "├▒█▒┤ 1% to 99%  ", Style: theme.Blue}, {Text: "• those days", Style: theme.Bad}},
	}
	total, least, most := 0, 0.0, 0.0
	for i, margin := range w.Margins {
		row := table.Add(Text(w.InOwnTail.Names[i]), Text(tabular.Whole(w.InOwnTail.Values[i])))
		row.Box, row.Style = box(margin), theme.Blue
		row.Box[0], row.Box[4] = margin.Quantile(0.01), margin.Quantile(0.99)
		for _, loss := range w.Losses[i] {
			row.Marks = append(row.Marks, chart.Mark{At: loss, Glyph: '•', Style: theme.Bad})
		}
		total, least, most = total+w.InOwnTail.Values[i], min(least, row.Box[0]), max(most, margin.Quantile(0.998))
	}
	table.Axis = table.Axis.Cover([]float64{least, most}).Settle()
	return Panel{fmt.Sprintf("The portfolio's %d worst days, by asset", w.Days), table, fmt.Sprintf(
		"On average only %s of the portfolio's %d worst days are among an asset's own %d worst.", tabular.Tenths(float64(total)/float64(len(w.Margins))), w.Days, w.Days)}, nil
}
