package player

import (
	"fmt"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/theme"
)

// Zone names the catalogue to the mouse, which is told the row.
const Zone = "lessons"

const introduction = "A lesson is a few steps beside a live view. You predict or move something, " +
	"and it answers from the data. Your own work waits until you return."

// Catalogue is the list of lessons, with a cursor.
type Catalogue struct {
	Lessons []*lesson.Lesson
	cursor  int
}

// Select puts the cursor on a row.
func (c *Catalogue) Select(row int) { c.cursor = widget.Clamp(row, 0, len(c.Lessons)-1) }

// Move takes the cursor down the list, or up.
func (c *Catalogue) Move(rows int) { c.Select(c.cursor + rows) }

// Selected returns the lesson under the cursor, or nil if there are none.
func (c *Catalogue) Selected() *lesson.Lesson {
	if len(c.Lessons) == 0 {
		return nil
	}
	return c.Lessons[c.cursor]
}

// Draw fills the canvas.
func (c *Catalogue) Draw(canvas chart.Canvas) {
	const widest, introRows, rowsPerBlank = 110, 3, 18
	inner := canvas.Box(theme.Dim, chart.Span{Text: "Learn", Style: theme.Bold})
	inner = inner.Sub(1, inner.H/rowsPerBlank, min(inner.W-2, widest), inner.H)
	chart.Prose{Paragraphs: []chart.Span{{Text: introduction}}}.Draw(inner.Sub(0, 0, inner.W, introRows))
	table := &chart.Table{
		Columns: []chart.Column{
			{Title: "lesson", Left: true},
			{Title: "steps", Spare: 1},
			{Title: "you will see", Left: true},
		},
		Selected: c.cursor + 1,
		Zone:     Zone,
	}
	for i, l := range c.Lessons {
		table.Add(
			chart.Cell{Text: fmt.Sprintf("%2d %s", i+1, l.Title)},
			chart.Cell{Text: fmt.Sprint(len(l.Steps)), Style: theme.Dim},
			chart.Cell{Text: l.About, Style: theme.Dim},
		)
	}
	table.Draw(inner.Below(introRows))
}
