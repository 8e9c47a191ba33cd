// Package explorer is the interactive program.
//
// A key makes a new scenario at once. The page for it is built off the main
// loop, one at a time and always for the latest scenario, so a held key never
// queues stale work. Slow work that a page asks for runs behind that, and the
// last picture stays up meanwhile.
package explorer

import (
	"cmp"
	"context"
	"errors"
	"io"
	"reflect"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// Options say what the explorer opens on.
type Options struct {
	Loader   data.Loader
	Set      *data.Set
	Study    *study.Study
	Scenario study.Scenario
	// View names the first tab; Lesson, if set, starts at once.
	View   string
	Lesson *lesson.Lesson
	Theme  *theme.Theme
	// Guessed says that the theme is dark or light by a guess, so the terminal is asked.
	Guessed bool
}

// Run shows the explorer until the user quits. Keys come from the terminal,
// even if standard input is a pipe.
func Run(ctx context.Context, output io.Writer, options Options) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	m, err := newModel(ctx, options)
	if err != nil {
		return err
	}
	var running *tea.Program
	input, err := terminal.OpenInput(func(reply tea.Msg) { running.Send(reply) })
	if err != nil {
		return err
	}
	defer func() { _ = input.Close() }() // nothing was written to it
	running = tea.NewProgram(
		&program{model: m, output: output, painter: terminal.NewPainter(output), asksBackground: options.Guessed},
		input.Option(),
		tea.WithOutput(output),
		tea.WithFPS(1),
		tea.WithAltScreen(),
		tea.WithMouseCellMotion(),
		tea.WithContext(ctx),
		tea.WithoutSignalHandler(), // signals arrive through ctx, which also restores the terminal
	)
	_, err = running.Run()
	err = cmp.Or(ctx.Err(), err)
	stop()
	m.writing.Wait() // a file in progress is removed, not left half written
	return err
}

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
	states   []view.State
	history  history
}

type model struct {
	workspace
	ctx     context.Context
	loader  data.Loader
	look    *theme.Theme
	views   []view.View
	keys    []binding
	lessons []*lesson.Lesson
	course  *course

	width, height     int
	tab               int // len(views) is Learn
	selection         string
	full, more, mouse bool
	overlay           overlay
	prompt            *prompt
	message           chart.Span
	zones             []chart.Zone
	dragging          *chart.Zone
	holding           holding

	worker
}

func newModel(ctx context.Context, o Options) (*model, error) {
	m := &model{ctx: ctx, loader: o.Loader, look: o.Theme, views: view.All(), keys: keyMap(), mouse: true, selection: "alpha"}
	m.after = sendAfter
	paceCollector(o.Set.Panel)
	m.workspace, m.tab = m.newWorkspace(document{o.Set, o.Study, o.Scenario}), max(0, view.Find(o.View))
	if o.View == learnTab || o.Lesson != nil {
		m.show(len(m.views))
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
		tab = m.course.current().View
	}
	if tab == len(m.views) {
		return view.View{Name: "Learn"}, &m.states[tab], false
	}
	return m.views[tab], &m.states[tab], true
}

// Init implements tea.Model. The first page waits for the terminal's size.
func (m *model) Init() tea.Cmd { return nil }

// Update implements tea.Model.
func (m *model) Update(message tea.Msg) (tea.Model, tea.Cmd) {
	var commands []tea.Cmd
	switch message := message.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = terminal.Size(message)
		m.dirty = true
	case tea.KeyMsg:
		for _, key := range split(message) {
			m.holding.noteInput()
			commands = append(commands, m.press(key))
		}
		m.dirty = true
	case tea.MouseMsg:
		m.holding.noteInput()
		m.point(message)
		m.dirty = true
	case tea.ResumeMsg:
		commands = append(commands, m.setMouse(m.mouse)) // Bubble Tea restores all but the mouse
	default:
		m.receive(message)
	}
	return m, tea.Batch(append(commands, m.schedule()...)...)
}

// split undoes Bubble Tea's merging of quickly typed or held keys.
func split(key tea.KeyMsg) (keys []tea.KeyMsg) {
	if key.Type != tea.KeyRunes || key.Paste {
		return []tea.KeyMsg{key}
	}
	for _, char := range key.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{char}, Alt: key.Alt})
	}
	return keys
}

func (m *model) say(text string) { m.message = chart.Span{Text: text, Style: theme.Accent} }

// fail shows an error, if there is one, and reports whether there was.
func (m *model) fail(err error) bool {
	if errors.Is(err, study.ErrPending) {
		m.say("That is still being worked out; try again in a moment")
	} else if err != nil {
		m.message = chart.Span{Text: data.Printable(err.Error()), Style: theme.Bad}
	}
	return err != nil
}

// change moves to a scenario if it fits the data. Changes in quick succession
// with one gesture, as from a held key, are one step to undo.
func (m *model) change(s study.Scenario, gesture string) error {
	if err := m.query().With(s).Check(); err != nil {
		return err
	}
	m.holding.firm = m.history.continues(gesture)
	if !reflect.DeepEqual(s, m.scenario) {
		m.history.record(m.document, gesture)
		m.scenario = s
	}
	return nil
}

// act runs one of the view's own actions.
func (m *model) act(gesture string, do func(*view.Context) error) {
	_, state, _ := m.shown()
	c := m.context(m.query())
	if m.fail(do(&c)) || m.fail(m.change(c.Scenario, gesture)) {
		return
	}
	if *state = c.State; c.Message != "" {
		m.say(c.Message)
	}
	if setting, ok := study.Lookup(c.Prompt); ok {
		m.askSetting(setting)
	}
}

// context returns what the view on screen works from.
func (m *model) context(q study.Query) view.Context {
	v, state, _ := m.shown()
	c := view.Context{Query: q, State: *state, Baseline: m.baseline}
	c.State.Setting = m.selection
	if slots := arrange(v, c.State.Plot, m.mainSize(), m.full); slots != nil {
		c.Width, c.Paired = slots[0].width, len(slots) > 1
	}
	return c
}
