package explorer

import (
	"cmp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/model/study"
	"riskscope/ui/internal/explorer/finder"
	"riskscope/ui/internal/view"
)

// search is an open finder, with what each of its entries does.
type search struct {
	*finder.Finder
	entries []finder.Entry
	actions []func(*model)
}

func (s *search) add(e finder.Entry, do func(*model)) {
	s.entries = append(s.entries, e)
	s.actions = append(s.actions, do)
}

func (m *model) openFinder() {
	s := new(search)
	m.listViews(s)
	m.listPlots(s)
	m.listSettings(s)
	m.listActions(s)
	m.listLessons(s)
	m.listAssets(s)
	for i, e := range s.entries {
		if e.Kind != finder.Lesson { // which has its own data
			s.entries[i].About = m.inPeriod(e.About)
			s.entries[i].Detail = m.inPeriod(e.Detail)
		}
	}
	s.Finder = finder.New(s.entries)
	m.finder = s
}

// search hands a key to the open finder.
func (m *model) search(key tea.KeyMsg) {
	if key.Type == tea.KeyEsc {
		m.finder = nil
	} else if place, chosen := m.finder.Press(key); chosen {
		m.goToFound(place)
	}
}

func (m *model) goToFound(place int) {
	do := m.finder.actions[place]
	m.finder = nil
	do(m)
}

// showSomeView leaves the list of lessons, which has no sidebar.
func (m *model) showSomeView() {
	if _, _, isView := m.shown(); !isView {
		m.show(0)
	}
}

func (m *model) listViews(s *search) {
	for tab, name := range m.tabNames() {
		e := finder.Entry{Kind: finder.View, Name: name, About: "short lessons beside a live view", Keys: tabKey(tab)}
		if tab < len(m.views) {
			e.About = m.views[tab].About
		}
		s.add(e, func(m *model) { m.show(tab) })
	}
}

func (m *model) listPlots(s *search) {
	for tab, v := range m.views {
		for plot, p := range v.Plots {
			keys := ":" // no other key leads to a plot that is not in the strip
			if !p.Unlisted {
				keys = tabKey(tab) + keysToPlot(v, m.states[tab].Plot, plot)
			}
			e := finder.Entry{Kind: finder.Plot, Name: v.Name + " " + p.Name, About: p.About, Keys: keys}
			s.add(e, func(m *model) {
				m.show(tab)
				m.showPlot(plot)
			})
		}
	}
}

// keysToPlot returns the fewest presses that lead from one plot to a listed one.
func keysToPlot(v view.View, from, to int) string {
	presses := func(step int) (n int) {
		for plot := from; plot != to; plot = v.Next(plot, step) {
			n++
		}
		return n
	}
	if presses(-1) < presses(1) {
		return strings.Repeat(" V", presses(-1))
	}
	return strings.Repeat(" v", presses(1))
}

func (m *model) listSettings(s *search) {
	listed := m.controls()
	for _, setting := range study.Settings() {
		keys := m.keysToSetting(setting.Name)
		if view.Lists(listed.Settings, setting.Name) {
			keys = "↑↓ ←→"
		} else if view.Lists(listed.More, setting.Name) {
			keys = "more…"
		}
		e := finder.Entry{
			Kind: finder.Setting, Name: setting.Name, About: setting.Usage, Detail: setting.Help,
			Keys: cmp.Or(settingShortcuts[setting.Name], keys),
		}
		s.add(e, func(m *model) { m.goToSetting(setting) })
	}
}

// keysToSetting returns the way to a setting that this sidebar does not list.
func (m *model) keysToSetting(name string) string {
	for tab, v := range m.views {
		if slices.Contains(v.Leading, name) {
			return tabKey(tab) + " ↑↓"
		}
		for _, plot := range v.Listed() {
			if slices.Contains(v.Plots[plot].Leading, name) {
				return tabKey(tab) + keysToPlot(v, m.states[tab].Plot, plot) + " ↑↓"
			}
		}
	}
	return ":"
}

// goToSetting selects a setting's row. It asks for the value if there is no row, if the arrows cannot move it,
// or if it has none and is no slider.
func (m *model) goToSetting(setting study.Setting) {
	m.showSomeView()
	row, listed := m.sidebar.Find(m.controls(), setting.Name)
	if listed {
		m.selectRow(row)
	}
	_, moves, _ := setting.Step(m.query(), 1)
	_, slides := setting.Position(m.query())
	awaitsValue := !slides && setting.Text(m.scenario) == ""
	if !listed || !moves || awaitsValue {
		m.askSetting(setting)
	}
}

func (m *model) listActions(s *search) {
	for _, b := range m.keys {
		if b.Name != "" {
			s.add(finder.Entry{Kind: finder.Action, Name: b.Name, About: b.Help, Keys: cmp.Or(b.Label, ":")}, b.Do)
		}
	}
	for tab, v := range m.views {
		for _, a := range v.Actions {
			if a.Focused {
				continue
			}
			e := finder.Entry{Kind: finder.Action, Name: a.Help, About: "in " + v.Name, Keys: a.Label}
			s.add(e, func(m *model) {
				m.show(tab)
				if _, state, _ := m.shown(); !a.WorksOn(v.Plots[state.Plot]) {
					state.ShowPlot(slices.IndexFunc(v.Plots, func(p view.Plot) bool { return p.Name == a.On[0] }))
				}
				m.perform(a.Keys[0])
			})
		}
	}
}

func (m *model) listLessons(s *search) {
	m.readLessons()
	for _, l := range m.catalogue.Lessons {
		e := finder.Entry{Kind: finder.Lesson, Name: l.Title, About: l.About, Keys: tabKey(m.learnTab())}
		s.add(e, func(m *model) { m.fail(m.begin(l)) })
	}
}

func (m *model) listAssets(s *search) {
	q := m.query()
	for _, r := range m.assetRows() {
		e := finder.Entry{Kind: finder.Asset, Name: r.Label, About: "not held", Keys: "/"}
		if r.Weight != 0 {
			e.About = "held at " + r.Value(q)
		}
		s.add(e, func(m *model) {
			m.showSomeView()
			m.selectRow(r)
		})
	}
}
