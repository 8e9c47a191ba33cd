package view

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/backtest"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func riskView() View {
	return View{
		Name: "Risk", Settings: []string{"alpha", "delta", "measure", "model", "window"}, Head: riskHead,
		Plots: []Plot{
			{Name: "bands", Share: 2, Timed: true, Command: "backtest --series", Build: bandsPanel},
			{Name: "contributions", Share: 1, Command: "risk", Build: contributionsPanel},
		},
		Actions: append([]Action{
			{Keys: []string{"left", "right", "shift+left", "shift+right"}, Label: "←→", Help: "day", Focused: true, Do: moveDay},
			{Keys: []string{"h", "l", "H", "L"}, Focused: true, Do: moveDay},
			{Keys: []string{"enter"}, Label: "enter", Help: "by asset", Focused: true, Do: func(c *Context, _ int) error {
				c.State.Detail, c.State.Scroll = !c.State.Detail, 0
				return nil
			}},
			{Keys: []string{",", "."}, Label: ", .", Help: "cursor", Do: moveDay},
		}, zoomActions()...),
		Click: func(c *Context, zone string, day float64) error {
			scope, err := c.Scope()
			if err == nil && zone == "day" {
				from, to := c.State.visible(len(scope.Losses))
				nearest := slices.MinFunc(c.stops(scope.Losses, from, to), func(a, b int) int {
					return cmp.Compare(math.Abs(float64(a)-day), math.Abs(float64(b)-day))
				})
				c.State.Day, c.State.Focus = nearest+1, true
			}
			return err
		},
	}
}

// moveDay starts the cursor on the worst day in view, then moves it a column or one day.
func moveDay(c *Context, key int) error {
	scope, err := c.Scope()
	if err != nil {
		return err
	}
	n := len(scope.Losses)
	from, to := c.State.visible(n)
	day, by := c.State.Day-1, 2*(key%2)-1
	stops := c.stops(scope.Losses, from, to)
	i, on := slices.BinarySearch(stops, day)
	if by < 0 || on {
		i += by
	}
	switch {
	case day < from || day >= to:
		day = from + floats.MaxIdx(scope.Losses[from:to])
	case key < 2 && i >= 0 && i < len(stops):
		day = stops[i]
	default:
		day = max(0, min(n-1, day+by))
	}
	if c.State.Day, c.State.Focus = day+1, true; day < from || day >= to {
		c.State.zoom(n, 1, 0.25*float64(by))
	}
	return nil
}

// RiskFigures returns the headline of a result.
func RiskFigures(c *Context, r study.Risk) []Figure {
	figures := []Figure{c.amount("var", c.span()+"VaR", r.VaR, varStyle), c.amount("es", "ES", r.ES, measureStyle)}
	if name := c.Measure.Name; name != "var" && name != "es" {
		figures[1].Style = theme.Plain
		figures = append(figures, c.amount("risk", c.Measure.Title(), r.Risk, measureStyle))
	}
	if r.Range != nil {
		figures = append(figures, c.between(r.Lower, r.Risk, r.Upper)...)
	}
	return figures
}

func riskHead(c *Context) (Head, error) {
	r, err := c.Risk("historical")
	if err != nil {
		return Head{}, err
	}
	head := Head{Lines: [][]Figure{RiskFigures(c, r)}, Notes: r.Notes, Finding: RiskFinding(c, r)}
	var second []Figure
	if model := c.BandModel(); model != "historical" {
		next, err := c.Risk(model)
		if second = []Figure{caption("next " + r.Period + ":")}; err == nil {
			second = append(second, c.amount("next var", "VaR", next.VaR, theme.Plain))
			if c.Measure.Name != "var" {
				second = append(second, c.amount("next risk", c.Measure.Title(), next.Risk, theme.Plain))
			}
			if next.Range != nil {
				second = append(second, c.amount("next worst", "worst", next.Upper, theme.Plain))
			}
		} else if errors.Is(err, study.ErrPending) {
			return head, err
		} else {
			second = nil // the bands say why
		}
	}
	if r.ShockLoss != nil {
		second = append(second, c.amount("shock", "shock", *r.ShockLoss, theme.Warning))
	}
	if second != nil {
		head.Lines = append(head.Lines, second)
	}
	if b, err := c.Bands(c.BandModel()); err == nil && c.Horizon == 1 {
		head.Notes = b.Notes
	}
	return head, nil
}

// RiskFinding says what a result means.
func RiskFinding(c *Context, r study.Risk) string {
	u := c.Units()
	return fmt.Sprintf("One %s%s in %s loses more than %s, and those lose %s on average.",
		c.span(), map[bool]string{true: r.Period, false: "stretch"}[c.Horizon == 1], tabular.Short(1/(1-c.Alpha)), u.Amount(r.VaR), u.Amount(r.ES))
}

func bandsPanel(c *Context) (Panel, error) {
	if c.State.Detail && c.State.Day > 0 && c.State.Plot == 0 && !c.Paired {
		return dayPanel(c)
	}
	model := c.BandModel()
	b, err := c.Bands(model)
	if err != nil {
		return Panel{}, fmt.Errorf("%s: %w", model, err)
	}
	plot, days := c.returnsPlot(b.Scope, b.Window)
	risks, ranges, err := c.Ranges(model, days)
	if err != nil {
		return Panel{}, err
	}
	x, vars := below(b.VaR, days, b.Window)
	_, shortfalls := below(b.ES, days, b.Window)
	plot.Add(chart.Series{Label: "ES", Style: measureStyle, X: x, Y: shortfalls})
	if name := c.Measure.Name; name != "var" && name != "es" {
		floats.Scale(-1, risks)
		plot.Series[1].Style, plot.Series[1].Kind = theme.Green, chart.Dashed
		plot.Add(chart.Series{Label: c.Measure.Title(), Style: measureStyle, X: x, Y: risks})
	}
	plot.Add(chart.Series{Label: "VaR", Style: varStyle, X: x, Y: vars})
	band := chart.Series{Label: "δ range", Kind: chart.Band, Style: rangeStyle, X: x}
	for _, r := range ranges {
		r = cmp.Or(r, &study.Range{Lower: math.NaN(), Upper: math.NaN()})
		band.Y, band.Base = append(band.Y, -r.Lower), append(band.Base, -r.Upper)
	}
	plot.Add(band)
	exceptions := chart.Series{Label: "exception", Kind: chart.Marks, Glyph: '×', Style: theme.Bad | theme.Bold}
	from, to := c.State.visible(len(b.Losses))
	for day := max(from, b.Window); day < to; day++ {
		if b.Losses[day] > b.VaR[day-b.Window] {
			exceptions.X, exceptions.Y = append(exceptions.X, float64(day)), append(exceptions.Y, -b.Losses[day])
		}
	}
	plot.Add(exceptions)
	panel := Panel{fmt.Sprintf("One-%s %s forecasts at %s", b.Period, model, tabular.Level(c.Alpha)), plot, coverageFinding(c, b)}
	if day := c.State.Day - 1; day >= from && day < to {
		plot.Rules = []chart.Rule{{Vertical: true, At: float64(day), Style: theme.Bold}}
		plot.Add(mark("", '◆', theme.Warning|theme.Bold, float64(day), -b.Losses[day]))
		panel.Finding = readOut(c, b, day)
	}
	return panel, nil
}

func coverageFinding(c *Context, b study.Bands) string {
	verdict := map[backtest.Verdict]string{
		backtest.Holds: "consistent with", backtest.Clustered: "bunched, though few enough for", backtest.TooMany: "too many for", backtest.TooCautious: "too few for",
	}[b.Verdict]
	finding := fmt.Sprintf("%s in %s, %s expected: %s %s (%s).",
		tabular.Counting(b.Exceptions, "exception"), tabular.Counting(len(b.VaR), b.Period), tabular.Tenths(b.Expected), verdict, tabular.Level(c.Alpha), tabular.PValue(b.KupiecP))
	if strings.HasPrefix(b.Model, "barycenter") {
		finding += " A barycenter gives no credit for diversification."
	}
	return finding
}

func readOut(c *Context, b study.Bands, day int) string {
	u := c.Units()
	text := fmt.Sprintf("%s: loss %s", b.When(day), u.Amount(b.Losses[day]))
	if day < b.Window {
		return text + ", within the first window, so with no forecast."
	}
	text += fmt.Sprintf(", VaR %s, ES %s", u.Amount(b.VaR[day-b.Window]), u.Amount(b.ES[day-b.Window]))
	if b.Losses[day] > b.VaR[day-b.Window] {
		return text + ": an exception."
	}
	return text + "."
}

// bar returns a bar, which is green if it is negative.
func bar(v float64, positive theme.Style) chart.Graphic {
	if v < 0 {
		positive = theme.Good
	}
	return chart.Graphic{Bar: &v, Style: positive}
}

func dayPanel(c *Context) (Panel, error) {
	scope, err := c.Scope()
	if err != nil {
		return Panel{}, err
	}
	day, u := min(c.State.Day, len(scope.Losses))-1, c.Units()
	returns, parts, err := c.Day(day)
	if err != nil {
		return Panel{}, err
	}
	own := c.dataUnits()
	table := &chart.Table{Columns: []chart.Column{{Title: "asset", Left: true}, {Title: "return", Spare: 1}, {Title: "loss"}}, Axis: u.Axis(""), Scroll: c.State.Scroll}
	order := byFalling(parts.Values)
	for _, i := range order {
		table.Add(Text(parts.Names[i]), Cell(returns[i], own.Amount), Cell(parts.Values[i], u.Amount)).Graphic = bar(parts.Values[i], theme.Bad)
	}
	return Panel{scope.When(day) + " by asset", table, fmt.Sprintf("On %s the portfolio's loss was %s, of which %s made %s.",
		scope.When(day), u.Amount(scope.Losses[day]), parts.Names[order[0]], u.Amount(parts.Values[order[0]]))}, nil
}

// Contributions returns each asset's part of the risk, in the given order or else as held.
func Contributions(c *Context, r study.Risk, order []int) *chart.Table {
	u := c.Units()
	table := &chart.Table{
		Columns: []chart.Column{{Title: "asset", Key: "asset", Left: true}, {Title: "weight", Key: "weight", Spare: 2}, {Title: "part", Key: "contribution"}, {Title: "share", Key: "share", Spare: 1}},
		Axis:    u.Axis(""), Scroll: c.State.Scroll,
	}
	for i := range r.Contributions.Names {
		if order != nil {
			i = order[i]
		}
		part, share := r.Contributions.Values[i], (*float64)(nil)
		if r.Risk != 0 {
			share = new(part / r.Risk)
		}
		table.Add(Text(r.Contributions.Names[i]), Cell(r.Weights.Values[i], tabular.Share), Cell(part, u.Amount), Maybe(share, tabular.Share)).Graphic = bar(part, measureStyle)
	}
	return table
}

func contributionsPanel(c *Context) (Panel, error) {
	if c.State.Detail && c.State.Day > 0 {
		return dayPanel(c)
	}
	r, err := c.Risk("historical")
	if err != nil {
		return Panel{}, err
	}
	order := byFalling(r.Contributions.Values)
	panel := Panel{Title: "Contributions to " + c.titleAt(), Chart: Contributions(c, r, order)}
	if top := order[0]; r.Risk > 0 {
		panel.Finding = fmt.Sprintf("%s adds most: %s of the %s from %s of the weight.",
			r.Contributions.Names[top], tabular.Share(r.Contributions.Values[top]/r.Risk), c.title(), tabular.Share(r.Weights.Values[top]/floats.Norm(r.Weights.Values, 1)))
	}
	return panel, nil
}
