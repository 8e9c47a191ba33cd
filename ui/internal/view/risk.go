package view

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

func riskView() View {
	return View{
		Name:     "Risk",
		About:    "how much the portfolio can lose, and whether the forecasts held",
		Asks:     Asks{study.AskHistoricalRisk, study.AskRisk},
		Under:    command.DrawnModels,
		OneModel: true,
		Leading:  []string{"alpha", "delta", "measure", "model", "window"},
		Extra:    study.Scenario.BlendSettings,
		Head:     riskHead,
		Plots: []Plot{
			BandsPlot,
			positionsPlot,
			sizePlot,
			hedgesPlot,
			distributionPlot,
			contributionsPlot,
			EstimationPlot,
		},
		Actions: slices.Concat(bandActions(), positionActions()),
		Click:   clickRisk,
		Wheel:   wheelTime,
	}
}

func bandActions() []Action {
	gains := Action{Label: "g", Help: "gains and best case", Keys: []Key{on(toggleGains, "g")}}
	actions := slices.Concat(cursorActions(), zoomActions(), []Action{gains})
	return only(actions, BandsPlot.Name, distributionPlot.Name, contributionsPlot.Name)
}

func cursorActions() []Action {
	byColumn := func(direction int) func(*Context) error {
		return onTimeline(func(s *State, t timeline) { s.moveCursor(t, direction, true) })
	}
	byDay := func(direction int) func(*Context) error {
		return onTimeline(func(s *State, t timeline) { s.moveCursor(t, direction, false) })
	}
	return []Action{
		{Label: "←→", Help: "day", Focused: true, Keys: []Key{
			on(byColumn(-1), "left", "h"),
			on(byColumn(1), "right", "l"),
			on(byDay(-1), "shift+left", "H"),
			on(byDay(1), "shift+right", "L"),
		}},
		{Label: "enter", Help: "by asset", Focused: true, Keys: []Key{on(toggleDetail, "enter")}},
		{Label: ", .", Help: "cursor", Enters: true, Keys: []Key{on(byColumn(-1), ","), on(byColumn(1), ".")}},
	}
}

func toggleDetail(c *Context) error {
	c.State.Detail = !c.State.Detail
	c.State.Scroll = 0
	return nil
}

func toggleGains(c *Context) error {
	c.State.Gains = !c.State.Gains
	return nil
}

// RiskFigures returns the headline of a result: its model and horizon, VaR, ES, the chosen measure and its range.
func RiskFigures(c *Context, r study.Risk) []Figure {
	valueAtRisk := c.amount("var", "VaR", r.VaR, theme.VaR)
	shortfall := c.amount("es", "ES", r.ES, theme.Measure)
	figures := []Figure{c.basis(r.Model, r.Horizon)}
	switch c.Measure.Name {
	case "es":
		figures = append(figures, valueAtRisk, shortfall)
	case "var":
		figures = append(figures, shortfall, valueAtRisk) // the range stands next to its own measure
	default:
		shortfall.Style = theme.Plain
		chosen := c.amount("risk", c.Measure.Title(), r.Risk, theme.Measure)
		figures = append(figures, valueAtRisk.spare(), shortfall.spare(), chosen)
	}
	if r.Range != nil {
		ends := c.between(r.Lower, r.Risk, r.Upper)
		figures = append(figures, ends[0].spare(), ends[1], ends[2])
	}
	return figures
}

// forecastFigures are RiskFigures for a model's forecast, under keys of their own.
func forecastFigures(c *Context, r study.Risk) []Figure {
	figures := RiskFigures(c, r)
	if r.Horizon == 1 {
		figures[0].Brief = figures[0].Label
		figures[0].Label = r.Model + ", next " + r.Period
	}
	for i, f := range figures {
		if f.Key != "" {
			figures[i].Key = "next " + f.Key
		}
	}
	return figures
}

func riskHead(c *Context) (Head, error) {
	r, err := c.Risk("historical")
	if err != nil {
		return Head{}, err
	}
	head := Head{Lines: [][]Figure{RiskFigures(c, r)}, Notes: r.Notes, Finding: RiskFinding(c, r)}
	truth := TruthLines(c, r)
	var warnings []string
	if model := c.BandModel(); model != r.Model {
		next, err := c.Risk(model)
		if errors.Is(err, study.ErrPending) {
			return head, err
		}
		if err == nil { // otherwise the bands say why
			head.Lines = append(head.Lines, forecastFigures(c, next))
			head.Notes = withMethod(head.Notes, next)
			warnings = modelWarnings(next)
			truth = TruthLines(c, next) // the same, but that a GARCH has one for the next period alone
		}
	}
	head.Lines = append(head.Lines, truth...)
	head.Lines = append(head.Lines, TrackingLines(c, r)...)
	if r.ShockLoss != nil {
		shock := c.amount("shock", "loss", *r.ShockLoss, theme.Warning)
		head.Lines = append(head.Lines, []Figure{c.basis("shock", 1), shock})
	}
	if b, err := c.Bands(c.BandModel()); err == nil {
		head.Notes = withUnsaid(head.Notes, b.Notes)
	}
	head.Notes = withUnsaid(head.Notes, warnings)
	return head, nil
}

// modelWarnings returns what a model says against its own figure: the notes that begin with its name.
func modelWarnings(r study.Risk) []string {
	isOthers := func(note string) bool { return !strings.HasPrefix(note, r.Model) }
	return slices.DeleteFunc(slices.Clone(r.Notes), isOthers)
}

// withUnsaid adds to some notes those of more that they lack.
func withUnsaid(notes, more []string) []string {
	isSaid := func(note string) bool { return slices.Contains(notes, note) }
	return slices.Concat(notes, slices.DeleteFunc(slices.Clone(more), isSaid))
}

// withMethod puts first how a forecast was run forward, since the history's notes speak of overlapping returns.
func withMethod(notes []string, next study.Risk) []string {
	if next.Method == "" {
		return notes
	}
	return slices.Concat([]string{next.Method}, notes)
}

// RiskFinding says what a result means.
func RiskFinding(c *Context, r study.Risk) string {
	stretch := r.Period
	if c.Horizon > 1 {
		stretch = c.span() + "stretch"
	}
	u := c.Units()
	return fmt.Sprintf("One %s in %s loses more than %s, and those lose %s on average.",
		stretch, tabular.Short(1/(1-c.Alpha)), u.Amount(r.VaR), u.Amount(r.ES))
}
