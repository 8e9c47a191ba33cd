package explorer

import (
	"fmt"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/theme"
)

// progress is a bar, with what it is the progress of.
type progress struct {
	title, remark string
	share         float64
	bar           int // its width
}

const (
	longBar  = 10
	shortBar = 5
)

// progress returns what is being worked on, once that has taken long enough to notice.
func (m *model) progress() (p progress, ok bool) {
	const ticksUnnoticed = 2
	switch {
	case m.job != nil:
		return progress{title: m.job.title, remark: ", esc cancels", share: m.job.progress(), bar: longBar}, true
	case !m.busy() || m.ticks < ticksUnnoticed:
		return progress{}, false
	case m.task == nil:
		return progress{title: "updating", bar: longBar}, true
	}
	p = progress{title: m.task.title, share: m.task.progress(), bar: longBar}
	if queued := len(m.page.tasks) - 1; queued > 0 {
		p.remark = fmt.Sprintf(", %d more to do", queued)
	}
	return p, true
}

// drawBottomBorder writes the strip and any progress in the last row of the body.
// Progress finds room where it can, so that the names never shift as work comes and goes.
func (m *model) drawBottomBorder(row chart.Canvas) {
	free := row.Sub(1, 0, row.W-2, 1)
	side := row.Sub(1, 0, m.sideWidth()-2, 1)
	whole := free
	v, state, isView := m.shown()
	if isView && m.overlay == nil && m.scene().Exposure == lesson.Everything {
		names := strip{view: v, current: state.Plot, worded: m.inPeriod}
		if m.page.view == v.Name && m.page.axes.framing.plot == state.Plot {
			names.shown = m.page.shown
		}
		main := free.Sub(m.sideWidth(), 0, free.W, 1)
		free = main.Sub(names.draw(main)+1, 0, main.W, 1)
	}
	p, ok := m.progress()
	brief := progress{title: p.title, share: p.share, bar: shortBar}
	switch {
	case !ok:
	case p.width(row) <= free.W:
		p.draw(free)
	case m.job != nil: // how to cancel it matters more than the names
		p.draw(whole)
	case brief.width(row) <= free.W:
		brief.draw(free)
	case side.W > 0:
		brief.draw(side)
	default:
		progress{share: p.share, bar: shortBar}.draw(whole)
	}
}

func (p progress) label() string {
	if p.title == "" {
		return ""
	}
	return " " + p.title + p.remark + "…"
}

func (p progress) width(c chart.Canvas) int { return c.Width(p.label()) + 1 + p.bar + 1 }

// draw writes it at the right end of a row.
func (p progress) draw(c chart.Canvas) {
	c = c.Sub(c.W-p.width(c), 0, c.W, 1)
	c.Fill(' ', theme.Plain)
	c.Sub(0, 0, c.W-p.bar-2, 1).Text(0, 0, p.label(), theme.Warning)
	bar := c.Sub(c.W-p.bar-1, 0, p.bar, 1)
	bar.Fill('·', theme.Dim)
	bar.Meter(p.share, theme.Warning)
}
