// Package reread offers other ways to read a file. For one that was refused it shows why: the first rows, with the
// cell at fault marked.
package reread

import (
	"cmp"
	"errors"
	"strings"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// refusal is what the reader's errors about a file's contents can tell.
type refusal interface {
	error
	Excerpt() (lines []int, rows [][]string)
	Fault() (line, column int)
	Columns() []string
}

// Screen is the choices, and any refusal above them.
type Screen struct {
	title, cause string
	excerpt      excerpt
	choices      []Choice
	cursor       int
}

// Refused returns the screen for an error, or nil if it is not about a file's contents.
func Refused(err error) *Screen {
	r, ok := errors.AsType[refusal](err)
	if !ok {
		return nil
	}
	message := data.Printable(err.Error())
	s := &Screen{
		title:   "This file cannot be read as it stands",
		cause:   strings.ReplaceAll(message, " --", " ") + ".",
		choices: remedies(message, r.Columns()),
	}
	s.excerpt.lines, s.excerpt.rows = r.Excerpt()
	s.excerpt.line, s.excerpt.column = r.Fault()
	return s
}

// Anew returns the screen for data that is open.
func Anew(set *data.Set) *Screen {
	return &Screen{
		title:   "Read " + set.Panel.Name + " another way",
		choices: everyChoice(set.Source, set.Files[0].Columns),
	}
}

// Move moves the cursor by some rows.
func (s *Screen) Move(by int) { s.cursor = widget.Clamp(s.cursor+by, 0, len(s.choices)-1) }

// Chosen returns the choice under the cursor. With none on offer it changes nothing, and so reads the file again.
func (s *Screen) Chosen() Choice {
	if s.choices == nil {
		return Choice{}
	}
	return s.choices[s.cursor]
}

// Hints returns the keys for the footer.
func (s *Screen) Hints() []widget.Hint {
	if s.choices == nil {
		return []widget.Hint{{Key: "enter", Help: "read it again"}}
	}
	return []widget.Hint{{Key: "↑↓", Help: "select"}, {Key: "enter", Help: "read it that way"}}
}

// Draw draws the screen. The choices get their room before the rows do, up to half of what the cause leaves.
func (s *Screen) Draw(c chart.Canvas) {
	c = widget.Panel(c, s.title)
	if s.cause != "" {
		cause := chart.Prose{Paragraphs: []chart.Span{{Text: s.cause, Style: theme.Bad}}}
		cause.Draw(c)
		c = c.Below(cause.Height(c) + 1)
	}
	if rows := s.excerpt.fitted(c.H - 2 - min(len(s.choices), c.H/2)); len(rows.rows) > 0 {
		rows.draw(c)
		c = c.Below(rows.height() + 1)
	}
	if s.choices == nil {
		c.Text(0, 0, "No choice settles this. Mend the file, and press enter.", theme.Plain)
		return
	}
	s.table().Draw(c)
}

func (s *Screen) table() *chart.Table {
	t := tabular.Of(s.choices)
	t.Text("read with", func(c Choice) string { return c.Option })
	t.Text(" ", func(c Choice) string {
		if c.Typed {
			return "type one…"
		}
		return cmp.Or(data.Printable(c.Value), "detect")
	}).In(theme.Accent)
	t.Text(" ", func(c Choice) string { return c.About }).In(theme.Dim)
	table := t.Chart()
	table.Selected = s.cursor + 1
	return table
}
