package chart

import "strings"

// Gap is a space that Wrap neither breaks at nor collapses. Like any control
// character, it is drawn blank.
const Gap = "\x1f"

// Wrap breaks a text into lines that fit the canvas.
func (c Canvas) Wrap(text string) (lines []string) {
	const narrowestToBreakWords = 9
	for paragraph := range strings.SplitSeq(text, "\n") {
		line := ""
		for word := range strings.FieldsSeq(c.Theme.Text(paragraph)) {
			if line != "" && c.Width(line)+1+c.Width(word) <= c.W {
				line += " " + word
				continue
			}
			if line != "" {
				lines = append(lines, line)
			}
			for c.W >= narrowestToBreakWords && c.Width(word) > c.W { // a path or a list, which must not lose its end
				part := prefix(word, c.W)
				lines = append(lines, part)
				word = word[len(part):]
			}
			line = word
		}
		lines = append(lines, line)
	}
	return lines
}

// prefix returns the start of a text that is wider than so many cells, leaving room for a wide character.
func prefix(text string, cells int) string {
	end := 0
	for used := 0; used+2 <= cells; {
		cluster, width := next(text[end:])
		end += len(cluster)
		used += width
	}
	return text[:end]
}

// Prose is paragraphs of wrapped text, which scroll.
type Prose struct {
	Paragraphs []Span
	Scroll     int
}

// Height implements Sized.
func (p Prose) Height(c Canvas) int { return len(p.lines(c)) }

func (p Prose) lines(c Canvas) (lines []Span) {
	for _, paragraph := range p.Paragraphs {
		for _, line := range c.Wrap(paragraph.Text) {
			lines = append(lines, Span{Text: line, Style: paragraph.Style})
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
	first := c.scroll(scrolling{zone: "text", rows: len(lines), pitch: 1, wanted: p.Scroll, selected: -1})
	for y := 0; y < c.H && first+y < len(lines); y++ {
		c.Spans(0, y, lines[first+y])
	}
}
