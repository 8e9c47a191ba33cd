package explorer

import (
	"context"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/player"
	"riskscope/ui/internal/explorer/sidebar"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// document is what undo brings back.
type document struct {
	set      *data.Set
	study    *study.Study
	scenario study.Scenario
}

// workspace is everything that a lesson puts aside while it runs.
type workspace struct {
	document
	baseline *study.Scenario
	// tradePin is the baseline, if a trade pinned it.
	tradePin *study.Scenario
	states   []view.State
	history  history
}

type model struct {
	workspace
	worker
	ctx    context.Context
	loader data.Loader
	look   *theme.Theme
	views  []view.View
	keys   []binding

	width, height int
	tab           int
	full, mouse   bool

	sidebar   sidebar.Sidebar
	catalogue player.Catalogue
	// Each of these is nil unless it is open.
	course  *course
	overlay overlay
	finder  *search
	prompt  *question

	// message replies to the last key; announced is a setting that it changed, perhaps out of sight.
	message   chart.Span
	announced *study.Setting
	zones     []chart.Zone
	dragging  *chart.Zone
	holding   holding
	keeper    keeper
	// lastHoldings is how the latest holdings file was read.
	lastHoldings listing
}

func newModel(ctx context.Context, o Options) (*model, error) {
	m := &model{ctx: ctx, loader: o.Loader, look: o.Theme, views: view.All(), mouse: true}
	m.after = sendAfter
	m.keys = generalKeys(len(m.tabNames()))
	m.workspace = m.newWorkspace(document{set: o.Set, study: o.Study, scenario: o.Scenario}.settled(ctx))
	m.keeper = keeper{store: o.Kept, seen: m.document}
	m.paceCollector()
	m.sidebar.Select("alpha")
	if o.Remark != "" {
		m.say(o.Remark)
	}
	m.tab = max(0, view.Find(o.View))
	if strings.EqualFold(o.View, learnName) {
		m.show(m.learnTab())
	}
	if o.Lesson != nil {
		return m, m.begin(o.Lesson)
	}
	return m, nil
}

func (m *model) newWorkspace(d document) workspace {
	w := workspace{document: d, states: make([]view.State, len(m.views)+1)}
	for i, v := range m.views {
		w.states[i].Focus = v.Focused
	}
	return w
}

// query asks about the scenario without ever waiting for slow work.
func (m *model) query() study.Query {
	return m.study.Ask(study.Deferring(m.ctx, func(study.Task) {}), m.scenario)
}

// shown returns the view on screen, and its state; ok is false for the list of lessons.
func (m *model) shown() (v view.View, state *view.State, ok bool) {
	tab := m.tab
	if m.teaching() {
		tab = m.course.Step().View
	}
	if tab == len(m.views) {
		return view.View{Name: learnName}, &m.states[tab], false
	}
	return m.views[tab], &m.states[tab], true
}

// Init implements tea.Model. The first page waits for the terminal's size.
func (m *model) Init() tea.Cmd { return nil }

// Update implements tea.Model.
func (m *model) Update(message tea.Msg) (tea.Model, tea.Cmd) {
	switch message := message.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = terminal.Size(message)
		m.dirty = true
	case tea.KeyMsg:
		m.dragging = nil // its release may never come, as when the mouse is turned off
		for _, key := range split(message) {
			m.holding.noteInput()
			m.press(key)
		}
		m.dirty = true
	case tea.MouseMsg:
		m.holding.noteInput()
		m.point(message)
		m.dirty = true
	case tea.ResumeMsg:
		m.applyMouse() // Bubble Tea restores all but the mouse
	default:
		m.receive(message)
	}
	m.noticeChange()
	return m, tea.Batch(m.schedule()...)
}
