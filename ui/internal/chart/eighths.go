package chart

import (
	"math"

	"riskscope/ui/internal/theme"
)

// eighths is how finely block characters divide a cell.
const eighths = 8

// strip is a column of cells from the bottom up, or a row from the left, with a
// colour for each eighth of each cell. Plain is the empty page.
type strip []theme.Style

// blocks are the characters that fill the first 1 to 7 eighths of a cell, and the one for its last eighth.
type blocks struct {
	first [eighths]rune
	last  rune
}

var (
	upward    = blocks{first: [eighths]rune{1: '▁', '▂', '▃', '▄', '▅', '▆', '▇'}, last: '▔'}
	rightward = blocks{first: [eighths]rune{1: '▏', '▎', '▍', '▌', '▋', '▊', '▉'}, last: '▕'}
)

// paint colours the strip from a base to an end, both counted in eighths. What
// exists at all is at least one eighth long, which it gains at its end.
func (s strip) paint(base, end float64, colour theme.Style) {
	if base == end || math.IsNaN(base+end) {
		return
	}
	nearest := func(v float64) int { return int(math.Round(clamp(v, -2, float64(len(s)+2)))) }
	from, to := nearest(base), nearest(end)
	if end > base {
		to = max(to, from+1)
	} else {
		from, to = min(to, from-1), from
	}
	for i := max(0, from); i < min(len(s), to); i++ {
		s[i] = colour.Colour()
	}
}

// split is a cell of two zones: low fills so many eighths, and high the rest.
type split struct {
	low, high theme.Style
	eighths   int
}

// splitAt reduces a cell to two zones. Where more meet, the outer edges stay
// true: those against the page, or else the first.
func (s strip) splitAt(index int) split {
	part := s[index*eighths:][:eighths]
	firstEdge, lastEdge := 1, eighths-1
	for firstEdge < eighths && part[firstEdge] == part[0] {
		firstEdge++
	}
	if firstEdge == eighths {
		return split{low: part[0], high: part[0]}
	}
	for part[lastEdge-1] == part[eighths-1] {
		lastEdge--
	}
	first := split{low: part[0], high: part[firstEdge], eighths: firstEdge}
	last := split{low: part[lastEdge-1], high: part[eighths-1], eighths: lastEdge}
	switch floats := part[0] == theme.Plain && last.high == theme.Plain; {
	case floats && firstEdge > eighths-lastEdge: // it goes to the nearer side of the cell
		return first
	case last.high == theme.Plain:
		if onlyHere := index == 0 || s[index*eighths-1] != part[0]; onlyHere && part[0] != theme.Plain {
			last.low = part[lastEdge/2] // the lowest zone shows nowhere else, so the topmost must not stand for it
		}
		return last
	}
	s.rescue((index+1)*eighths, first, last.high)
	return first
}

// rescue gives a zone that has lost its place in one cell the first eighth of the next, if that is empty.
func (s strip) rescue(next int, kept split, zone theme.Style) {
	if zone != kept.high && next < len(s) && s[next] == theme.Plain {
		s[next] = zone
	}
}

// cell returns a split as backgrounds with a block for their edge, or else as a texture.
func (z split) cell(look *theme.Theme, b *blocks) cell {
	switch {
	case z.low == theme.Plain && z.high == theme.Plain:
		return cell{}
	case !look.Filled():
		return z.textured(look, b)
	case z.low == z.high:
		return cell{style: theme.Plain.On(z.low), ground: z.low}
	}
	edge := cell{char: b.first[z.eighths], style: (z.low | theme.Solid).On(z.high), ground: z.larger(), area: true}
	if z.low == theme.Plain {
		edge.style = z.high | theme.Solid | theme.Reverse // so the page's colour need not be known
	}
	return edge
}

func (z split) larger() theme.Style {
	if z.eighths >= eighths/2 {
		return z.low
	}
	return z.high
}

// textured shows the larger zone, or a sliver of one that borders the page.
func (z split) textured(look *theme.Theme, b *blocks) cell {
	shown := z.larger()
	char := look.Texture(shown)
	solidEnd := z.high == theme.Plain && look.Texture(z.low) == '█'
	switch {
	case solidEnd:
		shown = z.low
		char = b.first[z.eighths]
	case shown != theme.Plain:
	case z.high == theme.Plain:
		shown = z.low
		char = b.first[1]
	default:
		shown = z.high
		char = b.last
	}
	return cell{char: char, style: shown | theme.Solid, area: true}
}

// raster is a canvas's worth of strips, one for each column.
type raster struct {
	rows  int
	cells strip
}

func newRaster(c Canvas) raster { return raster{rows: c.H, cells: make(strip, c.W*c.H*eighths)} }

func (r raster) column(x int) strip { return r.cells[x*r.rows*eighths:][:r.rows*eighths] }

// show replaces the canvas's cells with the raster's.
func (r raster) show(c Canvas) {
	for x := range c.W {
		column := r.column(x)
		for i := range c.H {
			*c.at(x, c.H-1-i) = column.splitAt(i).cell(c.Theme, &upward)
		}
	}
}

// Swatch fills the canvas with one colour, as an area.
func (c Canvas) Swatch(colour theme.Style) {
	whole := split{low: colour.Colour(), high: colour.Colour()}.cell(c.Theme, &upward)
	for y := range c.H {
		for x := range c.W {
			*c.at(x, y) = whole
		}
	}
}
