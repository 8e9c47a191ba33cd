package explorer

import (
	"cmp"
	"errors"
	"fmt"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

func (m *model) simulates() bool { return m.scenario.Simulate != "" }

// simulationRows names the settings that head the sidebar while the losses are made up.
func (m *model) simulationRows() []string {
	switch {
	case !m.simulates():
		return nil
	case len(m.query().Panel().Series) > 1:
		return []string{"simulate", "dependence", "size"}
	}
	return []string{"simulate", "size"}
}

// simulationHints puts the key that draws again in the footer, while it has something to draw.
func (m *model) simulationHints() []binding {
	if !m.simulates() {
		return nil
	}
	return []binding{{Label: "n", Footer: "new draw"}}
}

func (m *model) askSimulation() {
	const (
		example = "student-t:0,1,4"
		usage   = "normal:MEAN,SD, student-t:MEAN,SD,NU, lognormal:MEAN,SD, exponential:MEAN, uniform:LOW,HIGH, " +
			"point:VALUE, pareto:TAIL or garch:OMEGA,A,B; mixed, as 0.9*normal:0,1+0.1*point:5; " +
			"or several, as A=normal:0,1;B=pareto:3"
	)
	m.ask("simulate", usage, cmp.Or(m.scenario.Simulate, example), m.simulate)
}

// simulate takes a typed specification. In place of real data it is opened as a file is, so that u goes back.
func (m *model) simulate(text string) error {
	setting, _ := study.Lookup("simulate")
	s, err := setting.Apply(m.scenario, text)
	if err != nil {
		return err
	}
	general := m.generalScenario()
	general.Simulate = s.Simulate
	general.Size = s.Size
	general.Notional = 0
	general.LogReturns = false
	general.Benchmark = nil
	general.FX = nil
	general.Forecast = ""
	switch {
	case s.Simulate == "":
		return errors.New("a distribution is missing; type one, or press esc, and then o for real data")
	case !m.simulates():
		m.load(data.Saved{Scenario: general}, nil, nil)
		return nil
	}
	if err := s.CheckSimulation(); err != nil {
		return err
	}
	if m.query().With(s).Check() != nil { // as when the weights name series that are gone
		general.Dependence = s.Dependence
		s = general
	}
	m.overlay = nil
	m.sidebar.Reorder()
	return m.change(s, "")
}

// redraw moves the seed on, or back.
func (m *model) redraw(by int) {
	s := m.scenario
	switch {
	case !m.simulates():
		m.say("Only simulated losses can be drawn again; o offers them")
		return
	case by < 0 && s.Seed == 0:
		m.say("There is no seed below 0")
		return
	}
	seed, _ := study.Lookup("seed")
	s, err := seed.Apply(s, fmt.Sprint(int64(s.Seed)+int64(by)))
	if !m.fail(err) {
		m.fail(m.change(s, ""))
	}
}

// showSimulation is the Data panel of made-up losses, which have no reading to correct.
func (m *model) showSimulation() {
	var text chart.Prose
	for _, note := range m.dataNotes() {
		text.Paragraphs = append(text.Paragraphs, chart.Span{Text: "! " + note, Style: theme.Warning})
	}
	ctx := view.Context{Query: m.query()}
	in, _ := ctx.Inspect() // the scenario has been checked
	text.Paragraphs = append(text.Paragraphs, view.Decisions(m.set, m.scenario, in, 0)...)
	m.overlay = &scroller{title: "Data: simulated", closer: "i", content: func(c chart.Canvas, offset int) {
		rows := min(text.Height(c), c.H*2/3)
		text.Scroll = offset
		ctx.State.Scroll = offset
		text.Draw(c.Sub(0, 0, c.W, rows))
		view.Summaries(&ctx, in).Draw(c.Below(rows + 1))
	}}
}
