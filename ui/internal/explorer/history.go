package explorer

import (
	"time"
)

const (
	// heldFor is longer than a keyboard's delay before it starts to repeat.
	heldFor    = 700 * time.Millisecond
	undoLevels = 500
)

// history is the documents before and after the current one.
type history struct {
	past, future []document
	gesture      string
	at           time.Time
}

// continues reports that a gesture is the one that is still going on.
func (h *history) continues(gesture string) bool {
	return gesture != "" && gesture == h.gesture && time.Since(h.at) <= heldFor
}

// record keeps the document that a gesture is about to change, unless that
// gesture is still going on. An empty gesture is always a step of its own.
func (h *history) record(before document, gesture string) {
	if !h.continues(gesture) {
		h.past = append(h.past[max(0, len(h.past)-undoLevels):], before)
	}
	h.future = nil
	h.gesture = gesture
	h.at = time.Now()
}

func (h *history) undo(now *document) bool { return h.travel(now, &h.past, &h.future) }
func (h *history) redo(now *document) bool { return h.travel(now, &h.future, &h.past) }

// travel takes the nearest document on one side and leaves the current one on the other. It reports whether it could.
func (h *history) travel(now *document, from, to *[]document) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	*to = append(*to, *now)
	*now = (*from)[last]
	*from = (*from)[:last]
	h.gesture = ""
	return true
}

func (m *model) undo() { m.revisit(m.history.undo, "Nothing to undo") }
func (m *model) redo() { m.revisit(m.history.redo, "Nothing to redo") }

func (m *model) revisit(travel func(*document) bool, refusal string) {
	before := m.study
	if !travel(&m.document) {
		m.say(refusal)
	} else if m.study != before {
		m.forgetPlace()
	}
}

func (m *model) pin() {
	m.baseline = new(m.scenario)
	m.say("Pinned: figures now show their change; P unpins")
}

func (m *model) unpin() {
	m.baseline = nil
	m.say("Unpinned")
}
