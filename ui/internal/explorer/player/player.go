// Package player lists the lessons, and keeps a student's place in one. The data and the view that a step shows are
// left to its owner.
package player

import (
	"fmt"
	"strings"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/theme"
)

// Player is a lesson in progress.
type Player struct {
	lesson *lesson.Lesson
	step   int
	guess  *bool
	// scrolledBack counts the rows from the end of the step's text, where its newest words are.
	scrolledBack int
}

// New starts a lesson at its first step.
func New(l *lesson.Lesson) *Player { return &Player{lesson: l} }

// Title returns the lesson's.
func (p *Player) Title() string { return p.lesson.Title }

// Step returns the current step.
func (p *Player) Step() lesson.Step { return p.lesson.Steps[p.step] }

// Advance goes on some steps, or back, and starts that step afresh. It reports false past the last.
func (p *Player) Advance(steps int) bool {
	if p.step+steps >= len(p.lesson.Steps) {
		return false
	}
	*p = Player{lesson: p.lesson, step: max(0, p.step+steps)}
	return true
}

// Guess returns the student's answer to the step's question, or nil if there is none yet.
func (p *Player) Guess() *bool { return p.guess }

// Answer records the student's answer.
func (p *Player) Answer(yes bool) { p.guess = &yes }

// Scroll moves down the step's text, or up.
func (p *Player) Scroll(rows int) {
	const longestText = 40
	p.scrolledBack = widget.Clamp(p.scrolledBack-rows, 0, longestText)
}

// Draw fills the canvas with what the step says, or why it cannot, and returns the place for its controls.
func (p *Player) Draw(c chart.Canvas, page lesson.Page, failure error, controls int) chart.Canvas {
	const roomForBlankRow = 30
	inner := c.Box(theme.Accent,
		chart.Span{Text: fmt.Sprintf("%d/%d ", p.step+1, len(p.lesson.Steps)), Style: theme.Dim},
		chart.Span{Text: p.lesson.Title, Style: theme.Bold},
	)
	controls = min(controls, inner.H/4)
	bottom := inner.H
	if controls > 0 {
		c.Rule(inner.H-controls, '├', '┤', theme.Accent)
		bottom -= controls + 1
	}
	text := p.prose(page)
	if failure != nil {
		text.Paragraphs = []chart.Span{{Text: failure.Error() + ".", Style: theme.Bad}}
	}
	top := inner.H / roomForBlankRow
	area := inner.Sub(1, top, inner.W-2, bottom-top)
	besideScrollBar := area.Sub(0, 0, area.W-2, 1)
	text.Scroll = text.Height(besideScrollBar) - area.H - p.scrolledBack
	text.Draw(area)
	return inner.Below(inner.H - controls)
}

func (p *Player) prose(page lesson.Page) (text chart.Prose) {
	verdict := theme.Warning
	switch {
	case p.Step().HasGoal() && !page.Done:
		verdict = theme.Accent
	case page.Right:
		verdict = theme.Good
	}
	for _, paragraph := range []chart.Span{
		{Text: page.Say},
		{Text: page.Ask, Style: theme.Accent | theme.Bold},
		{Text: strings.TrimSpace(page.Verdict + " " + page.Reply), Style: verdict},
	} {
		if paragraph.Text == "" {
			continue
		}
		if text.Paragraphs != nil {
			text.Paragraphs = append(text.Paragraphs, chart.Span{})
		}
		text.Paragraphs = append(text.Paragraphs, paragraph)
	}
	return text
}
