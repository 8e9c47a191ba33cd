package view

import (
	"fmt"
	"math"
	"strings"

	"gonum.org/v1/gonum/stat"

	"riskscope/model/dist"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// SpreadFinding compares the groupings by the spread of risk that they leave.
func SpreadFinding(c *Context, groupings []study.Grouping) string {
	var parts []string
	for _, g := range groupings {
		parts = append(parts, c.Units().Amount(g.Spread)+" "+groupingNames[g.Name])
	}
	return fmt.Sprintf("Within a group, %s spreads by %s.", c.Measure.Title(), strings.Join(parts, ", "))
}

var groupingNames = map[string]string{"wasserstein": "by Wasserstein", "groups": "by your groups", "euclidean": "by Euclidean"}

func boxesPanel(c *Context) (Panel, error) {
	r, err := c.Cluster()
	if err != nil {
		return Panel{}, err
	}
	groupings, notes, err := c.Groupings(r)
	if err != nil {
		return Panel{}, err
	}
	u := c.Units()
	table := &chart.Table{Axis: u.Axis(c.Measure.Title()), Scroll: c.State.Scroll, Columns: []chart.Column{{Title: "group", Left: true}, {Title: "size"}}}
	for _, g := range groupings {
		table.Add(styled(Text(groupingNames[g.Name]), theme.Bold)).Remark = chart.Span{Text: "spread " + u.Amount(g.Spread), Style: theme.Bold}
		for k, risks := range g.Risks.Values {
			style := theme.Plain
			if g.Name == "wasserstein" {
				style = theme.Series(k)
			}
			table.Add(styled(Text(" "+g.Risks.Names[k]), style), Text(tabular.Whole(len(risks)))).Graphic = chart.Graphic{Box: box(dist.NewSample(risks)), Style: style}
		}
	}
	return Panel{c.Measure.Title() + " within each group", table, strings.Join(append([]string{SpreadFinding(c, groupings)}, notes...), " ")}, nil
}

func gapsPanel(c *Context, euclidean bool) (Panel, error) {
	const mostDots = 40000
	r, err := c.Cluster()
	if err != nil {
		return Panel{}, err
	}
	squared := c.Scenario
	squared.Order = 2
	measure, name, style := c.With(squared).Distances, "W₂", theme.Accent
	if euclidean {
		measure, name, style = c.Euclidean, "Euclidean", theme.Warning
	}
	d, err := measure()
	if err != nil {
		return Panel{}, err
	}
	u, n := c.Units(), len(d.Names)
	dots, stride := chart.Series{Label: "pairs", Kind: chart.Dots, Style: style}, 1+n*n/2/mostDots
	for i, row := range d.Matrix {
		for j := i % stride; j < i; j += stride {
			dots.X, dots.Y = append(dots.X, row[j]), append(dots.Y, math.Abs(r.Risks.Values[i]-r.Risks.Values[j]))
		}
	}
	if stride > 1 {
		dots.Label = fmt.Sprintf("one pair in %d", stride)
	}
	plot := &chart.Plot{X: u.Axis(name), Y: u.Axis("gap in " + c.Measure.Title()), Series: []chart.Series{dots}}
	plot.X.Max, plot.Y.Max = 1e-12, 1e-12
	panel := Panel{Title: "Risk gap against " + name + " distance", Chart: plot}
	if correlation := stat.Correlation(dots.X, dots.Y, nil); len(dots.X) > 2 && !math.IsNaN(correlation) {
		panel.Finding = fmt.Sprintf("Over %s, the gap in %s has a correlation of %s with %s distance.", tabular.Counting(len(dots.X), "pair"), c.Measure.Title(), tabular.Hundredths(correlation), name)
	}
	if m, _ := c.Measure.At(c.Alpha); !euclidean && !math.IsInf(m.Norm(), 0) {
		x, y := plot.Axes()
		end := min(x.Max, y.Max/m.Norm())
		plot.Add(chart.Series{Label: "limit ‖γ‖₂·W₂", Style: theme.Bad, X: []float64{0, end}, Y: []float64{0, end * m.Norm()}, Loose: true})
	}
	return panel, nil
}

func heatPanel(c *Context) (Panel, error) {
	r, err := c.Cluster()
	if err != nil {
		return Panel{}, err
	}
	names := leafNames(r)
	heat := &chart.Heat{Rows: names, Columns: names, Format: c.Units().Amount, At: func(row, k int) float64 { return r.Distances[r.Leaves[row]][r.Leaves[k]] }}
	for _, i := range r.Leaves {
		heat.RowStyles = append(heat.RowStyles, theme.Series(r.Labels.Values[i]-1))
	}
	return Panel{Title: distanceName(r.Order) + " distances, in the dendrogram's order", Chart: heat}, nil
}

// ClusterBacktest returns each asset's own figures beside its cluster's worst.
func ClusterBacktest(c *Context, b study.ClusterBacktest) Panel {
	u := c.Units()
	table := &chart.Table{Scroll: c.State.Scroll, Columns: []chart.Column{{Title: "figure", Key: "figure", Left: true}, {Title: "own", Key: "own"}, {Title: "worst", Key: "worst"}, {Title: "if right", Spare: 1}}}
	rate := func(v float64) string { return tabular.Fixed(100*v, 2) + "%" }
	add := func(name, ideal string, cell func(study.Pooled) chart.Cell) {
		table.Add(Text(name), cell(b.Own), cell(b.Worst), styled(Text(ideal), theme.Dim))
	}
	add("VaR exception rate", rate(1-c.Alpha), func(p study.Pooled) chart.Cell { return Cell(p.ExceptionRate, rate) })
	add("ES residual", "0", func(p study.Pooled) chart.Cell { return Maybe(p.Residual, tabular.Hundredths) })
	add("spectral z", "0", func(p study.Pooled) chart.Cell { return Cell(p.SpectralZ, tabular.Hundredths) })
	add("average VaR", "", func(p study.Pooled) chart.Cell { return Cell(p.AverageVaR, u.Amount) })
	if add("average ES", "", func(p study.Pooled) chart.Cell { return Cell(p.AverageES, u.Amount) }); c.Measure.Name != "es" && c.Measure.Name != "var" {
		add("average "+c.Measure.Title(), "", func(p study.Pooled) chart.Cell { return Cell(p.AverageRisk, u.Amount) })
	}
	finding := fmt.Sprintf("Over %s of %s, the worst VaR in each of %s is breached %s of the time, and an asset's own %s.",
		tabular.Counting(b.Days, "forecast"), tabular.Counting(b.Assets, "asset"), tabular.Counting(b.Clusters, "cluster"), rate(b.Worst.ExceptionRate), rate(b.Own.ExceptionRate))
	return Panel{"Own figure against the cluster's worst", table, finding}
}

func clusterBacktestPanel(c *Context) (Panel, error) {
	b, err := c.ClusterBacktest()
	if err != nil {
		return Panel{}, err
	}
	panel := ClusterBacktest(c, b)
	rates := &chart.Table{Axis: percentAxis(""), Columns: []chart.Column{{Title: "VaR exceptions", Left: true}}}
	for i, rate := range []float64{b.Own.ExceptionRate, 1 - c.Alpha, b.Worst.ExceptionRate} {
		rates.Add(Text([]string{"own", "if right", "cluster's worst"}[i])).Graphic = bar(rate, []theme.Style{theme.Bad, theme.Dim, theme.Blue}[i])
	}
	panel.Chart = chart.Stack{Top: panel.Chart, Bottom: rates}
	return panel, nil
}
