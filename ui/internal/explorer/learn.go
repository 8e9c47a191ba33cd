package explorer

import (
	"fmt"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/player"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/tabular"
)

const learnName = "Learn"

// course is a lesson in progress, with the user's own work put aside.
type course struct {
	*player.Player
	aside workspace
}

// teaching reports that a lesson's step is on screen.
func (m *model) teaching() bool { return m.course != nil && m.tab == m.learnTab() }

func (m *model) begin(l *lesson.Lesson) error {
	set, s, err := l.Load(m.ctx, m.loader)
	if err != nil {
		return err
	}
	m.leave()
	m.show(m.learnTab())
	m.course = &course{Player: player.New(l), aside: m.workspace}
	m.workspace = m.newWorkspace(document{set: set, study: s})
	m.full = false
	m.setScene()
	return nil
}

func (m *model) beginSelected() {
	if l := m.catalogue.Selected(); l != nil {
		m.fail(m.begin(l))
	}
}

// advance goes on some steps, or back, and sets the scene for that step.
func (m *model) advance(steps int) {
	if m.stepIsDone() {
		m.course.Solve()
	}
	if !m.course.Advance(steps) {
		m.finish()
		return
	}
	m.setScene()
}

func (m *model) setScene() {
	step := m.course.Step()
	m.scenario = step.Start
	m.states[step.View] = step.State()
	m.history = history{}
	m.sidebar.Select("")
}

func (m *model) stepIsDone() bool {
	page, err := m.course.Step().Read(m.query(), m.course.Guess())
	return page.Done && (err == nil || !m.course.Step().HasGoal())
}

// finish leaves a lesson at its end. It is done unless something was skipped.
func (m *model) finish() {
	l := m.course.Lesson()
	skipped := m.course.Skipped()
	m.leave()
	if skipped > 0 {
		m.say("That was the last step, but with " + tabular.Counting(skipped, "step") + " skipped it is not yet done")
		return
	}
	m.say("That was the last step of " + l.Title)
	if !l.IsBundled() {
		return
	}
	m.catalogue.Finish(l.Name)
	if err := m.keeper.store.FinishLesson(l.Name); err != nil {
		m.fail(fmt.Errorf("the lesson is done, but that cannot be kept for next time: %w", err))
	}
}

// scene returns what may be seen of the view: all of it, outside a lesson.
func (m *model) scene() lesson.Scene {
	if !m.teaching() {
		return lesson.Scene{}
	}
	return m.course.Scene()
}

// leave ends any lesson, and brings back the user's own work.
func (m *model) leave() {
	if m.course != nil {
		m.workspace = m.course.aside
		m.course = nil
	}
}

func (m *model) backOrLeave() {
	if _, state, _ := m.shown(); state.Focus || m.full {
		m.back()
	} else {
		m.leave()
	}
}

// lessonKeys returns the keys of the Learn tab, if it is the one shown.
func (m *model) lessonKeys() []binding {
	const scrollRows = 3
	if m.tab != m.learnTab() {
		return nil
	}
	if m.course == nil {
		return []binding{
			{Keys: keyList("up", "k"), Label: "↑↓", Help: "choose a lesson", Footer: "select",
				Do: func(m *model) { m.catalogue.Move(-1) }},
			{Keys: keyList("down", "j"), Do: func(m *model) { m.catalogue.Move(1) }},
			{Keys: keyList("enter"), Label: "enter", Help: "start it", Footer: "start", Do: (*model).beginSelected},
		}
	}
	return append(m.stepKeys(), []binding{
		{Keys: keyList("<"), Label: "< >", Help: "step back, skip ahead", Footer: "back/skip",
			Do: func(m *model) { m.advance(-1) }},
		{Keys: keyList(">"), Do: func(m *model) { m.advance(1) }},
		{Keys: keyList("esc"), Label: "esc", Help: "leave the lesson", Footer: "leave", Do: (*model).backOrLeave},
		{Keys: keyList("pgup"), Label: "pgup pgdn", Help: "scroll the text",
			Do: func(m *model) { m.course.Scroll(-scrollRows) }},
		{Keys: keyList("pgdown"), Do: func(m *model) { m.course.Scroll(scrollRows) }},
	}...)
}

// stepKeys returns the keys for what the step waits for: an answer, a goal, or nothing more.
func (m *model) stepKeys() []binding {
	step := m.course.Step()
	switch {
	case m.course.Waits():
		return answerKeys(step)
	case m.stepIsDone():
		return []binding{
			{Keys: keyList("enter"), Label: "enter", Help: "next step", Footer: "next",
				Do: func(m *model) { m.advance(1) }},
		}
	}
	return []binding{
		{Keys: keyList("left"), Label: "←→", Footer: "adjust", Do: func(m *model) { m.adjust(-1) }},
		{Keys: keyList("right"), Do: func(m *model) { m.adjust(1) }},
		{Keys: keyList("g"), Label: "g", Help: "show the solution", Footer: "show me",
			Do: func(m *model) { m.fail(m.change(step.End, "")) }},
	}
}

func (m *model) drawStep(c chart.Canvas) {
	_, state, _ := m.shown()
	controls := m.controls()
	place := m.course.Draw(c, m.page.step, m.page.stepFailure, len(m.sidebar.Rows(controls)))
	m.sidebar.DrawRows(place, controls, !state.Focus)
}
