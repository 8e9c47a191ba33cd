package view

import (
	"cmp"
	"fmt"
	"strings"

	"riskscope/model/backtest"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

var verdicts = map[backtest.Verdict]chart.Span{
	backtest.Holds: {Text: "✓", Style: theme.Good}, backtest.TooMany: {Text: "▲", Style: theme.Bad},
	backtest.TooCautious: {Text: "▽", Style: theme.Blue}, backtest.Clustered: {Text: "≈", Style: theme.Warning},
}

// modelTable has a row for each model, which says why if it has no figures.
func modelTable(b study.Backtest, columns []chart.Column, cells func(*study.Tests) []chart.Cell) *chart.Table {
	table := &chart.Table{Columns: append([]chart.Column{{Title: "model", Key: "model", Left: true}}, columns...)}
	for i, s := range b.Models.Values {
		row := table.Add(Text(b.Models.Names[i]))
		if s.Tests == nil {
			row.Remark = chart.Span{Text: cmp.Or(s.Error, "working…"), Style: theme.Dim}
			continue
		}
		row.Cells = append(row.Cells, cells(s.Tests)...)
		for k := 1; s.Pending && k < len(row.Cells); k++ {
			row.Cells[k].Style = theme.Dim
		}
	}
	return table
}

// Ranking returns each model's main figures.
func Ranking(c *Context, b study.Backtest) *chart.Table {
	u := c.Units()
	return modelTable(b, []chart.Column{
		{Title: "exc."}, {Title: "due", Spare: 1}, {Title: "avg VaR"}, {Title: "verdict", Left: true},
		{Title: "zone", Left: true, Spare: 3}, {Title: "Kupiec p", Spare: 2}, {Title: "indep. p", Spare: 4}, {Title: "last VaR", Spare: 6}, {Title: "loss vs best", Spare: 5},
	}, func(t *study.Tests) []chart.Cell {
		excess := (*float64)(nil)
		if least := b.Models.Values[0].QuantileLoss; least > 0 {
			excess = new(t.QuantileLoss/least - 1)
		}
		zone := map[backtest.Zone]theme.Style{backtest.Green: theme.Good, backtest.Yellow: theme.Warning, backtest.Red: theme.Bad}[t.Zone]
		verdict := string(t.Verdict)
		if c.Width < 60 {
			verdict = strings.NewReplacer(" breaches", "", "breaches cluster", "clustered").Replace(verdict)
		}
		return []chart.Cell{
			Text(tabular.Whole(t.Exceptions)), styled(Cell(t.Expected, tabular.Tenths), theme.Dim), Cell(t.AverageVaR, u.Amount), styled(Text(verdict), verdicts[t.Verdict].Style),
			styled(Text(string(t.Zone)), zone), rejecting(&t.KupiecP), rejecting(&t.IndependenceP), Cell(t.LastVaR, u.Amount), Maybe(excess, func(v float64) string { return "+" + tabular.Share(v) }),
		}
	})
}

// rejecting shows a p-value, in red below 5%.
func rejecting(p *float64) chart.Cell {
	cell := Maybe(p, tabular.Probability)
	if p != nil && *p < 0.05 {
		cell.Style = theme.Bad
	}
	return cell
}

// VerdictKey explains the marks of Verdicts.
const VerdictKey = "✓ holds  ▲ too many  ▽ too cautious  ≈ clustered"

// verdictsInWords is the width from which Verdicts needs no key.
const verdictsInWords = 118

// Verdicts returns each model's exceptions and verdict at the four standard levels.
func Verdicts(c *Context, b study.Backtest) *chart.Table {
	wide := c.Width >= verdictsInWords
	return modelTable(b, []chart.Column{{Title: "90%", Left: wide}, {Title: "95%", Left: wide}, {Title: "99%", Left: wide}, {Title: "99.5%", Left: wide}}, func(t *study.Tests) (cells []chart.Cell) {
		for _, level := range t.Levels {
			text := tabular.Whole(level.Exceptions) + " " + verdicts[level.Verdict].Text
			if wide {
				text = fmt.Sprintf("%4d %s", level.Exceptions, level.Verdict)
			}
			cells = append(cells, styled(Text(text), verdicts[level.Verdict].Style))
		}
		return cells
	})
}

// TestTable returns every test of every model.
func TestTable(c *Context, b study.Backtest) *chart.Table {
	u := c.Units()
	return modelTable(b, []chart.Column{
		{Key: "forecasts"}, {Key: "exceptions"}, {Key: "expected"}, {Key: "average_var"}, {Key: "last_var"}, {Key: "verdict"}, {Key: "zone"},
		{Title: "Kupiec", Key: "kupiec_p", Spare: 2}, {Title: "indep.", Key: "independence_p", Spare: 3}, {Title: "joint", Key: "conditional_coverage_p"},
		{Title: "ES resid.", Key: "mcneil_frey_residual", Spare: 4}, {Title: "McNeil", Key: "mcneil_frey_p"}, {Title: "Z₂", Key: "acerbi_szekely_z2"},
		{Title: "spec. z", Key: "spectral_z"}, {Title: "quantile loss", Key: "quantile_loss", Spare: 1},
	}, func(t *study.Tests) []chart.Cell {
		return []chart.Cell{
			Cell(float64(t.Forecasts), tabular.Count), Cell(float64(t.Exceptions), tabular.Count), Cell(t.Expected, tabular.Tenths), Cell(t.AverageVaR, u.Amount), Cell(t.LastVaR, u.Amount), Text(string(t.Verdict)), Text(string(t.Zone)),
			rejecting(&t.KupiecP), rejecting(&t.IndependenceP), rejecting(&t.ConditionalP), Maybe(t.Residual, tabular.Hundredths), rejecting(t.P),
			Cell(t.AcerbiSzekely, tabular.Hundredths), Cell(t.SpectralZ, tabular.Hundredths), Cell(t.QuantileLoss, u.Significant),
		}
	})
}
