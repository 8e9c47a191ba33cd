package chart

import (
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"riskscope/ui/internal/theme"
)

// Span is a run of text in one style.
type Span struct {
	Text  string
	Style theme.Style
}

// next returns the first character of a text, with its marks, and its width.
func next(text string) (cluster string, width int) {
	char, size := utf8.DecodeRuneInString(text)
	after, _ := utf8.DecodeRuneInString(text[size:])
	if narrow(char) && (size == len(text) || narrow(after)) {
		return text[:size], 1
	}
	cluster, _, width, _ = uniseg.FirstGraphemeClusterInString(text, -1)
	return cluster, width
}

// Width returns how many cells a text takes.
func (c Canvas) Width(text string) (total int) {
	for text = c.Theme.Text(text); text != ""; {
		cluster, width := next(text)
		text = text[len(cluster):]
		total += width
	}
	return total
}

// Text draws one line, ending in … if it is cut, and returns the column after it.
func (c Canvas) Text(x, y int, text string, style theme.Style) int {
	start := x
	for text = c.Theme.Text(text); text != ""; {
		cluster, width := next(text)
		if x+width > c.W {
			if x > start {
				c.Set(c.W-1, y, '…', style)
			}
			return c.W
		}
		char := c.store(cluster, width)
		for range width {
			c.Set(x, y, char, style)
			char = covered
			x++
		}
		text = text[len(cluster):]
	}
	return x
}

// store returns what a cell holds for a character: itself, a blank for a control character, or a cluster's index.
func (c Canvas) store(cluster string, width int) rune {
	char, size := utf8.DecodeRuneInString(cluster)
	switch {
	case unicode.IsControl(char):
		return ' '
	case width == 1 && size == len(cluster):
		return char
	}
	c.grid.clusters = append(c.grid.clusters, cluster)
	return -rune(len(c.grid.clusters))
}

// Right draws a text that ends at the column before x, and returns where it starts.
func (c Canvas) Right(x, y int, text string, style theme.Style) int {
	start := max(0, x-c.Width(text))
	c.Sub(0, 0, x, c.H).Text(start, y, text, style)
	return start
}

// Spans draws spans one after another, and returns the column after them.
func (c Canvas) Spans(x, y int, spans ...Span) int {
	for _, s := range spans {
		x = c.Text(x, y, s.Text, s.Style)
	}
	return x
}

// SpansWidth returns how many cells the spans take.
func (c Canvas) SpansWidth(spans ...Span) (total int) {
	for _, s := range spans {
		total += c.Width(s.Text)
	}
	return total
}

// Box draws a rounded border with a title, clears the inside and returns it.
func (c Canvas) Box(border theme.Style, title ...Span) Canvas {
	c.Fill(0, theme.Plain)
	for y := range c.H {
		c.Set(0, y, '│', border)
		c.Set(c.W-1, y, '│', border)
	}
	c.Rule(c.H-1, '╰', '╯', border)
	c.Rule(0, '╭', '╮', border, title...)
	return c.Sub(1, 1, c.W-2, c.H-2)
}

// Rule draws a titled line across the canvas, between two end pieces.
func (c Canvas) Rule(y int, left, right rune, style theme.Style, title ...Span) {
	c.Sub(0, y, c.W, 1).Fill('─', style)
	if len(title) > 0 {
		inner := c.Sub(1, y, c.W-2, 1)
		inner.Set(0, 0, ' ', theme.Plain)
		inner.Set(inner.Spans(1, 0, title...), 0, ' ', theme.Plain)
	}
	c.Set(0, y, left, style)
	c.Set(c.W-1, y, right, style)
}

// narrow reports the characters that are surely one cell wide.
func narrow(char rune) bool {
	alphabetic := char < 0x300 || char >= 0x370 && char < 0x483
	punctuation := char >= 0x2010 && char < 0x2028
	boxesAndBlocks := char >= 0x2500 && char < 0x25fd
	return alphabetic || punctuation || boxesAndBlocks || isBraille(char)
}

func isBraille(char rune) bool { return char >= '⠀' && char <= '⣿' }
