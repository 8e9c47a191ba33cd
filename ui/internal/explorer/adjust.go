package explorer

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

func (m *model) moveSelection(by int) {
	if rows, _ := m.rows(); len(rows) > 0 {
		m.selectRow(rows[max(0, min(len(rows)-1, m.place(rows)+by))])
	}
}

// selectRow also puts the Clusters view's cursor on an asset.
func (m *model) selectRow(r row) {
	v, state, _ := m.shown()
	if m.selection, state.Focus = r.id, false; v.Name == "Clusters" {
		if state.Item = ""; r.isAsset() {
			state.Item = r.label
		}
	}
}

// adjust moves the selected row by some steps.
func (m *model) adjust(by int) {
	switch r := m.selected(); {
	case r.setting != nil:
		m.step(*r.setting, by)
	case r.isAsset():
		size := m.weightStep()
		steps := math.Floor(r.weight/size + 1e-6)
		if by < 0 {
			steps = math.Ceil(r.weight/size - 1e-6)
		}
		m.fail(m.reweigh(r.label, (steps+float64(by))*size, fmt.Sprint(r.id, by)))
	case r.id == moreRow:
		m.more = by > 0
	}
}

func (m *model) weightStep() float64 {
	switch n := len(m.query().Names()); {
	case n > 100:
		return 0.001
	case n > 8:
		return 0.01
	}
	return 0.05
}

func (m *model) step(setting study.Setting, by int) {
	s, moves, err := setting.Step(m.query(), by)
	if !moves {
		m.say("Press enter to type " + setting.Usage)
	} else if !m.fail(err) {
		m.fail(m.change(s, fmt.Sprint(setting.Name, by)))
	}
}

func (m *model) stepNamed(name string, by int) {
	setting, _ := study.Lookup(name)
	m.step(setting, by)
}

func (m *model) reweigh(asset string, weight float64, gesture string) error {
	s, err := m.query().Reweigh(asset, weight)
	if err != nil {
		return err
	}
	return m.change(s, gesture)
}

// edit asks for the selected row's value.
func (m *model) edit() {
	switch r := m.selected(); {
	case r.setting != nil:
		m.askSetting(*r.setting)
	case r.isAsset():
		m.ask("Weight of "+r.label, "in percent, such as 25 or -10 for a short position", tabular.Tenths(100*r.weight), func(text string) error {
			percent, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(strings.TrimSuffix(text, "%")), "−", "-"), 64)
			if err != nil || !(math.Abs(percent) <= 1e9) {
				return fmt.Errorf("%q is not a percentage; type a number such as 25", text)
			}
			return m.reweigh(r.label, percent/100, "")
		})
	case r.id == moreRow:
		m.more = !m.more
	}
}

func (m *model) askSetting(setting study.Setting) {
	m.ask(setting.Name, setting.Usage, setting.Text(m.scenario), func(text string) error {
		s, err := data.Apply(m.ctx, setting, m.scenario, text)
		if err == nil && setting.Name == "expert" { // a figure out of reach leaves the setting as it was
			if _, err = m.query().With(s).Evidence(); errors.Is(err, study.ErrPending) {
				err = nil
			}
		}
		if err != nil {
			return err
		}
		return m.change(s, "")
	})
}

func (m *model) lock() {
	r, s := m.selected(), m.scenario
	switch {
	case !r.isAsset():
		m.say("Select an asset's weight to lock it")
	case slices.Contains(s.Locked, r.label):
		s.Locked = slices.DeleteFunc(slices.Clone(s.Locked), func(name string) bool { return name == r.label })
	default:
		s.Locked = append(slices.Clip(s.Locked), r.label)
	}
	m.fail(m.change(s, ""))
}

func (m *model) equalise() {
	if s, err := m.query().Equalise(); !m.fail(err) {
		m.fail(m.change(s, ""))
	}
}

// find selects an asset as its name is typed.
func (m *model) find() {
	search := func(text string) error {
		rows, settings := m.rows()
		for _, matches := range []func(name, text string) bool{strings.EqualFold, strings.HasPrefix, strings.Contains} {
			if i := slices.IndexFunc(rows[settings:], func(r row) bool { return matches(strings.ToLower(r.label), strings.ToLower(text)) }); i >= 0 {
				m.selectRow(rows[settings+i])
				return nil
			}
		}
		return fmt.Errorf("no asset's name holds %q", text)
	}
	m.ask("Find an asset", "type part of its name", "", search)
	m.prompt.live = true
}

// nextCrisis zooms a time plot to the next crisis, going to one first if need be.
func (m *model) nextCrisis() {
	trial := m.context(m.query())
	if m.fail(view.NextEpisode(&trial)) { // with no crisis to show, the user stays where they are
		return
	}
	m.showTimedPlot()
	m.act("", view.NextEpisode)
}

// showTimedPlot goes to the nearest plot that runs along the days: this one, this view's first, or any view's.
func (m *model) showTimedPlot() {
	v, state, isView := m.shown()
	if isView && v.Plots[state.Plot].Timed {
		return
	}
	if plot, ok := firstTimedPlot(v); ok {
		m.showPlot(plot)
		return
	}
	for tab, other := range m.views {
		if plot, ok := firstTimedPlot(other); ok {
			m.show(tab)
			m.showPlot(plot)
			return
		}
	}
}

func firstTimedPlot(v view.View) (plot int, ok bool) {
	for _, plot := range v.Listed() {
		if v.Plots[plot].Timed {
			return plot, true
		}
	}
	return 0, false
}
