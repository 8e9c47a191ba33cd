package explorer

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"

	tea "github.com/charmbracelet/bubbletea"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// page is the main panel, drawn, with what it was drawn from.
type page struct {
	canvas chart.Canvas
	tasks  []study.Task

	// Of one view on one study, the last head and panels stand in while new ones are pending.
	study  *study.Study
	view   string
	head   view.Head
	panels map[int]view.Panel

	step        lesson.Page
	stepFailure error
}

type size struct{ width, height int }

// slot is the place of one plot within the main panel's padding.
type slot struct{ plot, left, width, share int }

// arrange shows two plots where there is room for both.
func arrange(v view.View, state view.State, main size, alone bool) []slot {
	n, inner := len(v.Plots), main.width-4
	if n == 0 {
		return nil
	}
	first, second := state.Plot, v.Next(state.Plot, 1)
	a, b := v.Plots[first].Share, v.Plots[second].Share
	switch {
	case alone:
	case v.Stacked && main.height >= 38:
		return []slot{{first, 0, inner, a}, {second, 0, inner, b}}
	case !v.Stacked && inner >= 112:
		left := min(inner-3-42, max(42, (inner-3)*a/(a+b)))
		return []slot{{first, 0, left, 1}, {second, left + 3, inner - 3 - left, 1}}
	}
	return []slot{{first, 0, inner, 1}}
}

// pageCommand copies what the page needs, and returns the work of building it.
func (m *model) pageCommand() tea.Cmd {
	var mutex sync.Mutex
	p := page{study: m.study, canvas: chart.New(m.mainSize().width, m.mainSize().height, m.look), panels: map[int]view.Panel{}}
	c := m.context(m.study.Ask(study.Deferring(m.ctx, func(t study.Task) {
		mutex.Lock()
		defer mutex.Unlock()
		if !slices.ContainsFunc(p.tasks, func(known study.Task) bool { return known.ID == t.ID }) {
			p.tasks = append(p.tasks, t)
		}
	}), m.scenario))
	v, _, ok := m.shown()
	if p.view = v.Name; m.page.study == p.study && m.page.view == p.view {
		p.head, p.step = m.page.head, m.page.step
		maps.Copy(p.panels, m.page.panels)
	}
	slots := arrange(v, c.State, m.mainSize(), m.full)
	var teach func() (lesson.Page, error)
	if m.teaching() {
		step, guess := m.course.current(), m.course.guess
		teach = func() (lesson.Page, error) { return step.Read(c.Query, guess) }
	}
	return func() tea.Msg {
		if teach != nil {
			if step, err := teach(); !errors.Is(err, study.ErrPending) {
				p.step, p.stepFailure = step, err
			}
		}
		if ok {
			p.build(v, c, slots)
		}
		return p
	}
}

func (p *page) build(v view.View, c view.Context, slots []slot) {
	whole := c
	whole.Width = p.canvas.W - 4
	head, failure := v.Headline(whole)
	if !errors.Is(failure, study.ErrPending) {
		p.head = head
	}
	failures := make([]error, len(slots))
	for i, s := range slots {
		own := c
		if own.Width = s.width; i > 0 {
			own.State.Scroll = c.State.SecondScroll
		}
		panel, err := v.Plots[s.plot].Panel(own)
		if _, stale := p.panels[s.plot]; err == nil {
			p.panels[s.plot] = panel
		} else if !stale || !errors.Is(err, study.ErrPending) {
			failures[i] = err
			delete(p.panels, s.plot)
		}
	}
	name, detail := view.Subject(&c, v.Unweighted)
	border := map[bool]theme.Style{true: theme.Accent, false: theme.Dim}[c.State.Focus]
	inner := p.canvas.Box(border, chart.Span{Text: name, Style: theme.Bold}, chart.Span{Text: " · " + detail, Style: theme.Dim})
	inner = inner.Sub(1, 0, inner.W-2, inner.H)
	roomy := min(1, inner.H/28)
	top := p.head.Draw(inner.Sub(0, roomy, inner.W, max(1, inner.H/4))) + 2*roomy
	body := inner.Sub(0, top, inner.W, inner.H-top-p.drawFoot(inner, cmp.Or(p.panels[slots[0].plot].Finding, p.head.Finding))-roomy)
	for i, s := range slots {
		area := body.Sub(s.left, 0, s.width, body.H)
		if len(slots) == 2 && v.Stacked {
			split := body.H * slots[0].share / (slots[0].share + slots[1].share)
			area = []chart.Canvas{body.Sub(0, 0, body.W, split), body.Below(split + 1)}[i]
		}
		area.Listen(chart.Zone{Name: fmt.Sprint("plot ", i)})
		drawPanel(area, p.panels[s.plot], failures[i], fmt.Sprintf("%d/%d", s.plot+1, len(v.Plots)))
	}
}

// drawFoot writes the finding and the notes at the bottom, and returns the rows taken.
func (p *page) drawFoot(c chart.Canvas, finding string) int {
	if c.H < 10 {
		return 0
	}
	var lines []chart.Span
	wrapped := c.Wrap(finding)
	for i := range max(2-c.W/110, min(len(wrapped), c.H/6)) { // a fixed height keeps the plot still
		lines = append(lines, chart.Span{})
		if i < len(wrapped) {
			lines[i].Text = wrapped[i]
		}
	}
	if shown := len(lines); shown < len(wrapped) {
		lines[shown-1].Text += " " + wrapped[shown]
	}
	notes := p.head.Notes
	for k := range min(len(notes), max(1, c.H/18)) {
		label := "! "
		if k == 0 && (len(notes) > max(1, c.H/18) || c.Width(notes[len(notes)-1]) > c.W-2) {
			label = fmt.Sprintf("! (i: %d) ", len(notes))
		}
		lines = append(lines, chart.Span{Text: label + notes[len(notes)-1-k], Style: theme.Warning})
	}
	for i, line := range lines {
		c.Spans(0, c.H-len(lines)+i, line)
	}
	return len(lines)
}

func drawPanel(c chart.Canvas, panel view.Panel, failure error, place string) {
	if c.H >= 8 {
		end := c.Right(c.W, 0, place, theme.Dim)
		c.Sub(0, 0, end-1, 1).Text(0, 0, panel.Title, theme.Bold)
		c = c.Below(1)
	}
	switch middle := c.Sub(c.W/10, c.H/3, c.W*4/5, c.H); {
	case errors.Is(failure, study.ErrPending):
		middle.Text(max(0, middle.W/2-4), 0, "working…", theme.Dim)
	case failure != nil:
		chart.Prose{Paragraphs: []chart.Span{{Text: failure.Error() + ".", Style: theme.Warning}}}.Draw(middle)
	default:
		panel.Chart.Draw(c)
	}
}
