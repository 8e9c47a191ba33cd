package view

import (
	"cmp"
	"fmt"
	"slices"

	"riskscope/model/backtest"
	"riskscope/model/forecast"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// testsOnly are the settings that change nothing but the tests of ES and of the spectrum.
var testsOnly = []string{"measure", "seed"}

func backtestView() View {
	return View{
		Name:    "Backtest",
		About:   "which forecast models would have held, day by day",
		Asks:    Asks{study.AskBacktest},
		Under:   command.EveryModel,
		Leading: []string{"alpha", "measure", "window", "decay", "mean", "refit", "forecast"},
		Extra:   study.Scenario.BlendSettings,
		Head:    backtestHead,
		Focused: true,
		Stacked: true,
		Plots: []Plot{
			rankingPlot,
			ModelsPlot,
			verdictsPlot,
			exceptionsPlot,
			testsPlot,
		},
		Actions: slices.Concat(listActions("model", rankedModels), []Action{
			{Label: "enter", Help: "use", Focused: true, Keys: []Key{on(onModel(useModel), "enter")}},
			{Label: "space", Help: "compare", Focused: true, Keys: []Key{on(onModel(compareModel), " ")}},
		}, zoomActions()),
		Click: clickModel,
		Wheel: wheelModel,
	}
}

// everyModel scores them all. The explorer fits the slow ones in the background. A page has to wait for them, so
// on many assets it leaves out the one that fits each of them again and again, unless that was chosen.
func everyModel(c *Context) (study.Backtest, error) {
	const (
		slowest    = "barycenter-garch"
		mostOnPage = 150 // assets, up to which dcc needs the same fits
	)
	models := command.EveryModel(c.Scenario).Models
	if !c.Printed || slices.Contains(c.Models, slowest) {
		return c.Backtest(models)
	}
	scope, err := c.Scope()
	if err != nil || len(scope.Weights.Names) <= mostOnPage {
		return c.Backtest(models)
	}
	b, err := c.Backtest(dropModel(models, slowest))
	note := fmt.Sprintf("%s is left out, since it is slow on over %d assets; riskscope backtest --model all has it.",
		slowest, mostOnPage)
	b.Notes = append(slices.Clip(b.Notes), note)
	return b, err
}

func backtestHead(c *Context) (Head, error) {
	b, err := everyModel(c)
	if err != nil {
		return Head{}, err
	}
	return BacktestHead(c, b), nil
}

func rankedModels(c *Context) ([]string, error) {
	b, err := everyModel(c)
	return b.Models.Names, err
}

// chosen returns a copy of the list of models whose bands are drawn. The first is the Risk view's.
func (c *Context) chosen() []string {
	if c.Models == nil {
		return []string{c.BandModel()}
	}
	return slices.Clone(c.Models)
}

// onModel makes an action of something done with the model under the cursor, if that has run.
func onModel(do func(c *Context, model string)) func(*Context) error {
	return func(c *Context) error {
		b, err := everyModel(c)
		if err != nil {
			return err
		}
		i := c.selected(b.Models.Names) - 1
		c.State.Item = b.Models.Names[i]
		if why := b.Models.Values[i].Error; why != "" {
			return fmt.Errorf("%s: %s", c.State.Item, why)
		}
		if b.Models.Values[i].Own {
			return fmt.Errorf("%s is a VaR alone, so the Risk view cannot use it; the models plot always draws it",
				c.State.Item)
		}
		do(c, c.State.Item)
		return nil
	}
}

func dropModel(models []string, model string) []string {
	return slices.DeleteFunc(models, func(name string) bool { return name == model })
}

func useModel(c *Context, model string) {
	c.Models = append([]string{model}, dropModel(c.chosen()[1:], model)...)
	c.Message = "The Risk view now uses " + model
}

func compareModel(c *Context, model string) {
	c.Models = c.chosen()
	if !slices.Contains(c.Models, model) {
		c.Models = append(c.Models, model)
	} else if len(c.Models) > 1 {
		c.Models = dropModel(c.Models, model)
	}
}

// modelsZone names a table of the models to the mouse.
const modelsZone = "models"

// wheelModel moves the cursor, which the table follows.
func wheelModel(s State, zone string, by int) func(*Context) error {
	if zone != modelsZone || !s.Focus {
		return wheelTime(s, zone, by)
	}
	return func(c *Context) error { return c.moveInList(rankedModels, by) }
}

func clickModel(c *Context, zone string, place float64) error {
	if zone != modelsZone {
		return clickTime(c, zone, place)
	}
	names, err := rankedModels(c)
	c.pickRow(names, place)
	return err
}

// scored makes a plot of a table with a row for each model, and marks the chosen ones in it.
func scored(title string, build func(*Context, study.Backtest) *chart.Table) func(*Context) (Panel, error) {
	return func(c *Context) (Panel, error) {
		b, err := everyModel(c)
		if err != nil {
			return Panel{}, err
		}
		table := c.scrolled(build(c, b))
		table.Selected = c.selected(b.Models.Names)
		table.Zone = modelsZone
		for k, name := range c.chosen() {
			sign := " ○"
			if k == 0 {
				sign = " ●"
			}
			if i := slices.Index(b.Models.Names, name); i >= 0 {
				table.Rows[i].Cells[0] = chart.Cell{Text: name + sign, Style: theme.Series(k)}
			}
		}
		if i := ownRow(b); i >= 0 {
			table.Rows[i].Cells[0] = chart.Cell{Text: b.Models.Names[i] + " ◆", Style: theme.Series(len(c.chosen()))}
		}
		return Panel{Title: title, Chart: table}, nil
	}
}

func holds(s study.Score) bool { return s.Tests != nil && s.Verdict == backtest.Holds }

// BacktestHead returns the headline of a result.
func BacktestHead(c *Context, b study.Backtest) Head {
	ran, holding := 0, 0
	for _, s := range onSharedDays(b).Models.Values {
		if s.Tests != nil {
			ran++
		}
		if holds(s) {
			holding++
		}
	}
	due := float64(cmp.Or(sharedDays(b), b.Observations-b.Window)) * (1 - c.Alpha)
	line := []Figure{
		c.basis(tabular.Counting(ran, "model"), 1),
		{Key: "holding", Label: "holding", Value: float64(holding), Format: tabular.Count, Style: theme.Good},
		{Key: "expected", Label: "exceptions due", Value: due, Format: tabular.Tenths},
	}
	head := Head{Lines: [][]Figure{line}, Finding: backtestFinding(c, b), Notes: b.Notes}
	if i := ownRow(b); i >= 0 {
		head.Lines = append(head.Lines, ownFigures(b.Models.Names[i], b.Models.Values[i], b.Period))
	}
	return head
}

// backtestFinding describes the model under the cursor, or else the user's own, or else the first that holds.
func backtestFinding(c *Context, b study.Backtest) string {
	if i := slices.Index(b.Models.Names, c.State.Item); i >= 0 && c.State.Focus {
		return describeModel(c.State.Item, b.Models.Values[i])
	}
	if ownRow(b) >= 0 {
		return ownFinding(b)
	}
	days := c.testedPeriods(b.Observations-b.Window, b.Period)
	best := slices.IndexFunc(b.Models.Values, holds)
	if best < 0 {
		return fmt.Sprintf("No model holds at %s over these %s.", tabular.Level(c.Alpha), days)
	}
	s := b.Models.Values[best]
	return fmt.Sprintf("%s ranks first of those that hold: %s in %s, at an average VaR of %s.",
		b.Models.Names[best], tabular.Counting(s.Exceptions, "exception"), days, c.Units().Amount(s.AverageVaR))
}

func describeModel(name string, s study.Score) string {
	model, _ := forecast.Find(name) // the name is from the ranking
	text := fmt.Sprintf("%s: %s.", name, cmp.Or(s.Error, model.About))
	if s.Own {
		text = fmt.Sprintf("%s: your own figures, all %d of them.", name, s.Forecasts)
	}
	if s.Tests != nil {
		text += fmt.Sprintf(" Kupiec %s; %s zone.", tabular.PValue(s.KupiecP), s.Zone)
	}
	return text
}
