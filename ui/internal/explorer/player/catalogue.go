package player

import (
	"fmt"
	"slices"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Zone names the catalogue to the mouse, which is told the row.
const Zone = "lessons"

const introduction = "A lesson is a few steps beside a live view. You predict or move something, " +
	"and it answers from the data. Your own work waits until you return."

// Catalogue is the list of lessons, with a cursor.
type Catalogue struct {
	Lessons []*lesson.Lesson
	// Done holds the names of those that have been finished.
	Done   []string
	cursor int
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

// Finish marks a lesson as done, and puts the cursor on the one after it.
func (c *Catalogue) Finish(name string) {
	c.Done = append(c.Done, name)
	c.Select(1 + slices.IndexFunc(c.Lessons, func(l *lesson.Lesson) bool { return l.Name == name }))
}

func (c *Catalogue) tick(row int) string {
	if slices.Contains(c.Done, c.Lessons[row].Name) {
		return "✓"
	}
	return ""
}

// Draw fills the canvas.
func (c *Catalogue) Draw(canvas chart.Canvas) {
	const widest, introRows, rowsPerBlank = 110, 3, 18
	inner := canvas.Box(theme.Dim, chart.Span{Text: "Learn", Style: theme.Bold})
	inner = inner.Sub(1, inner.H/rowsPerBlank, min(inner.W-2, widest), inner.H)
	chart.Prose{Paragraphs: []chart.Span{{Text: introduction}}}.Draw(inner.Sub(0, 0, inner.W, introRows))
	t := tabular.Places(len(c.Lessons))
	t.Text("lesson", func(i int) string { return fmt.Sprintf("%2d %s", i+1, c.Lessons[i].Title) })
	t.Text("done", c.tick).In(theme.Good)
	t.Count("steps", func(i int) int { return len(c.Lessons[i].Steps) }).In(theme.Dim).Spare(1)
	t.Text("you will see", func(i int) string { return c.Lessons[i].About }).In(theme.Dim)
	table := t.Chart()
	table.Selected = c.cursor + 1
	table.Zone = Zone
	table.Draw(inner.Below(introRows))
}
