package explorer

import (
	"slices"
	"time"

	"riskscope/data"
	"riskscope/model/series"
	"riskscope/model/study"
	"riskscope/ui/internal/collector"
)

const (
	// heldFor is longer than a keyboard's delay before it starts to repeat.
	heldFor    = 700 * time.Millisecond
	undoLevels = 500
	// undoBytes is the most data of closed files that is kept for undo, unless the last one alone is more.
	undoBytes = 32 << 20
)

// snapshot is a document without its results, so that a closed file's are released.
type snapshot struct {
	set      *data.Set
	scenario study.Scenario
}

func (d document) snapshot() snapshot { return snapshot{set: d.set, scenario: d.scenario} }

// restore goes back to a snapshot. Other data starts a new study.
func (d *document) restore(s snapshot) {
	if s.set.Panel != d.set.Panel {
		d.study = study.New(s.set.Panel)
	}
	d.set = s.set
	d.scenario = s.scenario
}

// history is the documents before and after the current one.
type history struct {
	past, future []snapshot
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
		h.past = slices.Delete(h.past, 0, max(0, len(h.past)-undoLevels))
		h.past = append(h.past, before.snapshot())
	}
	h.future = nil
	h.gesture = gesture
	h.at = time.Now()
}

// closeFile records a document whose data is about to be replaced, and forgets the steps
// on the oldest files beyond undoBytes.
func (h *history) closeFile(before document) {
	h.record(before, "")
	newer := before.set
	bytes := collector.PanelBytes(newer.Panel)
	for i, s := range slices.Backward(h.past) {
		if s.set.Panel == newer.Panel {
			continue
		}
		newer = s.set
		bytes += collector.PanelBytes(newer.Panel)
		if bytes > undoBytes {
			h.past = slices.Delete(h.past, 0, i+1)
			return
		}
	}
}

// closedBytes returns the size of the data that it holds, apart from that which is open.
func (h *history) closedBytes(open *data.Set) (bytes int) {
	counted := map[*series.Panel]bool{open.Panel: true}
	for _, s := range slices.Concat(h.past, h.future) {
		if !counted[s.set.Panel] {
			counted[s.set.Panel] = true
			bytes += collector.PanelBytes(s.set.Panel)
		}
	}
	return bytes
}

func (h *history) undo(now *document) bool { return h.travel(now, &h.past, &h.future) }
func (h *history) redo(now *document) bool { return h.travel(now, &h.future, &h.past) }

// travel takes the nearest document on one side and leaves the current one on the other. It reports whether it could.
func (h *history) travel(now *document, from, to *[]snapshot) bool {
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	*to = append(*to, now.snapshot())
	now.restore((*from)[last])
	*from = slices.Delete(*from, last, last+1)
	h.gesture = ""
	return true
}

func (m *model) undo() {
	m.revisit(m.history.undo, "Nothing to undo")
	m.dropTradePin()
}

func (m *model) redo() { m.revisit(m.history.redo, "Nothing to redo") }

func (m *model) revisit(travel func(*document) bool, refusal string) {
	before := m.study
	if !travel(&m.document) {
		m.say(refusal)
	} else if m.study != before {
		m.forgetPlace()
		m.paceCollector()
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
