package chart

import (
	"slices"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"riskscope/ui/internal/theme"
)

// Glyph is a cell as a terminal is to show it.
type Glyph struct {
	// Char is 0 where a wide character covers the cell from the left.
	Char rune
	// Cluster stands in for Char if the character is wide or has marks.
	Cluster string
	Style   theme.Style
}

// Covered reports that the cell is the right half of a wide character.
func (g Glyph) Covered() bool { return g.Char == 0 && g.Cluster == "" }

// Append adds the glyph to a line that ends with the given pen, and updates the pen.
func (g Glyph) Append(line []byte, look *theme.Theme, pen *theme.Pen) []byte {
	if g.Covered() {
		return line
	}
	if wanted := look.Pen(g.Style); g.Char != ' ' || !pen.Blanks(wanted) {
		line = pen.Switch(line, wanted)
		*pen = wanted
	}
	if g.Cluster != "" {
		return append(line, g.Cluster...)
	}
	return utf8.AppendRune(line, g.Char)
}

// Glyphs appends the cells of one row.
func (c Canvas) Glyphs(glyphs []Glyph, y int) []Glyph {
	row := c.grid.cells[(c.y+y)*c.grid.width+c.x:][:c.W]
	for x := 0; x < len(row); x++ {
		p := row[x]
		switch {
		case p.char > ' ':
			glyphs = append(glyphs, Glyph{Char: c.Theme.Glyph(p.char), Style: p.style})
		case p.char < 0 && c.isWhole(row[x:]):
			cluster := c.grid.clusters[-p.char-1]
			covers := uniseg.StringWidth(cluster) - 1
			glyphs = append(glyphs, Glyph{Cluster: cluster, Style: p.style})
			glyphs = append(glyphs, make([]Glyph, covers)...)
			x += covers
		case p.style&theme.Reverse != 0:
			glyphs = append(glyphs, Glyph{Char: ' ', Style: p.style})
		default:
			glyphs = append(glyphs, Glyph{Char: ' ', Style: theme.Plain.On(p.style.Fill())})
		}
	}
	return glyphs
}

// isWhole reports that nothing has been drawn over part of the cluster with which the cells start.
func (c Canvas) isWhole(cells []cell) bool {
	width := uniseg.StringWidth(c.grid.clusters[-cells[0].char-1])
	return width <= len(cells) && !slices.ContainsFunc(cells[1:width], func(p cell) bool { return p.char != covered })
}

// Lines returns the rows of the canvas, each exactly as wide as it is.
func (c Canvas) Lines() []string {
	lines := make([]string, c.H)
	var glyphs []Glyph
	var line []byte
	for y := range lines {
		var pen theme.Pen
		line = line[:0]
		glyphs = c.Glyphs(glyphs[:0], y)
		for _, g := range glyphs {
			line = g.Append(line, c.Theme, &pen)
		}
		lines[y] = string(pen.Switch(line, theme.Pen{}))
	}
	return lines
}
