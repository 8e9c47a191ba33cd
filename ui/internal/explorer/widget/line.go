package widget

import (
	"strings"
	"unicode"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"riskscope/data"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// Line is one line of text being edited, with a shell's keys.
type Line struct{ input textinput.Model }

// NewLine returns a line with the cursor at the end of a text.
func NewLine(text string) Line {
	input := textinput.New()
	input.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this key would run a helper program
	input.Focus()
	input.SetValue(text)
	return Line{input: input}
}

// Text returns what the line holds.
func (l *Line) Text() string { return l.input.Value() }

// AtEnd reports that the cursor is after the last character.
func (l *Line) AtEnd() bool { return l.input.Position() == len([]rune(l.Text())) }

// Press edits the line. Words are found here, since to textinput all of A=0.6,B=0.4 is one.
func (l *Line) Press(key tea.KeyMsg) {
	at := l.input.Position()
	switch key.String() {
	case "alt+left", "ctrl+left", "alt+b":
		l.input.SetCursor(l.wordStart())
	case "alt+right", "ctrl+right", "alt+f":
		l.input.SetCursor(l.wordEnd())
	case "alt+backspace", "alt+ctrl+h", "ctrl+w":
		l.cut(l.wordStart(), at)
	case "alt+d", "alt+delete":
		l.cut(at, l.wordEnd())
	default:
		if !key.Alt || isAltGr(key) {
			l.input, _ = l.input.Update(key) // its only command is the cursor's blink
		}
	}
}

// isAltGr reports a character such as @ or €, which Windows marks as typed with alt.
func isAltGr(key tea.KeyMsg) bool {
	if key.Type != tea.KeyRunes {
		return false
	}
	char := key.Runes[0]
	return char > unicode.MaxASCII || !unicode.IsLetter(char) && !unicode.IsDigit(char)
}

func partsWords(char rune) bool { return unicode.IsSpace(char) || strings.ContainsRune(`,;=:/\`, char) }

func (l *Line) wordStart() int {
	text := []rune(l.Text())
	at := l.input.Position()
	for at > 0 && partsWords(text[at-1]) {
		at--
	}
	for at > 0 && !partsWords(text[at-1]) {
		at--
	}
	return at
}

func (l *Line) wordEnd() int {
	text := []rune(l.Text())
	at := l.input.Position()
	for at < len(text) && partsWords(text[at]) {
		at++
	}
	for at < len(text) && !partsWords(text[at]) {
		at++
	}
	return at
}

func (l *Line) cut(from, to int) {
	text := []rune(l.Text())
	l.input.SetValue(string(text[:from]) + string(text[to:]))
	l.input.SetCursor(from)
}

// Draw writes the line in the canvas's first row, scrolled to the cursor, and returns the column after it.
func (l *Line) Draw(c chart.Canvas, style theme.Style) int {
	const margin = 5 // the mark, the cursor and a little of what follows it
	text := []rune(data.Printable(l.Text()) + " ")
	at := min(l.input.Position(), len(text)-1)
	from := max(0, at-c.W)
	for from < at && c.Width(string(text[from:at])) > c.W-margin {
		from++
	}
	return c.Spans(0, 0,
		chart.Span{Text: "› ", Style: theme.Accent},
		chart.Span{Text: string(text[from:at]), Style: style},
		chart.Span{Text: string(text[at]), Style: theme.Reverse},
		chart.Span{Text: string(text[at+1:]), Style: style},
	)
}
