package explorer

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/model/study"
)

// worker is the state of everything that runs off the main loop: at most one
// page, one slow task that a page asked for, and one job that the user asked for.
type worker struct {
	page            page
	building, dirty bool
	task, job       *activity
	launches        []tea.Cmd
	writing         sync.WaitGroup

	// after returns a command that sends a message later. Tests replace it, so that they never wait.
	after   func(time.Duration, tea.Msg) tea.Cmd
	ticking bool
	ticks   int // since the explorer was last idle
}

// activity is long work with progress.
type activity struct {
	id, title string
	cancel    context.CancelFunc
	share     atomic.Uint64
}

func (a *activity) report(share float64) { a.share.Store(math.Float64bits(share)) }
func (a *activity) progress() float64    { return math.Float64frombits(a.share.Load()) }

type (
	taskDone struct{}
	tick     struct{}
	// jobDone carries what to do on the main loop with a job's outcome.
	jobDone struct {
		job    *activity
		finish func()
	}
)

func sendAfter(wait time.Duration, message tea.Msg) tea.Cmd {
	return tea.Tick(wait, func(time.Time) tea.Msg { return message })
}

func (m *model) busy() bool { return m.building || m.dirty || m.task != nil || m.job != nil }

func (m *model) receive(message tea.Msg) {
	switch message := message.(type) {
	case page:
		m.page = message
		m.building = false
		m.awaitRest()
		if m.task != nil && !holdsTask(message.tasks, m.task.id) {
			m.task.cancel()
		}
		if m.task == nil && len(message.tasks) > 0 && !m.dirty {
			m.start(message.tasks[0])
		}
	case rested:
		m.rest(message)
	case keepDue:
		m.keep()
	case keepFailed:
		m.reportKeeping(message)
	case taskDone:
		m.task = nil
		m.dirty = true
	case jobDone:
		if message.job == m.job {
			m.job = nil
			m.dirty = true
			message.finish()
		}
	case tick:
		m.ticking = false
		m.ticks++
	}
}

// run has Bubble Tea run a command once this message is handled.
func (m *model) run(command tea.Cmd) { m.launches = append(m.launches, command) }

// schedule returns the commands that the state now calls for. An idle explorer has none.
func (m *model) schedule() []tea.Cmd {
	const tickEvery = 100 * time.Millisecond
	if m.dirty && !m.building {
		m.run(m.pageCommand())
		m.dirty = false
		m.building = true
	}
	if !m.busy() {
		m.ticks = 0
	} else if !m.ticking {
		m.run(m.after(tickEvery, tick{}))
		m.ticking = true
	}
	commands := m.launches
	m.launches = nil
	return commands
}

func (m *model) start(t study.Task) {
	ctx, cancel := context.WithCancel(m.ctx)
	a := &activity{id: t.ID, title: t.Title, cancel: cancel}
	m.task = a
	m.run(func() tea.Msg {
		defer cancel()
		t.Run(ctx, a.report)
		return taskDone{}
	})
}

// launch starts a job in place of any other. Its work returns what to do with
// the outcome, which is dropped if the job was cancelled.
func (m *model) launch(title string, work func(ctx context.Context, progress func(float64)) (finish func())) {
	m.cancelJob()
	ctx, cancel := context.WithCancel(m.ctx)
	a := &activity{title: title, cancel: cancel}
	done := make(chan func(), 1)
	m.writing.Add(1)
	go func() {
		defer m.writing.Done()
		defer cancel()
		// A panic is raised again where Bubble Tea can restore the terminal.
		defer func() {
			if cause := recover(); cause != nil {
				done <- func() { panic(cause) }
			}
		}()
		done <- work(ctx, a.report)
	}()
	m.job = a
	m.run(func() tea.Msg { return jobDone{job: a, finish: <-done} })
}

func (m *model) cancelJob() {
	if m.job != nil {
		m.job.cancel()
		m.job = nil
	}
}
