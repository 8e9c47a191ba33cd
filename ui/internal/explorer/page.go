package explorer

import (
	"errors"
	"maps"
	"slices"
	"sync"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/view"
)

// page is the main panel, drawn, with what it was drawn from.
//
// Pages are built one at a time, off the main loop. Their charts pass from one builder to the next, and the main
// loop never looks inside them.
type page struct {
	canvas chart.Canvas
	// tasks is the slow work that it lacks.
	tasks []study.Task
	// shown lists the plots on it, the current one first.
	shown []int
	axes  heldAxes

	// Of one view on one study, the last head and panels stand in while new ones are pending.
	study  *study.Study
	view   string
	head   view.Head
	panels map[int]view.Panel
	// finding is the sentence below the plots, in full.
	finding string

	step        lesson.Page
	stepFailure error
}

// pageCommand copies what the page needs, and returns the work of building it.
func (m *model) pageCommand() tea.Cmd {
	v, state, isView := m.shown()
	main := m.mainSize()
	tasks := new(taskList)
	scene := m.scene()
	alone := m.full || scene.Exposure != lesson.Everything
	b := builder{
		page:    m.nextPage(v.Name),
		of:      v,
		context: m.context(m.study.Ask(study.Deferring(m.ctx, tasks.add), m.scenario)),
		slots:   arrange(v, state.Plot, main, alone),
		alone:   alone,
		scene:   scene,
		firm:    m.holding.firm,
	}
	b.axes.framing = framing{
		study: m.study, view: v.Name, plot: state.Plot, from: state.From, to: state.To, main: main,
	}
	b.before = m.page.axes.within(b.axes.framing)
	read := m.stepReader()
	return func() tea.Msg {
		if read != nil {
			b.readStep(read)
		}
		if isView {
			b.build()
		}
		b.tasks = tasks.list
		return b.page
	}
}

// nextPage returns a blank page, with whatever of the last one may stand in.
func (m *model) nextPage(viewName string) page {
	main := m.mainSize()
	p := page{
		canvas: chart.New(main.width, main.height, m.look),
		study:  m.study,
		view:   viewName,
		panels: map[int]view.Panel{},
		axes:   heldAxes{charts: map[int]chart.Chart{}},
	}
	if m.page.study == p.study && m.page.view == p.view {
		p.head = m.page.head
		p.step = m.page.step
		maps.Copy(p.panels, m.page.panels)
	}
	return p
}

// stepReader works out what a lesson's step says under a scenario.
type stepReader func(study.Query) (lesson.Page, error)

func (m *model) stepReader() stepReader {
	if !m.teaching() {
		return nil
	}
	step := m.course.Step()
	guess := m.course.Guess()
	return func(q study.Query) (lesson.Page, error) { return step.Read(q, guess) }
}

func (b *builder) readStep(read stepReader) {
	step, err := read(b.context.Query)
	if !errors.Is(err, study.ErrPending) {
		b.step = step
		b.stepFailure = err
	}
}

// taskList gathers the slow work that a page's questions put off. They may do so from several goroutines.
type taskList struct {
	mutex sync.Mutex
	list  []study.Task
}

func (l *taskList) add(t study.Task) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if !holdsTask(l.list, t.ID) {
		l.list = append(l.list, t)
	}
}

func holdsTask(tasks []study.Task, id string) bool {
	return slices.ContainsFunc(tasks, func(t study.Task) bool { return t.ID == id })
}
