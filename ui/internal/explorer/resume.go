package explorer

import (
	"reflect"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/resume"
	"riskscope/ui/internal/view"
)

// keepAfter is how long a change waits to be written, so that a held key is one write.
const keepAfter = 500 * time.Millisecond

// keeper follows the user's work, to have it written to the store.
type keeper struct {
	store *resume.Store // nil keeps nothing
	// seen is the work when it was last looked at, and changes counts how often it had changed.
	seen    document
	changes int
	// due says that a write is waiting for its time; failed, that the user knows of a write that did not succeed.
	due, failed bool
}

type (
	keepDue    struct{}
	keepFailed struct{ cause error }
)

// ownWork returns the user's data and scenario, which a lesson has put aside.
func (m *model) ownWork() document {
	if m.course != nil {
		return m.course.aside.document
	}
	return m.document
}

// snapshot returns the user's work as a scenario file holds it.
func (m *model) snapshot() data.Saved {
	work := m.ownWork()
	saved := data.Saved{Source: work.set.Source, Scenario: work.scenario, Assets: work.set.Panel.Names()}
	saved.Holdings = work.set.Holdings
	if m.tab != m.learnTab() {
		saved.View = strings.ToLower(m.views[m.tab].Name)
	}
	return saved
}

// noticeChange sets a timer to keep the work, if it has changed. Merely looking keeps nothing, and so replaces nothing.
func (m *model) noticeChange() {
	k := &m.keeper
	work := m.ownWork()
	isSame := work.set == k.seen.set && reflect.DeepEqual(work.scenario, k.seen.scenario)
	k.seen = work // even if it is the same, so that a closed file's study is let go
	if isSame || k.store == nil {
		return
	}
	k.changes++
	if !k.due {
		k.due = true
		m.run(m.after(keepAfter, keepDue{}))
	}
}

// keep writes the work off the main loop.
func (m *model) keep() {
	m.keeper.due = false
	write := m.keeping()
	m.run(func() tea.Msg {
		if err := write(); err != nil {
			return keepFailed{cause: err}
		}
		return nil
	})
}

// keeping returns the job of writing the work as it is now, which does nothing if nothing has changed.
func (m *model) keeping() func() error {
	k := &m.keeper
	if k.changes == 0 {
		return func() error { return nil }
	}
	k.changes++ // the view may have changed since
	store, number, saved := k.store, k.changes, m.snapshot()
	return func() error { return store.Keep(number, saved) }
}

func (m *model) reportKeeping(failure keepFailed) {
	if !m.keeper.failed {
		m.keeper.failed = true
		m.say("These settings cannot be kept for next time, so save them with w: " +
			data.Printable(failure.cause.Error()))
	}
}

// resume reopens the work of the run before.
func (m *model) resume() {
	if m.keeper.store == nil {
		m.fail(resume.ErrNothing)
		return
	}
	saved, err := m.keeper.store.Last(m.ctx)
	if m.fail(err) {
		return
	}
	if resume.WasPiped(saved) {
		saved.Source = m.ownWork().set.Source
	}
	m.openScenario(saved)
}

func (m *model) openScenario(saved data.Saved) {
	m.load(saved, nil, func() {
		if tab := view.Find(saved.View); tab >= 0 {
			m.tab = tab
		}
	})
}
