package chart

import (
	"strings"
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
	if after, _ := utf8.DecodeRuneInString(text[size:]); narrow(char) && (size == len(text) || narrow(after)) {
		return text[:size], 1
	}
	cluster, _, width, _ = uniseg.FirstGraphemeClusterInString(text, -1)
	return cluster, width
}

// Width returns how many cells a text takes.
func (c Canvas) Width(text string) (total int) {
	for text = c.Theme.Text(text); text != ""; {
		cluster, width := next(text)
		text, total = text[len(cluster):], total+width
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
				c.Set(c.W-1, y, map[bool]rune{false: '…', true: '~'}[c.Theme.ASCII], style)
			}
			return c.W
		}
		char, size := utf8.DecodeRuneInString(cluster)
		if char < ' ' || char >= 0x7f && char < 0xa0 {
			char = ' '
		} else if width != 1 || size < len(cluster) {
			c.grid.clusters = append(c.grid.clusters, cluster)
			char = -rune(len(c.grid.clusters))
		}
		for end := x + width; x < end; x, char = x+1, covered {
			c.Set(x, y, char, style)
		}
		text = text[len(cluster):]
	}
	return x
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

// Gap is a space that Wrap neither breaks at nor collapses. Like any control
// character, it is drawn blank.
const Gap = "\x1f"

// Wrap breaks a text into lines that fit the canvas.
func (c Canvas) Wrap(text string) (lines []string) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		line, used := "", 0
		for word := range strings.FieldsSeq(c.Theme.Text(paragraph)) {
			if used > 0 && used+1+c.Width(word) > c.W {
				lines, line, used = append(lines, line), "", 0
			} else if used > 0 {
				line, used = line+" ", used+1
			}
			for used == 0 && c.W > 8 && c.Width(word) > c.W { // a path or a list, which must not lose its end
				for part := 0; part+2 <= c.W; {
					cluster, width := next(word)
					line, word, part = line+cluster, word[len(cluster):], part+width
				}
				lines, line = append(lines, line), ""
			}
			line, used = line+word, used+c.Width(word)
		}
		lines = append(lines, line)
	}
	return lines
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
	if inner := c.Sub(1, y, c.W-2, 1); len(title) > 0 {
		inner.Set(0, 0, ' ', theme.Plain)
		inner.Set(inner.Spans(1, 0, title...), 0, ' ', theme.Plain)
	}
	c.Set(0, y, left, style)
	c.Set(c.W-1, y, right, style)
}

// Prose is paragraphs of wrapped text, which scroll.
type Prose struct {
	Paragraphs []Span
	Scroll     int
}

// Height returns how many rows the text needs at the canvas's width.
func (p Prose) Height(c Canvas) int { return len(p.lines(c)) }

func (p Prose) lines(c Canvas) (lines []Span) {
	for _, paragraph := range p.Paragraphs {
		for _, line := range c.Wrap(paragraph.Text) {
			lines = append(lines, Span{line, paragraph.Style})
		}
	}
	return lines
}

// Draw implements Chart.
func (p Prose) Draw(c Canvas) {
	lines := p.lines(c)
	if len(lines) > c.H && c.W > 2 {
		lines = p.lines(c.Sub(0, 0, c.W-2, c.H))
	}
	first := c.scroll("text", len(lines), p.Scroll, -1, nil)
	for y := 0; y < c.H && first+y < len(lines); y++ {
		c.Spans(0, y, lines[first+y])
	}
}

// scroll returns the first of count rows to show, keeping a selected one in
// view. It draws the scroll bar and listens for the mouse.
func (c Canvas) scroll(zone string, count, wanted, selected int, rowAt func(first, y int) int) (first int) {
	hidden := max(0, count-c.H)
	if selected >= 0 {
		wanted = selected - c.H/2
	}
	first = max(0, min(hidden, wanted))
	for y := 0; hidden > 0 && y < c.H; y++ {
		size := max(1, c.H*c.H/count)
		if top := (c.H - size) * first / hidden; y >= top && y < top+size {
			c.Set(c.W-1, y, '▐', theme.Dim)
		} else {
			c.Set(c.W-1, y, '▕', theme.Dim)
		}
	}
	c.Listen(Zone{Name: zone, Scroll: first, Hidden: hidden, At: func(_, y int) float64 {
		if rowAt == nil {
			return -1
		}
		return float64(rowAt(first, y))
	}})
	return first
}

// Stack puts one chart above another. Rows is how many the bottom one gets or,
// if it is negative, the top one.
type Stack struct {
	Top, Bottom Chart
	Rows        int
}

// Draw implements Chart. On a short canvas the top chart comes first.
func (s Stack) Draw(c Canvas) {
	rows := min(s.Rows, c.H-7)
	if s.Rows < 0 {
		rows = c.H + s.Rows - 1
	} else if _, plot := s.Bottom.(*Plot); plot {
		rows = min(rows, c.H*2/5)
	}
	if rows < 2 || s.Rows < 0 && rows < 6 {
		s.Top.Draw(c)
		return
	}
	gap := min(1, max(0, c.H-rows-11))
	s.Top.Draw(c.Sub(0, 0, c.W, c.H-rows-gap))
	s.Bottom.Draw(c.Below(c.H - rows))
}

// narrow reports the characters that are surely one cell wide.
func narrow(char rune) bool {
	alphabetic := char < 0x300 || char >= 0x370 && char < 0x483
	punctuation := char >= 0x2010 && char < 0x2028
	boxesAndBlocks := char >= 0x2500 && char < 0x25fd
	return alphabetic || punctuation || boxesAndBlocks || isBraille(char)
}

func isBraille(char rune) bool { return char >= '⠀' && char <= '⣿' }
