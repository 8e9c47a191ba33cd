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
	guess  lesson.Guess
	// typed is the number so far, before it is committed.
	typed string
	// solved says of each step whether it was left answered, or with its goal met.
	solved []bool
	// scrolledBack counts the rows from the end of the step's text, where its newest words are.
	scrolledBack int
}

// New starts a lesson at its first step.
func New(l *lesson.Lesson) *Player {
	return &Player{lesson: l, solved: make([]bool, len(l.Steps))}
}

// Lesson returns the one being played.
func (p *Player) Lesson() *lesson.Lesson { return p.lesson }

// Step returns the current step.
func (p *Player) Step() lesson.Step { return p.lesson.Steps[p.step] }

// Advance goes on some steps, or back, and starts that step afresh. It reports false past the last.
func (p *Player) Advance(steps int) bool {
	if p.step+steps >= len(p.lesson.Steps) {
		return false
	}
	*p = Player{lesson: p.lesson, step: max(0, p.step+steps), solved: p.solved}
	return true
}

// Guess returns the student's answer to the step's question, which is empty until they commit.
func (p *Player) Guess() lesson.Guess { return p.guess }

// Answer records the student's answer.
func (p *Player) Answer(guess lesson.Guess) {
	p.guess = guess
	p.scrolledBack = 0
}

// Waits reports a question that the student has yet to answer.
func (p *Player) Waits() bool { return p.Step().Asks() && p.guess == "" }

// Scene returns what the student may see of the step's view.
func (p *Player) Scene() lesson.Scene { return p.Step().Scene(p.guess) }

// Typed returns the number so far.
func (p *Player) Typed() string { return p.typed }

// Type adds a character to the number.
func (p *Player) Type(char string) {
	const longestNumber = 12
	if len(p.typed) < longestNumber {
		p.typed += char
	}
}

// Erase takes back the last character of the number.
func (p *Player) Erase() { p.typed = p.typed[:max(0, len(p.typed)-1)] }

// Solve records that the step's question is answered, or its goal met.
func (p *Player) Solve() { p.solved[p.step] = true }

// Skipped counts the questions and goals that were passed over.
func (p *Player) Skipped() (count int) {
	for i, step := range p.lesson.Steps {
		if (step.Asks() || step.HasGoal()) && !p.solved[i] {
			count++
		}
	}
	return count
}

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
	top := inner.H / roomForBlankRow
	area := inner.Sub(1, top, inner.W-2, bottom-top)
	besideScrollBar := area.Sub(0, 0, area.W-2, 1)
	text := p.prose(page, area)
	if text.Height(area) > area.H && p.Step().Asks() && !p.Waits() {
		page.Say = "" // it has been read, and the reply needs the room
		text = p.prose(page, area)
	}
	if text.Height(area) > area.H {
		text = p.prose(page, besideScrollBar)
	}
	if failure != nil {
		text.Paragraphs = []chart.Span{{Text: failure.Error() + ".", Style: theme.Bad}}
	}
	text.Scroll = text.Height(besideScrollBar) - area.H - p.scrolledBack
	text.Draw(area)
	return inner.Below(inner.H - controls)
}

func (p *Player) prose(page lesson.Page, c chart.Canvas) (text chart.Prose) {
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
	if p.Waits() {
		text.Paragraphs = append(text.Paragraphs, p.offers(page, c)...)
	}
	return text
}

// offers returns the lines below an open question: its choices, or the place for its number.
func (p *Player) offers(page lesson.Page, c chart.Canvas) (lines []chart.Span) {
	if p.Step().Form() == lesson.Number {
		unit := page.Unit
		if strings.HasSuffix(p.typed, unit) {
			unit = ""
		}
		return []chart.Span{{Text: "Your answer: " + p.typed + "_" + unit, Style: theme.Bold}}
	}
	for _, choice := range page.Choices {
		letter, text, _ := strings.Cut(choice, " ")
		lead := letter + chart.Gap
		for _, line := range c.Sub(len(lead), 0, c.W, 1).Wrap(text) {
			lines = append(lines, chart.Span{Text: lead + line})
			lead = strings.Repeat(chart.Gap, len(lead))
		}
	}
	return lines
}
