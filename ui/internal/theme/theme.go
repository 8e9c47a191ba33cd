// Package theme turns styles into terminal sequences, and characters into
// their ASCII stand-ins. It uses the terminal's own sixteen colours, so it
// reads on dark and light backgrounds alike.
package theme

import (
	"io"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Style is a colour, optionally combined with attributes by |.
type Style uint8

// The colours, and the attributes.
const (
	Plain Style = iota
	Red
	Green
	Yellow
	Blue
	Magenta
	Cyan

	Dim     Style = 1 << 3
	Bold    Style = 1 << 4
	Reverse Style = 1 << 5
)

// What the colours mean.
const (
	Accent  = Cyan
	Good    = Green
	Bad     = Red
	Warning = Yellow
)

// Colour returns the style without its attributes.
func (s Style) Colour() Style { return s & 7 }

// Series returns the i-th of the colours that tell things apart.
func Series(i int) Style { return [...]Style{Cyan, Magenta, Green, Blue, Yellow, Red}[i%6] }

// Theme is how a terminal is to be drawn on. The zero value draws plain text.
type Theme struct {
	ASCII, Colour bool
	open          [64]string
}

// New returns a theme for a terminal. Without colour it still uses attributes.
func New(colour, ascii bool) *Theme {
	t := &Theme{ASCII: ascii, Colour: colour}
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI)
	for i := range t.open {
		s := Style(i)
		style := renderer.NewStyle().Faint(s&Dim != 0).Bold(s&Bold != 0).Reverse(s&Reverse != 0)
		if colour && s.Colour() != Plain {
			style = style.Foreground(lipgloss.Color(strconv.Itoa(int(s.Colour()))))
		}
		// Rendering each run of cells would cost more than the rest of a frame.
		t.open[i], _, _ = strings.Cut(style.Render("x"), "x")
	}
	return t
}

// Switch appends the sequences that end one style and start another.
func (t *Theme) Switch(line []byte, from, to Style) []byte {
	if t.open[from] != "" {
		line = append(line, "\x1b[0m"...)
	}
	return append(line, t.open[to]...)
}
