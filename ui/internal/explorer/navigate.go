package explorer

import (
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/view"
)

// learnTab is the place of the tab after the views.
func (m *model) learnTab() int { return len(m.views) }

func (m *model) show(tab int) {
	m.tab = tab
	if tab == m.learnTab() {
		m.readLessons()
	}
}

// readLessons waits until they are wanted, to keep the start quick.
func (m *model) readLessons() {
	if m.catalogue.Lessons == nil {
		lessons, err := lesson.Bundled(m.loader.Samples)
		m.catalogue.Lessons = lessons
		m.catalogue.Done = m.keeper.store.LessonsDone()
		m.fail(err)
	}
}

func (m *model) cyclePlot(by int) {
	v, state, _ := m.shown()
	m.showPlot(v.Next(state.Plot, by))
}

func (m *model) showPlot(plot int) {
	_, state, _ := m.shown()
	state.ShowPlot(plot)
}

// back leaves one thing: a day's detail, the cursor, the full size, or the zoom.
func (m *model) back() {
	_, state, _ := m.shown()
	switch {
	case state.Detail:
		state.Detail = false
	case state.HasCursor():
		state.DropCursor()
	case m.full:
		m.full = false
	default:
		state.Unzoom()
	}
}

// forgetPlace drops what belonged to other data: the baseline, cursors, zoom and the weights' order.
func (m *model) forgetPlace() {
	m.baseline = nil
	m.sidebar.Reorder()
	for tab, state := range m.states {
		m.states[tab] = view.State{Plot: state.Plot, Focus: tab < len(m.views) && m.views[tab].Focused}
	}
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
