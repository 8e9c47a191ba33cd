package explorer

import (
	"time"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
)

// restAfter is how long no key must come before a held one counts as let go.
const restAfter = 400 * time.Millisecond

// framing is what axes are held within. When any of it changes, the plots are scaled afresh.
type framing struct {
	study    *study.Study
	view     string
	plot     int
	from, to int
	main     size
}

// heldAxes is a page's charts, by plot, for the next page to take its axes from.
type heldAxes struct {
	framing framing
	charts  map[int]chart.Chart
	// strained says that an axis was kept although it no longer suits the data.
	strained bool
}

// within returns the charts if they were drawn within a framing, and otherwise none.
func (a heldAxes) within(f framing) map[int]chart.Chart {
	if a.framing != f {
		return nil
	}
	return a.charts
}

func (a *heldAxes) hold(plot int, now, before chart.Chart, firm bool) {
	if chart.Hold(now, before, firm) {
		a.strained = true
	}
	a.charts[plot] = now
}

// holding follows whether the user is in the middle of a gesture, during which no axis moves.
type holding struct {
	firm bool
	// inputs counts keys and mouse events, so that a timer can tell whether any came after it was set.
	inputs int
}

// rested is sent restAfter a strained page.
type rested struct{ inputs int }

// noteInput loosens the hold. An input that carries a gesture on makes it firm again.
func (h *holding) noteInput() {
	h.firm = false
	h.inputs++
}

// awaitRest sets a timer to rescale a strained page. A terminal does not say when a key is let go; it does for a drag.
func (m *model) awaitRest() {
	if m.page.axes.strained && m.dragging == nil {
		m.run(m.after(restAfter, rested{inputs: m.holding.inputs}))
	}
}

func (m *model) rest(r rested) {
	if r.inputs == m.holding.inputs && m.holding.firm {
		m.holding.firm = false
		m.dirty = true
	}
}
