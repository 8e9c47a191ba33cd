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
	h.future, h.gesture, h.at = nil, gesture, time.Now()
}

// travel undoes, or with forward set redoes, and reports whether it could.
func (h *history) travel(now *document, forward bool) bool {
	from, to := &h.past, &h.future
	if forward {
		from, to = to, from
	}
	n := len(*from)
	if n > 0 {
		*to = append(*to, *now)
		*now, *from, h.gesture = (*from)[n-1], (*from)[:n-1], ""
	}
	return n > 0
}
