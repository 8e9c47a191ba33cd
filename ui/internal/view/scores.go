package view

import (
	"cmp"
	"fmt"
	"slices"

	"riskscope/model/backtest"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// verdictLook is how a verdict is shown where there is no room for its words.
type verdictLook struct {
	sign, brief string
	style       theme.Style
}

var verdicts = map[backtest.Verdict]verdictLook{
	backtest.Holds:       {sign: "✓", brief: "holds", style: theme.Good},
	backtest.TooMany:     {sign: "▲", brief: "too many", style: theme.Bad},
	backtest.TooCautious: {sign: "▽", brief: "too few", style: theme.Accent},
	backtest.Clustered:   {sign: "≈", brief: "bunched", style: theme.Warning},
}

var trafficLights = map[backtest.Zone]theme.Style{
	backtest.Green:  theme.Good,
	backtest.Yellow: theme.Warning,
	backtest.Red:    theme.Bad,
}

// scoredModel is one row of a backtest.
type scoredModel struct {
	name string
	study.Score
}

func verdictStyle(m scoredModel) theme.Style { return verdicts[m.Verdict].style }

// modelTable has a row for each model, which says why if it has no figures.
func modelTable(b study.Backtest) *tabular.Table[scoredModel] {
	models := make([]scoredModel, len(b.Models.Names))
	for i, name := range b.Models.Names {
		models[i] = scoredModel{name: name, Score: b.Models.Values[i]}
	}
	table := tabular.Of(models)
	table.Text("model", func(m scoredModel) string { return m.name })
	table.Remark(func(m scoredModel) chart.Span {
		if m.Tests != nil {
			return chart.Span{}
		}
		return chart.Span{Text: cmp.Or(m.Error, "working…"), Style: theme.Dim}
	})
	return table
}

// dimPending greys the figures that are still those of an earlier scenario.
func dimPending(table *chart.Table, b study.Backtest) *chart.Table {
	for i, row := range table.Rows {
		for k := 1; b.Models.Values[i].Pending && k < len(row.Cells); k++ {
			row.Cells[k].Style = theme.Dim
		}
	}
	return table
}

// addPValue adds a column of p-values, in red where they reject.
func addPValue(
	table *tabular.Table[scoredModel], heading string, get func(scoredModel) *float64,
) *tabular.Column[scoredModel] {
	const rejectsBelow = 0.05
	return table.Maybe(heading, tabular.Probability, get).Styled(func(m scoredModel) theme.Style {
		if *get(m) < rejectsBelow {
			return theme.Bad
		}
		return theme.Plain
	})
}

func kupiecOf(m scoredModel) *float64       { return &m.KupiecP }
func independenceOf(m scoredModel) *float64 { return &m.IndependenceP }

var rankingPlot = Plot{
	Name:    "ranking",
	About:   "the models that hold and then the rest, each by quantile loss",
	Asks:    Asks{study.AskBacktest},
	Ignores: testsOnly,
	Command: command.Call{Name: command.Backtest, Under: command.EveryModel},
	Share:   6,
	Build:   rankingPanel,
}

func rankingPanel(c *Context) (Panel, error) {
	title := "Those that hold, then the rest; ● is the Risk view's"
	if b, err := everyModel(c); err == nil {
		title = cmp.Or(SharedDaysTitle(b), title)
	}
	return scored(title, Ranking)(c)
}

// Ranking returns each model's main figures, with a bar of its exceptions against those that were due.
func Ranking(c *Context, b study.Backtest) *chart.Table {
	const roomForWords = 72
	u := c.Units()
	b = onSharedDays(b)
	table := modelTable(b)
	table.Count("exc.", func(m scoredModel) int { return m.Exceptions })
	table.Number("due", tabular.Tenths, func(m scoredModel) float64 { return m.Expected }).In(theme.Dim).Spare(2)
	table.Number("avg VaR", u.Amount, func(m scoredModel) float64 { return m.AverageVaR }).Spare(1)
	table.Text("verdict", func(m scoredModel) string {
		if c.Width < roomForWords {
			return verdicts[m.Verdict].brief
		}
		return string(m.Verdict)
	}).Styled(verdictStyle)
	table.Text("zone", func(m scoredModel) string { return string(m.Zone) }).
		Styled(func(m scoredModel) theme.Style { return trafficLights[m.Zone] }).Spare(4)
	addPValue(table, "Kupiec p", kupiecOf).Spare(3)
	addPValue(table, "indep. p", independenceOf).Spare(5)
	table.Number("last VaR", u.Amount, func(m scoredModel) float64 { return m.LastVaR }).Spare(7)
	table.Maybe("loss vs best", excessLoss, func(m scoredModel) *float64 {
		best := b.Models.Values[0].QuantileLoss
		if best <= 0 || m.Own && m.Shared == nil {
			return nil
		}
		return new(m.QuantileLoss/best - 1)
	}).Spare(6)
	table.Draw(chart.Axis{Room: 0.1}, func(m scoredModel) chart.Graphic {
		graphic := bar(float64(m.Exceptions), verdictStyle(m))
		graphic.Marks = []chart.Mark{{At: m.Expected, Glyph: '│', Style: theme.Bold}}
		return graphic
	})
	drawn := dimPending(table.Chart(), b)
	drawn.Key = []chart.Span{{Text: "│", Style: theme.Bold}, {Text: " number due", Style: theme.Dim}}
	return drawn
}

// excessLoss writes a share with its sign. A rejected model may lose less than the best, which holds.
func excessLoss(share float64) string {
	if share < 0 {
		return tabular.Share(share)
	}
	return "+" + tabular.Share(share)
}

// VerdictKey explains the marks of Verdicts.
const VerdictKey = "✓ holds  ▲ too many  ▽ too cautious  ≈ clustered"

// verdictsInWords is the width from which Verdicts needs no key.
const verdictsInWords = 118

// Verdicts returns each model's exceptions and verdict at the four standard levels.
func Verdicts(c *Context, b study.Backtest) *chart.Table {
	inWords := c.Width >= verdictsInWords
	table := modelTable(b)
	for _, alpha := range []float64{0.9, 0.95, 0.99, 0.995} {
		added := table.Text(tabular.Level(alpha), func(m scoredModel) string {
			level, isTested := m.at(alpha, b.Alpha)
			if !isTested {
				return fmt.Sprintf("%4s", notAvailable)
			}
			if inWords {
				return fmt.Sprintf("%4d %s", level.Exceptions, level.Verdict)
			}
			return tabular.Whole(level.Exceptions) + " " + verdicts[level.Verdict].sign
		}).Styled(func(m scoredModel) theme.Style {
			if level, isTested := m.at(alpha, b.Alpha); isTested {
				return verdicts[level.Verdict].style
			}
			return theme.Dim
		})
		if !inWords {
			added.Right()
		}
	}
	return dimPending(table.Chart(), b)
}

var verdictsPlot = Plot{
	Name:    "verdicts",
	About:   "whether each model holds at 90, 95, 99 and 99.5%",
	Asks:    Asks{study.AskBacktest},
	Ignores: testsOnly,
	Command: command.Call{Name: command.Backtest, Under: command.EveryModel},
	Share:   6,
	Build:   verdictsPanel,
}

func verdictsPanel(c *Context) (Panel, error) {
	if c.Width >= verdictsInWords {
		return scored("Exceptions and verdicts at four levels", Verdicts)(c)
	}
	return scored(VerdictKey, Verdicts)(c)
}

var testsPlot = Plot{
	Name:    "tests",
	About:   "the p-values of Kupiec's, Christoffersen's and the ES tests",
	Asks:    Asks{study.AskBacktest},
	Command: command.Call{Name: command.Backtest, Under: command.EveryModel},
	Share:   6,
	Build:   scored("Tests: p-values, and scores (0 if right)", TestTable),
}

// TestTable returns every test of every model.
func TestTable(c *Context, b study.Backtest) *chart.Table {
	u := c.Units()
	table := modelTable(b)
	table.Count("", func(m scoredModel) int { return m.Forecasts }).Key("forecasts")
	table.Count("", func(m scoredModel) int { return m.Exceptions }).Key("exceptions")
	table.Number("", tabular.Tenths, func(m scoredModel) float64 { return m.Expected }).Key("expected")
	table.Number("", u.Amount, func(m scoredModel) float64 { return m.AverageVaR }).Key("average_var")
	table.Number("", u.Amount, func(m scoredModel) float64 { return m.LastVaR }).Key("last_var")
	table.Text("", func(m scoredModel) string { return string(m.Verdict) }).Key("verdict")
	table.Text("", func(m scoredModel) string { return string(m.Zone) }).Key("zone")
	addPValue(table, "Kupiec", kupiecOf).Key("kupiec_p").Spare(2)
	addPValue(table, "indep.", independenceOf).Key("independence_p").Spare(3)
	addPValue(table, "joint", func(m scoredModel) *float64 { return &m.ConditionalP }).Key("conditional_coverage_p")
	table.Maybe("ES resid.", tabular.Hundredths, func(m scoredModel) *float64 { return m.Residual }).
		Key("mcneil_frey_residual").Spare(4)
	addPValue(table, "McNeil", func(m scoredModel) *float64 { return m.P }).Key(mcNeilKey)
	table.Maybe("Z₂", tabular.Hundredths, func(m scoredModel) *float64 { return m.ofDistribution(m.AcerbiSzekely) }).
		Key("acerbi_szekely_z2")
	table.Maybe("spec. z", tabular.Hundredths, func(m scoredModel) *float64 { return m.ofDistribution(m.SpectralZ) }).
		Key("spectral_z")
	table.Number("quantile loss", u.Spreads().Significant, func(m scoredModel) float64 { return m.QuantileLoss }).
		Key("quantile_loss").Spare(1)
	addSharedColumns(table, b)
	sheet := dimPending(table.Chart(), b)
	explainMissingP(sheet, b)
	markNotAvailable(sheet, b)
	sheet.Columns[0].Key = "model" // here alone, since a command exports its first table with a key
	return sheet
}

const mcNeilKey = "mcneil_frey_p"

// explainMissingP says why a model has no p-value from McNeil and Frey's test.
func explainMissingP(sheet *chart.Table, b study.Backtest) {
	const fewestExceptions = 5
	column := slices.IndexFunc(sheet.Columns, func(c chart.Column) bool { return c.Key == mcNeilKey })
	for i, s := range b.Models.Values {
		if s.Tests != nil && s.Exceptions < fewestExceptions {
			sheet.Rows[i].Cells[column].Text = fmt.Sprintf("<%d exc.", fewestExceptions)
		}
	}
}
