package explorer

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

const learnTab = "learn"

// course is a lesson in progress, with the user's own work put aside.
type course struct {
	*lesson.Lesson
	step   int
	guess  *bool
	offset int
	aside  workspace
}

func (c *course) current() lesson.Step { return c.Steps[c.step] }

// teaching reports that a lesson's step is on screen.
func (m *model) teaching() bool { return m.course != nil && m.tab == len(m.views) }

func (m *model) begin(l *lesson.Lesson) error {
	set, s, err := l.Load(m.ctx, m.loader)
	if err != nil {
		return err
	}
	m.course, m.workspace, m.full = &course{Lesson: l, aside: m.workspace}, m.newWorkspace(document{set: set, study: s}), false
	m.goTo(0)
	return nil
}

func (m *model) goTo(step int) {
	if step == len(m.course.Steps) {
		m.say("That was the last step of " + m.course.Title)
		m.leave()
		return
	}
	m.course.step, m.course.guess, m.course.offset = max(0, step), nil, 0
	s := m.course.current()
	m.scenario, m.states[s.View], m.history, m.selection = s.Start, view.State{Plot: s.Plot}, history{}, ""
}

// leave ends any lesson, and brings back the user's own work.
func (m *model) leave() {
	if m.course != nil {
		m.workspace, m.course = m.course.aside, nil
	}
}

// lessonKeys returns the keys of the Learn tab, if it is the one shown.
func (m *model) lessonKeys() []binding {
	if m.tab != len(m.views) {
		return nil
	}
	if cursor := &m.states[m.tab].Scroll; m.course == nil {
		return []binding{
			{[]string{"up", "down", "k", "j"}, "↑↓", "choose a lesson", "select", false, func(m *model, key int) { *cursor = max(0, min(len(m.lessons)-1, *cursor+2*(key%2)-1)) }},
			{[]string{"enter"}, "enter", "start it", "start", false, func(m *model, _ int) {
				if *cursor < len(m.lessons) {
					m.fail(m.begin(m.lessons[*cursor]))
				}
			}},
		}
	}
	c, step := m.course, m.course.current()
	var keys []binding
	switch page, _ := step.Read(m.query(), c.guess); { // a step that cannot be worked out is not done
	case step.Asks() && c.guess == nil:
		keys = append(keys, binding{[]string{"y", "n"}, "y n", "answer yes or no", "answer", false, func(m *model, key int) { c.guess, m.scenario = new(key == 0), step.End }})
	case page.Done:
		keys = append(keys, binding{[]string{"enter"}, "enter", "next step", "next", false, func(m *model, _ int) { m.goTo(c.step + 1) }})
	default:
		keys = append(keys, m.keys[1], binding{[]string{"g"}, "g", "show the solution", "show me", false, func(m *model, _ int) { m.fail(m.change(step.End, "")) }})
	}
	return append(keys,
		binding{[]string{"<", ">"}, "< >", "step back, skip ahead", "back/skip", false, func(m *model, key int) { m.goTo(c.step + 2*key - 1) }},
		binding{[]string{"esc"}, "esc", "leave the lesson", "leave", false, func(m *model, _ int) {
			if _, state, _ := m.shown(); state.Focus || m.full {
				m.back()
			} else {
				m.leave()
			}
		}},
		binding{[]string{"pgup", "pgdown"}, "pgup pgdn", "scroll the text", "", false, func(m *model, key int) { c.offset = max(0, min(40, c.offset+3*(1-2*key))) }},
	)
}

func (m *model) drawLessons(c chart.Canvas) {
	inner := c.Box(theme.Dim, chart.Span{Text: "Learn", Style: theme.Bold})
	inner = inner.Sub(1, inner.H/18, min(inner.W-2, 110), inner.H)
	intro := chart.Prose{Paragraphs: []chart.Span{{Text: "A lesson is a few steps beside a live view. You predict or move something, and it answers from the data. Your own work waits until you return."}}}
	intro.Draw(inner.Sub(0, 0, inner.W, 3))
	table := &chart.Table{Columns: []chart.Column{{Title: "lesson", Left: true}, {Title: "steps", Spare: 1}, {Title: "you will see", Left: true}}, Selected: m.states[m.tab].Scroll + 1, Zone: "lessons"}
	for i, l := range m.lessons {
		table.Add(chart.Cell{Text: fmt.Sprintf("%2d %s", i+1, l.Title)}, chart.Cell{Text: fmt.Sprint(len(l.Steps)), Style: theme.Dim}, chart.Cell{Text: l.About, Style: theme.Dim})
	}
	table.Draw(inner.Below(3))
}

func (m *model) drawStep(c chart.Canvas) {
	step, page := m.course.current(), m.page.step
	inner := c.Box(theme.Accent, chart.Span{Text: fmt.Sprintf("%d/%d ", m.course.step+1, len(m.course.Steps)), Style: theme.Dim}, chart.Span{Text: m.course.Title, Style: theme.Bold})
	rows, _ := m.rows()
	controls := min(len(rows), inner.H/4)
	if controls > 0 {
		c.Rule(inner.H-controls, '├', '┤', theme.Accent)
		m.drawRows(inner.Below(inner.H-controls), rows, 0, len(rows))
		controls++
	}
	verdict := map[bool]theme.Style{true: theme.Good, false: theme.Warning}[page.Right]
	paragraphs := []chart.Span{{Text: page.Say}, {Text: page.Ask, Style: theme.Accent | theme.Bold}, {Text: strings.TrimSpace(page.Verdict + " " + page.Reply), Style: verdict}}
	if step.HasGoal() && !page.Done {
		paragraphs[2].Style = theme.Accent
	}
	if m.page.stepFailure != nil {
		paragraphs = []chart.Span{{Text: m.page.stepFailure.Error() + ".", Style: theme.Bad}}
	}
	var text chart.Prose
	for _, p := range slices.DeleteFunc(paragraphs, func(p chart.Span) bool { return p.Text == "" }) {
		text.Paragraphs = append(text.Paragraphs, chart.Span{}, p)
	}
	area := inner.Sub(1, inner.H/30, inner.W-2, inner.H-controls-inner.H/30)
	if len(text.Paragraphs) > 0 {
		text.Paragraphs = text.Paragraphs[1:]
	}
	// The newest words are at the end, so that is what shows when not all fit.
	text.Scroll = text.Height(area.Sub(0, 0, area.W-2, 1)) - area.H - m.course.offset
	text.Draw(area)
}
