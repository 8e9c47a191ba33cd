package explorer

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/terminal"
	"riskscope/ui/internal/view"
)

// binding is one line of the key map, from which the footer and the help both come.
type binding struct {
	keys        []string // do is told which one was pressed
	label, help string
	// footer is its word there, if it belongs there; sidebar keys yield to a chart that has the focus.
	footer  string
	sidebar bool
	do      func(m *model, key int)
}

func keyMap() []binding {
	by := func(do func(*model, int), steps ...int) func(*model, int) {
		return func(m *model, key int) { do(m, steps[key%len(steps)]) }
	}
	setting := func(name string, steps ...int) func(*model, int) {
		return func(m *model, key int) { m.stepNamed(name, steps[key]) }
	}
	just := func(do func(*model)) func(*model, int) { return func(m *model, _ int) { do(m) } }
	keys := strings.Fields
	return []binding{
		{keys("up down k j"), "↑↓", "select a setting or weight (also j k)", "select", true, by((*model).moveSelection, -1, 1)},
		{keys("left right shift+left shift+right h l H L"), "←→", "adjust it; shift for large steps (also h l)", "adjust", true, by((*model).adjust, -1, 1, -5, 5)},
		{keys("enter"), "enter", "type a value", "type", true, just((*model).edit)},
		{keys("v V"), "v", "next plot; V for the one before", "plot", false, by((*model).cyclePlot, 1, -1)},
		{keys("tab shift+tab"), "tab", "next view", "view", false, by(func(m *model, by int) { m.show((m.tab + by + len(m.views) + 1) % (len(m.views) + 1)) }, 1, -1)},
		{keys("1 2 3 4 5 6 7 8 9"), "1–9", "go to a view", "", false, (*model).show},
		{keys("a A"), "a A", "α down, up", "", false, setting("alpha", -1, 1)},
		{keys("d D"), "d D", "δ down, up", "", false, setting("delta", -1, 1)},
		{keys("s S"), "s", "next measure", "", false, setting("measure", 1, -1)},
		{keys("/"), "/", "find an asset", "", false, just((*model).find)},
		{[]string{" "}, "space", "lock a weight", "", false, just((*model).lock)},
		{keys("="), "=", "equal weights", "", false, just((*model).equalise)},
		{keys("W"), "W", "type all weights, or a holdings file", "", false, func(m *model, _ int) { weights, _ := study.Lookup("weights"); m.askSetting(weights) }},
		{keys("x"), "x", "zoom to the next crisis", "", false, just((*model).nextCrisis)},
		{keys("p P"), "p", "pin a baseline; P unpins", "pin", false, (*model).pin},
		{keys("b"), "b", "list what differs from the baseline", "", false, just((*model).showDifferences)},
		{keys("u U"), "u U", "undo, redo", "undo", false, (*model).undo},
		{keys("pgup pgdown"), "pgup pgdn", "scroll the plot", "", false, by(func(m *model, by int) { m.scroll(m.firstScrolling(), by*max(1, m.height/3)) }, -1, 1)},
		{keys("f"), "f", "full size", "", false, func(m *model, _ int) { m.full = !m.full }},
		{keys("i"), "i", "data panel and notes", "data", false, func(m *model, _ int) { m.overlay = newDataPanel(m) }},
		{keys("o"), "o", "open a file, folder or scenario", "open", false, func(m *model, _ int) { m.overlay = newBrowser(m) }},
		{keys("w"), "w", "save the scenario", "save", false, just((*model).save)},
		{keys("e"), "e", "export numbers or a report", "export", false, just((*model).export)},
		{keys("m"), "m", "mouse on or off", "", false, func(m *model, _ int) {
			m.launches = append(m.launches, m.setMouse(!m.mouse))
			m.say(map[bool]string{true: "The mouse is on", false: "The mouse is off, so text can be selected"}[m.mouse])
		}},
		{keys("esc"), "esc", "back", "", false, just((*model).back)},
		{keys("?"), "?", "explain, and list the keys", "help", false, func(m *model, _ int) { m.overlay = newHelp(m, "") }},
		{keys("q"), "q", "quit (also ctrl+c; ctrl+z suspends)", "quit", false, func(m *model, _ int) { m.launches = append(m.launches, tea.Quit) }},
	}
}

// press handles one key: a prompt or an overlay first, then the lesson, the view and the key map.
func (m *model) press(message tea.KeyMsg) tea.Cmd {
	key := message.String()
	m.message = chart.Span{}
	switch {
	case key == "ctrl+c":
		return tea.Quit
	case key == "ctrl+z" && terminal.CanSuspend():
		return tea.Suspend
	case key == "ctrl+z":
		m.say("There is no shell to suspend to here; q quits")
	case key == "ctrl+l":
		return func() tea.Msg { return terminal.Repaint{} }
	case message.Alt && message.Type != tea.KeyBackspace: // esc and the key after it, arriving together
		message.Alt = false
		return tea.Batch(m.press(tea.KeyMsg{Type: tea.KeyEsc}), m.press(message))
	case key == "esc" && m.job != nil:
		m.cancelJob()
		m.say("Cancelled")
	case m.prompt != nil:
		m.prompt.press(m, message)
	case m.overlay != nil && key == "esc":
		m.overlay = nil
	case m.overlay != nil:
		m.overlay.press(m, message)
	default:
		for _, b := range m.bindings() {
			if i := slices.Index(b.keys, key); i >= 0 {
				b.do(m, i)
				break
			}
		}
	}
	return nil
}

// bindings returns the keys that work now, the most specific first.
func (m *model) bindings() []binding {
	v, state, ok := m.shown()
	own := m.lessonKeys()
	for _, a := range v.Actions {
		shadowed := state.Focus && a.Label == ", ."
		if b := (binding{a.Keys, a.Label, a.Help, a.Help, false, func(m *model, key int) {
			m.act(fmt.Sprint(a.Keys, key), func(c *view.Context) error { return a.Do(c, key) })
		}}); state.Focus || !a.Focused {
			if shadowed || a.Label == "" {
				b.footer = ""
			}
			own = append(own, b)
		}
	}
	if state.Focus {
		own = append(own, binding{[]string{"esc"}, "esc", "back to the settings", "settings", false, func(m *model, _ int) { m.back() }})
	}
	global := slices.DeleteFunc(slices.Clone(m.keys), func(b binding) bool { return b.sidebar && (state.Focus || !ok) || !ok && b.label == "v" })
	// The sidebar's keys and the plot key lead the footer.
	lead := slices.IndexFunc(global, func(b binding) bool { return b.label == "tab" })
	if state.Focus || m.tab == len(m.views) {
		lead = 0
	}
	return slices.Concat(global[:lead], own, global[lead:])
}

// hints returns the footer, and how many at its end are never dropped.
func (m *model) hints() (hints []hint, kept int) {
	switch {
	case m.prompt != nil:
		return m.prompt.hints(), 1
	case m.overlay != nil:
		return append(m.overlay.hints(), hint{"esc", "back"}), 1
	}
	for _, b := range m.bindings() {
		if b.footer != "" && !slices.ContainsFunc(hints, func(h hint) bool { return h.key == b.label || h.help == b.footer }) {
			hints = append(hints, hint{b.label, b.footer})
		}
	}
	return hints, 2
}

func (m *model) show(tab int) {
	if m.tab = tab; tab == len(m.views) && m.lessons == nil {
		var err error
		m.lessons, err = lesson.Bundled(m.loader.Samples)
		m.fail(err)
	}
}

func (m *model) cyclePlot(by int) {
	v, state, _ := m.shown()
	m.showPlot(v.Next(state.Plot, by))
}

func (m *model) showPlot(plot int) {
	_, state, _ := m.shown()
	state.Plot, state.Scroll, state.SecondScroll, state.Detail = plot, 0, 0, false
}

// back leaves one thing: a day's detail, the cursor, the full size, or the zoom.
func (m *model) back() {
	switch _, state, _ := m.shown(); {
	case state.Detail:
		state.Detail = false
	case state.Focus || state.Item != "":
		state.Focus, state.Day, state.Item = false, 0, ""
	case m.full:
		m.full = false
	default:
		state.From, state.To = 0, 0
	}
}

func (m *model) pin(key int) {
	if m.baseline = nil; key == 0 {
		m.baseline = new(m.scenario)
	}
	m.say([]string{"Pinned: figures now show their change; P unpins", "Unpinned"}[key])
}

func (m *model) undo(key int) {
	before := m.study
	if !m.history.travel(&m.document, key == 1) {
		m.say([]string{"Nothing to undo", "Nothing to redo"}[key])
	} else if m.study != before {
		m.forgetPlace()
	}
}

// forgetPlace drops what belonged to other data: the baseline, cursors and zoom.
func (m *model) forgetPlace() {
	m.baseline = nil
	for i, state := range m.states {
		m.states[i] = view.State{Plot: state.Plot, Focus: i < len(m.views) && m.views[i].Focused}
	}
}
