package view

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"riskscope/model/backtest"
	"riskscope/model/forecast"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func backtestView() View {
	ranked := func(c *Context) ([]string, error) {
		b, err := c.everyModel()
		return b.Models.Names, err
	}
	onModel := func(do func(c *Context, model string)) func(*Context, int) error {
		return func(c *Context, _ int) error {
			b, err := c.everyModel()
			if err != nil {
				return err
			}
			i := c.selected(b.Models.Names) - 1
			if c.State.Item = b.Models.Names[i]; b.Models.Values[i].Error != "" {
				return fmt.Errorf("%s: %s", c.State.Item, b.Models.Values[i].Error)
			}
			do(c, c.State.Item)
			return nil
		}
	}
	const all = "backtest --model all"
	return View{
		Name: "Backtest", Settings: []string{"alpha", "measure", "window", "decay", "mean", "refit"}, Head: backtestHead, Focused: true, Stacked: true,
		Plots: []Plot{
			{Name: "ranking", Share: 5, Command: all, Build: scored("Models by quantile loss; ● is the Risk view's", Ranking)},
			{Name: "models", Share: 4, Timed: true, Command: "backtest --series", Build: modelsPanel},
			{Name: "verdicts", Share: 5, Command: all, Build: verdictsPanel},
			{Name: "exceptions", Share: 5, Command: all, Build: scored("Exceptions over time", exceptionsTable)},
			{Name: "tests", Share: 5, Command: all, Build: scored("Tests: p-values, and scores (0 if right)", TestTable)},
		},
		Actions: slices.Concat(listActions("model", ranked), []Action{
			{Keys: []string{"enter"}, Label: "enter", Help: "use", Focused: true, Do: onModel(func(c *Context, model string) {
				others := slices.DeleteFunc(c.chosen()[1:], func(name string) bool { return name == model })
				c.Models, c.Message = append([]string{model}, others...), "The Risk view now uses "+model
			})},
			{Keys: []string{" "}, Label: "space", Help: "compare", Focused: true, Do: onModel(func(c *Context, model string) {
				if c.Models = c.chosen(); !slices.Contains(c.Models, model) {
					c.Models = append(c.Models, model)
				} else if len(c.Models) > 1 {
					c.Models = slices.DeleteFunc(c.Models, func(name string) bool { return name == model })
				}
			})},
		}, zoomActions()),
		Click: func(c *Context, zone string, row float64) error {
			names, err := ranked(c)
			if zone == "models" {
				c.pickRow(names, row)
			}
			return err
		},
	}
}

func verdictsPanel(c *Context) (Panel, error) {
	if c.Width >= verdictsInWords {
		return scored("Exceptions and verdicts at four levels", Verdicts)(c)
	}
	return scored(VerdictKey, Verdicts)(c)
}

func (c *Context) everyModel() (study.Backtest, error) {
	var names []string
	for _, m := range forecast.Models() {
		names = append(names, m.Name)
	}
	return c.Backtest(names)
}

// chosen returns a copy of the list of models whose bands are drawn.
func (c *Context) chosen() []string {
	if c.Models == nil {
		return []string{c.BandModel()}
	}
	return slices.Clone(c.Models)
}

func scored(title string, build func(*Context, study.Backtest) *chart.Table) func(*Context) (Panel, error) {
	return func(c *Context) (Panel, error) {
		b, err := c.everyModel()
		if err != nil {
			return Panel{}, err
		}
		table := build(c, b)
		table.Selected, table.Scroll, table.Zone = c.selected(b.Models.Names), c.State.Scroll, "models"
		for i, name := range b.Models.Names {
			cell := &table.Rows[i].Cells[0]
			if k := slices.Index(c.chosen(), name); k >= 0 {
				cell.Text, cell.Style = name+[]string{" ●", " ○"}[min(k, 1)], theme.Series(k)
			}
		}
		return Panel{Title: title, Chart: table}, nil
	}
}

func backtestHead(c *Context) (Head, error) {
	b, err := c.everyModel()
	if err != nil {
		return Head{}, err
	}
	return BacktestHead(c, b), nil
}

// BacktestHead returns the headline of a result.
func BacktestHead(c *Context, b study.Backtest) Head {
	days, ran, holding, best := b.Observations-b.Window, 0, 0, -1
	for i, s := range b.Models.Values {
		if s.Tests == nil {
			continue
		}
		if ran++; s.Verdict == backtest.Holds {
			if holding++; best < 0 {
				best = i
			}
		}
	}
	line := []Figure{
		caption(tabular.Counting(ran, "model") + ":"), {Key: "holding", Label: "holding", Value: float64(holding), Format: tabular.Count, Style: theme.Good},
		{Key: "expected", Label: "exceptions due", Value: float64(days) * (1 - c.Alpha), Format: tabular.Tenths},
	}
	finding := fmt.Sprintf("No model holds at %s over these %s.", tabular.Level(c.Alpha), tabular.Counting(days, b.Period))
	if best >= 0 {
		s := b.Models.Values[best]
		finding = fmt.Sprintf("%s ranks first of those that hold: %s in %s, at an average VaR of %s.",
			b.Models.Names[best], tabular.Counting(s.Exceptions, "exception"), tabular.Counting(days, b.Period), c.Units().Amount(s.AverageVaR))
	}
	if i := slices.Index(b.Models.Names, c.State.Item); i >= 0 && c.State.Focus {
		model, _ := forecast.Find(c.State.Item)
		finding = fmt.Sprintf("%s: %s.", model.Name, cmp.Or(b.Models.Values[i].Error, model.About))
		if s := b.Models.Values[i]; s.Tests != nil {
			finding += fmt.Sprintf(" Kupiec %s; %s zone.", tabular.PValue(s.KupiecP), s.Zone)
		}
	}
	return Head{[][]Figure{line}, finding, b.Notes}
}

func exceptionsTable(c *Context, b study.Backtest) *chart.Table {
	table := modelTable(b, []chart.Column{{Title: "exc.", Spare: 1}}, func(t *study.Tests) []chart.Cell { return []chart.Cell{Text(tabular.Whole(t.Exceptions))} })
	from, to := c.State.visible(len(b.Losses))
	from = max(from, min(b.Window, to-1))
	table.Axis = timeAxis(b.Scope, from, to)
	for i, name := range b.Models.Names {
		bands, err := c.Bands(name)
		if err != nil || b.Models.Values[i].Tests == nil {
			continue
		}
		row := &table.Rows[i]
		row.Marks = []chart.Mark{{At: float64(from), Glyph: ' '}}
		for day := max(from, b.Window); day < to; day++ {
			if b.Losses[day] > bands.VaR[day-b.Window] {
				row.Marks = append(row.Marks, chart.Mark{At: float64(day), Glyph: '×', Style: verdicts[bands.Verdict].Style})
			}
		}
	}
	return table
}

func modelsPanel(c *Context) (Panel, error) {
	b, err := c.everyModel()
	if err != nil {
		return Panel{}, err
	}
	plot, days := c.returnsPlot(b.Scope, b.Window)
	plot.Zone = ""
	models := c.chosen()
	if i := c.selected(b.Models.Names); i > 0 && !slices.Contains(models, b.Models.Names[i-1]) {
		models = append(models, b.Models.Names[i-1])
	}
	for k, name := range models {
		bands, err := c.Bands(name)
		if errors.Is(err, study.ErrPending) && k == 0 {
			return Panel{}, err
		} else if err == nil {
			x, y := below(bands.VaR, days, b.Window)
			plot.Add(chart.Series{Label: name, Style: theme.Series(k), X: x, Y: y})
		}
	}
	return Panel{Title: "VaR at " + tabular.Level(c.Alpha) + " of the chosen models", Chart: plot}, nil
}
