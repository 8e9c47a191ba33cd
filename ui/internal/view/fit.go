package view

import (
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

func fitView() View {
	names := func(c *Context) ([]string, error) {
		f, err := c.Fit()
		return f.Fits.Names, err
	}
	return View{
		Name: "Fit", Settings: []string{"alpha"}, Head: headOf(study.Query.Fit, FitHead),
		Plots: []Plot{
			{Name: "histogram", Share: 1, Command: "fit", Settings: []string{"reference", "draws"}, Build: histogramPanel},
			{Name: "qq", Share: 1, Command: "fit", Build: qqPanel},
			{Name: "pair", Share: 1, Command: "fit", Settings: []string{"pair", "order"}, Build: pairPanel},
			{Name: "barycenter", Share: 1, Command: "barycenter", Build: blendPanel},
			{Name: "periods", Share: 1, Command: "barycenter", Settings: []string{"split", "trust"}, Build: periodsPanel},
		},
		Actions: append(listActions("fit", names), Action{Keys: []string{"enter"}, Label: "enter", Help: "use as reference", Focused: true, Do: func(c *Context, _ int) error {
			list, err := names(c)
			if err != nil {
				return err
			}
			chosen := c.Scenario
			chosen.Reference = list[c.selected(list)-1]
			if _, err := c.With(chosen).Sweep(nil); err != nil {
				return err
			}
			c.Scenario, c.Message = chosen, "The Bounds view now centres on the "+chosen.Reference+" fit"
			return nil
		}}),
		Click: func(c *Context, zone string, row float64) error {
			list, err := names(c)
			if zone == "fits" {
				c.pickRow(list, row)
			}
			return err
		},
	}
}

// FitHead returns the headline of a result.
func FitHead(c *Context, f study.Fit) Head {
	u, best := c.Units(), f.Fits.Values[0]
	line := []Figure{c.amount("var", c.span()+"VaR", f.VaR, varStyle), c.amount("es", "ES", f.ES, measureStyle), c.amount("scr", "SCR", f.SCR, theme.Plain)}
	if best.Quality == nil {
		return Head{[][]Figure{line}, "No family fits: " + best.Error + ".", f.Notes}
	}
	finding := fmt.Sprintf("The %s is nearest", f.Fits.Names[0])
	if best.P != nil {
		finding += fmt.Sprintf(" and is %srejected (%s)", map[bool]string{true: "still ", false: "not "}[*best.P < 0.05], tabular.PValue(*best.P))
	}
	finding += fmt.Sprintf("; its ES is %s, the data's %s.", u.Amount(best.ES), u.Amount(f.ES))
	return Head{[][]Figure{append(line, c.amount("w1", "best W₁", best.W1, theme.Plain))}, finding, f.Notes}
}

// fitStyle gives a family its colour, whatever its rank.
func fitStyle(name string) theme.Style {
	return theme.Series(slices.IndexFunc(dist.Families(), func(f dist.Family) bool { return f.Name == name }))
}

// Fits returns a row for each family.
func Fits(c *Context, f study.Fit) *chart.Table {
	u := c.Units()
	table := &chart.Table{Selected: c.selected(f.Fits.Names), Zone: "fits", Columns: []chart.Column{
		{Title: "fit", Key: "family", Left: true}, {Title: "W₁", Key: "w1"}, {Title: "W₂", Key: "w2", Spare: 1}, {Title: "KS", Key: "ks", Spare: 2},
		{Title: "p", Key: "p"}, {Title: "VaR", Key: "var"}, {Title: "ES", Key: "es"}, {Title: "SCR", Key: "scr", Spare: 3},
	}}
	for i, fit := range f.Fits.Values {
		row := table.Add(styled(Text(f.Fits.Names[i]), fitStyle(f.Fits.Names[i])))
		if row.Remark = (chart.Span{Text: fit.Error, Style: theme.Dim}); fit.Quality != nil {
			row.Cells = append(row.Cells, Cell(fit.W1, u.Amount), Maybe(fit.W2, u.Amount), Cell(fit.KS, func(v float64) string { return tabular.Fixed(v, 3) }),
				rejecting(fit.P), Cell(fit.VaR, u.Amount), Cell(fit.ES, u.Amount), Cell(fit.SCR, u.Amount))
		}
	}
	return table
}

// addFits draws a curve for each fit, with the nearest or the selected one on top.
func addFits(c *Context, plot *chart.Plot, f study.Fit, curve func(dist.Density) (x, y []float64)) {
	top := max(0, c.selected(f.Fits.Names)-1)
	order := append(slices.DeleteFunc([]int{3, 2, 1, 0}, func(i int) bool { return i == top }), top)
	for _, i := range order {
		if fit := f.Fits.Values[i]; fit.Quality != nil {
			x, y := curve(fit.Distribution)
			plot.Add(chart.Series{Label: f.Fits.Names[i], Style: fitStyle(f.Fits.Names[i]), X: x, Y: y, Loose: true})
		}
	}
}

func histogramPanel(c *Context) (Panel, error) {
	f, err := c.Fit()
	if err != nil {
		return Panel{}, err
	}
	s := f.Sample
	plot := &chart.Plot{X: c.Units().Axis("loss").Cover([]float64{s.Quantile(0.002), s.Quantile(0.998), f.VaR}).Settle(), Y: percentAxis("share")}
	bins := max(5, min((c.Width-7)*2/3, int(1.5*math.Sqrt(float64(len(s))))))
	width := (plot.X.Max - plot.X.Min) / float64(bins)
	bars := chart.Series{Kind: chart.Area, Style: theme.Dim}
	for k := range bins {
		from, to := plot.X.Min+float64(k)*width, plot.X.Min+float64(k+1)*width
		share := s.CDF(to) - s.CDF(from)
		bars.X, bars.Y = append(bars.X, from+width/1000, to), append(bars.Y, share, share)
	}
	plot.Y.Max = 1.1 * slices.Max(bars.Y)
	plot.Add(bars)
	x := floats.Span(make([]float64, max(2, c.Width)), plot.X.Min, plot.X.Max)
	addFits(c, plot, f, func(d dist.Density) (_, y []float64) {
		return x, column(x, func(v float64) float64 { return width * d.PDF(v) })
	})
	plot.Rules = []chart.Rule{{Vertical: true, At: f.VaR, Label: "VaR", Style: varStyle}}
	return Panel{Title: "Losses and fits, ranked by W₁", Chart: chart.Stack{Top: plot, Bottom: Fits(c, f)}}, nil
}

func qqPanel(c *Context) (Panel, error) {
	f, err := c.Fit()
	if err != nil {
		return Panel{}, err
	}
	u, n := c.Units(), float64(len(f.Sample))
	levels, _ := levelsOn(levelAxis("", 0.5/n, 1-0.5/n), 50)
	observed := column(levels, f.Sample.Quantile)
	plot := &chart.Plot{X: u.Axis("fitted"), Y: u.Axis("observed loss")}
	ends := []float64{observed[0], observed[len(observed)-1]}
	plot.Add(chart.Series{Kind: chart.Dashed, Style: theme.Dim, X: ends, Y: ends})
	addFits(c, plot, f, func(d dist.Density) (x, y []float64) { return column(levels, d.Quantile), observed })
	return Panel{Title: "Q–Q plot: a right fit lies on the diagonal", Chart: plot}, nil
}

// PairFinding says how far apart two assets are.
func PairFinding(c *Context, p study.Comparison) string {
	u := c.Units()
	dominance := "neither dominates"
	if p.Riskier != "" {
		dominance = p.Riskier + " loses at least as much at every level"
	}
	return fmt.Sprintf("The area W₁ is %s, %s is %s and the L%g distance of the CDFs %s; %s.", u.Amount(p.W1), distanceName(p.Order), u.Amount(p.Wasserstein), p.Order, tabular.Short(p.Lp), dominance)
}

func pairPanel(c *Context) (Panel, error) {
	p, err := c.Compare()
	if err != nil {
		return Panel{}, err
	}
	// Levels run evenly here, so that the shaded area is W₁.
	plot := &chart.Plot{X: chart.Axis{Title: "level", Max: 1, Fixed: true, Unit: 100, Suffix: "%"}, Y: c.Units().Axis("loss")}
	levels := floats.Span(make([]float64, max(2, 2*c.Width)), 0.004, 0.996)
	first, second := column(levels, p.Samples[0].Quantile), column(levels, p.Samples[1].Quantile)
	plot.Series = []chart.Series{
		{Label: p.Names[0], Style: theme.Series(0), X: levels, Y: first}, {Label: p.Names[1], Style: theme.Series(1), X: levels, Y: second},
		{Label: "area W₁", Kind: chart.Band, Style: rangeStyle, X: levels, Y: first, Base: second},
	}
	gap := &chart.Plot{X: plot.X, Y: c.Units().Axis(p.Names[0] + " − " + p.Names[1])}
	gap.Add(chart.Series{Kind: chart.Area, Style: theme.Blue, X: levels, Y: floats.SubTo(make([]float64, len(levels)), first, second)})
	return Panel{"Two quantile functions", chart.Stack{Top: plot, Bottom: gap}, PairFinding(c, p)}, nil
}
