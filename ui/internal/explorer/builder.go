package explorer

import (
	"cmp"
	"errors"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

// The mouse zones of a page.
const (
	firstPlotZone = "plot first"
	otherPlotZone = "plot other"
)

// builder draws one page. It holds copies of all that it needs, so it can run while the model moves on.
type builder struct {
	page
	of      view.View
	context view.Context
	slots   []slot
	// alone keeps other plots out of the rows that the first one leaves.
	alone bool
	// scene is what a lesson lets be seen.
	scene lesson.Scene
	// before holds the last page's charts, whose axes are kept; firmly so under a held key.
	before map[int]chart.Chart
	firm   bool
}

// built is a plot's panel, or why there is none.
type built struct {
	view.Panel
	plot    int
	failure error
}

func (b *builder) build() {
	if b.scene.Exposure != lesson.Everything {
		b.buildBare()
		return
	}
	b.buildHead()
	var panels []built
	for _, s := range b.slots {
		panels = append(panels, b.buildPanel(s.plot, s.width))
		b.shown = append(b.shown, s.plot)
	}
	b.finding = cmp.Or(panels[0].Finding, b.head.Finding)
	body := b.drawSurround()
	if len(panels) == 2 && b.of.Stacked {
		fair := body.H * b.slots[0].share / (b.slots[0].share + b.slots[1].share)
		rows := min(fair, rowsNeeded(panels[0].Panel, body))
		b.drawPanel(body.Sub(0, 0, body.W, rows), panels[0])
		b.drawColumn(body.Below(rows+rowGap), panels[1])
		return
	}
	for i, s := range b.slots {
		b.drawColumn(body.Sub(s.left, 0, s.width, body.H), panels[i])
	}
}

// buildBare draws a lesson's plot with no figure or sentence around it, or the place where that plot will be.
func (b *builder) buildBare() {
	b.head = view.Head{}
	inner := b.drawBorder()
	if b.scene.Exposure == lesson.Nothing {
		const promise = "No picture yet."
		inner.Text(max(0, (inner.W-inner.Width(promise))/2), inner.H/2, promise, theme.Dim)
		return
	}
	only := b.slots[0]
	b.shown = []int{only.plot}
	b.drawPanel(inner, b.buildPanel(only.plot, only.width))
}

func (b *builder) buildHead() {
	whole := b.context
	whole.Width = b.canvas.W - panelMargins
	head, err := b.of.Headline(whole)
	if !errors.Is(err, study.ErrPending) {
		b.head = head
		b.head.Notes = allInKeys(head.Notes)
	}
}

func (b *builder) buildPanel(plot, width int) built {
	c := b.context
	c.Width = width
	if plot != c.State.Plot {
		c.State.Scroll = c.State.SecondScroll
	}
	panel, err := b.of.Plots[plot].Panel(c)
	stale, hasStale := b.panels[plot]
	switch {
	case err == nil:
		if plot == c.State.Plot {
			panel = b.scene.Dress(panel)
		}
		b.axes.hold(plot, panel.Chart, b.before[plot], b.firm)
		b.panels[plot] = panel
		return built{Panel: panel, plot: plot}
	case hasStale && errors.Is(err, study.ErrPending):
		b.axes.charts[plot] = b.before[plot]
		return built{Panel: stale, plot: plot}
	}
	delete(b.panels, plot)
	return built{plot: plot, failure: err}
}

// drawBorder names the data in the border, and returns what is within.
func (b *builder) drawBorder() chart.Canvas {
	border := theme.Dim
	if b.context.State.Focus {
		border = theme.Accent
	}
	name, detail := view.Subject(&b.context, b.of.Unweighted())
	inner := b.canvas.Box(border, titleWith(b.canvas, view.Stance(&b.context), name, detail)...)
	return inner.Sub(1, 0, inner.W-2, inner.H)
}

// drawSurround draws the border, the headline and the foot, and returns what is left for the plots.
func (b *builder) drawSurround() chart.Canvas {
	const roomForBlankRows = 28
	inner := b.drawBorder()
	blank := min(1, inner.H/roomForBlankRows)
	top := blank + b.head.Draw(inner.Sub(0, blank, inner.W, max(1, inner.H/4))) + blank
	bottom := blank + drawFoot(inner, b.finding, b.of.IdleRemark(b.context, b.shown), b.head.Notes)
	return inner.Sub(0, top, inner.W, inner.H-top-bottom)
}

// drawColumn draws a panel and, in any rows that it leaves, the plots that are not yet shown.
func (b *builder) drawColumn(area chart.Canvas, panel built) {
	rows := rowsNeeded(panel.Panel, area)
	below := area.Below(rows + rowGap)
	if !b.alone && below.H >= fewestRowsBelow {
		next, ok := b.buildNext(area.W)
		if ok {
			b.drawPanel(area.Sub(0, 0, area.W, rows), panel)
			b.drawColumn(below, next)
			return
		}
	}
	b.drawPanel(area, panel)
}

// buildNext builds the next listed plot that is not on the page, passing over those that the data cannot give.
func (b *builder) buildNext(width int) (next built, ok bool) {
	plot := b.shown[0]
	for range b.of.Listed() {
		plot = b.of.Next(plot, 1)
		if slices.Contains(b.shown, plot) {
			continue
		}
		next = b.buildPanel(plot, width)
		if next.failure == nil || errors.Is(next.failure, study.ErrPending) {
			b.shown = append(b.shown, plot)
			return next, true
		}
	}
	return built{}, false
}

func (b *builder) drawPanel(c chart.Canvas, panel built) {
	const roomForTitle = 8
	zone := otherPlotZone
	if panel.plot == b.shown[0] {
		zone = firstPlotZone
	}
	c.Listen(chart.Zone{Name: zone})
	if c.H >= roomForTitle || len(b.shown) > 1 {
		c.Text(0, 0, panel.Title, theme.Bold)
		c = c.Below(titleRows)
	}
	middle := c.Sub(c.W/10, c.H/3, c.W*4/5, c.H)
	switch {
	case errors.Is(panel.failure, study.ErrPending):
		const working = "working…"
		middle.Text(max(0, (middle.W-c.Width(working))/2), 0, working, theme.Dim)
	case panel.failure != nil:
		reason := chart.Span{Text: inKeys(panel.failure.Error() + "."), Style: theme.Warning}
		chart.Prose{Paragraphs: []chart.Span{reason}}.Draw(middle)
	default:
		panel.Chart.Draw(c)
	}
}
