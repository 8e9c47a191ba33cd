package explorer

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/sidebar"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// controls returns what the sidebar lists: the settings that bear on what is shown, and the weights.
func (m *model) controls() sidebar.Content {
	c := sidebar.Content{Query: m.query(), Weights: true}
	if m.teaching() {
		names := m.course.Step().Controls
		c.Settings = m.lookUp(names)
		if slices.Contains(names, "parameter") {
			c.Settings = append(c.Settings, m.scenario.MeasureSettings()...)
		}
		c.Weights = slices.Contains(names, "weights")
		return c
	}
	v, state, _ := m.shown()
	var plots []int
	names := v.Leading
	for _, s := range arrange(v, state.Plot, m.mainSize(), m.full) {
		plots = append(plots, s.plot)
		names = slices.Concat(names, v.Plots[s.plot].Leading)
	}
	c.Weights = !v.Asks.IgnoreTheData(m.scenario)
	if c.Weights {
		names = slices.Concat(m.simulationRows(), names)
	}
	c.Settings = m.lookUp(names)
	if v.Extra != nil {
		c.Settings = append(c.Settings, v.Extra(m.scenario)...)
	}
	if c.Weights {
		c.Settings = append(c.Settings, m.lookUp([]string{"from", "to"})...)
	}
	c.More = slices.DeleteFunc(v.In(*state).Bearing(m.scenario, plots), func(s study.Setting) bool {
		return !m.hasRow(s.Name) || view.Lists(c.Settings, s.Name)
	})
	return c
}

// lookUp returns the named settings that can have a row, each once, and under each the sliders of its parts.
func (m *model) lookUp(names []string) (settings []study.Setting) {
	for _, name := range names {
		setting, ok := study.Lookup(name)
		if ok && m.hasRow(name) && !view.Lists(settings, name) {
			settings = append(settings, setting)
			settings = append(settings, setting.Parts(m.scenario)...)
		}
	}
	return settings
}

// hasRow is false for the weights, which have a list of their own, for dates that the data lacks,
// and for a simulation that has not begun.
func (m *model) hasRow(name string) bool {
	if name == "simulate" {
		return m.simulates()
	}
	lacksDates := m.query().Panel().Dates == nil && (name == "from" || name == "to")
	return name != "weights" && !lacksDates
}

func (m *model) selected() sidebar.Row { return m.sidebar.Selected(m.controls()) }

func (m *model) moveSelection(by int) {
	if r := m.sidebar.Neighbour(m.controls(), by); r.Kind != sidebar.None {
		m.selectRow(r)
	}
}

// selectRow also moves the cursor of a view that is about the assets themselves.
func (m *model) selectRow(r sidebar.Row) {
	v, state, _ := m.shown()
	m.sidebar.Select(r.ID)
	state.Focus = false
	if v.Unweighted() {
		state.Item = ""
	}
	if v.Unweighted() && r.Kind == sidebar.Asset {
		state.Item = r.Label
	}
}

// adjust moves the selected row by some steps.
func (m *model) adjust(by int) {
	switch r := m.selected(); r.Kind {
	case sidebar.Setting:
		m.step(*r.Setting, by)
	case sidebar.Asset:
		m.stepWeight(r, by)
	case sidebar.Fold:
		m.sidebar.Unfold(r, by > 0)
	}
}

// edit asks for the selected row's value.
func (m *model) edit() {
	switch r := m.selected(); r.Kind {
	case sidebar.Setting:
		m.askSetting(*r.Setting)
	case sidebar.Asset:
		m.askWeight(r)
	case sidebar.Fold:
		m.sidebar.Unfold(r, !r.Open)
	}
}

func (m *model) step(setting study.Setting, by int) {
	s, moves, err := setting.Step(m.query(), by)
	if !moves {
		m.say("Press enter to type " + m.inPeriod(setting.Usage))
	} else if !m.fail(err) {
		m.fail(m.change(s, fmt.Sprint(setting.Name, by)))
	}
}

func (m *model) stepNamed(name string, by int) {
	setting, _ := study.Lookup(name)
	m.step(setting, by)
	m.announced = &setting
}

// askNamed asks for a setting's value, if there is one of that name.
func (m *model) askNamed(name string) {
	if setting, ok := study.Lookup(name); ok {
		m.askSetting(setting)
	}
}

func (m *model) askSetting(setting study.Setting) {
	if setting.Name == "simulate" {
		m.askSimulation()
		return
	}
	usage := m.inPeriod(setting.Usage)
	if setting.Choices != nil && !strings.Contains(usage, setting.Choices[0]) {
		usage += " (" + strings.Join(setting.Choices, ", ") + ")"
	}
	m.ask(setting.Name, usage, setting.Text(m.scenario), func(text string) error { return m.apply(setting, text) })
	m.prompt.Columns = func(paste string) (string, error) {
		s, err := setting.Apply(m.scenario, paste)
		return setting.Text(s), err
	}
}

func (m *model) apply(setting study.Setting, text string) error {
	if setting.Name == "simulate" {
		return m.simulate(text)
	}
	if l, isFile := listingOf(setting, text); isFile && !m.simulates() {
		m.readList(l)
		return nil
	}
	s, err := data.Apply(m.ctx, setting, m.scenario, text)
	if err != nil {
		return err
	}
	if setting.Name == "expert" { // a figure out of reach leaves the setting as it was
		_, err := m.query().With(s).Evidence()
		if err != nil && !errors.Is(err, study.ErrPending) {
			return err
		}
	}
	if err := m.change(s, ""); err != nil {
		return err
	}
	m.sidebar.Reorder()
	if doubt := setting.Doubt(m.query()); doubt != "" {
		m.message = chart.Span{Text: doubt, Style: theme.Warning}
	}
	if setting.Name != "weights" {
		m.announced = &setting
	}
	return nil
}
