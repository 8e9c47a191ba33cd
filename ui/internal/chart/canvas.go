// Package chart draws plots, tables, dendrograms and heat maps on a grid of
// terminal cells. It knows nothing of finance.
package chart

import (
	"slices"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"riskscope/ui/internal/theme"
)

// Chart is anything that can fill a canvas of any size.
type Chart interface{ Draw(c Canvas) }

// cell holds a character. A negative one is an index into the grid's clusters,
// and covered marks the right half of a wide one.
type cell struct {
	char  rune
	style theme.Style
}

const covered = 1

type grid struct {
	width    int
	cells    []cell
	clusters []string
	zones    []Zone
}

// Canvas is a rectangle of a grid. Drawing outside it does nothing.
type Canvas struct {
	W, H  int
	Theme *theme.Theme
	x, y  int
	grid  *grid
}

// Zone is a part of a canvas that answers to the mouse.
type Zone struct {
	Name       string
	X, Y, W, H int
	// At returns what a point stands for: a value on the x axis, or a row.
	At func(x, y int) float64
	// Scroll and Hidden are the rows above the view, and out of it in all.
	Scroll, Hidden int
}

// Holds reports whether the point is inside.
func (z Zone) Holds(x, y int) bool { return x >= z.X && x < z.X+z.W && y >= z.Y && y < z.Y+z.H }

// New returns a blank canvas.
func New(w, h int, t *theme.Theme) Canvas {
	w, h = max(0, w), max(0, h)
	return Canvas{W: w, H: h, Theme: t, grid: &grid{width: w, cells: make([]cell, w*h)}}
}

// Sub returns the part of the canvas within a rectangle.
func (c Canvas) Sub(x, y, w, h int) Canvas {
	x, y = max(0, min(c.W, x)), max(0, min(c.H, y))
	return Canvas{max(0, min(w, c.W-x)), max(0, min(h, c.H-y)), c.Theme, c.x + x, c.y + y, c.grid}
}

// Below returns the canvas from a row down.
func (c Canvas) Below(y int) Canvas { return c.Sub(0, y, c.W, c.H) }

func (c Canvas) at(x, y int) *cell {
	if x < 0 || y < 0 || x >= c.W || y >= c.H {
		return nil
	}
	return &c.grid.cells[(c.y+y)*c.grid.width+c.x+x]
}

// Set draws one narrow character.
func (c Canvas) Set(x, y int, char rune, style theme.Style) {
	if p := c.at(x, y); p != nil {
		*p = cell{char, style}
	}
}

// Under is Set for a cell that is still empty.
func (c Canvas) Under(x, y int, char rune, style theme.Style) {
	if p := c.at(x, y); p != nil && p.char == 0 {
		*p = cell{char, style}
	}
}

// Fill sets every cell.
func (c Canvas) Fill(char rune, style theme.Style) {
	for y := range c.H {
		for x := range c.W {
			c.Set(x, y, char, style)
		}
	}
}

// Listen makes the canvas a mouse zone; at takes coordinates within it.
func (c Canvas) Listen(z Zone) {
	if z.X, z.Y, z.W, z.H = c.x, c.y, c.W, c.H; z.Name != "" {
		c.grid.zones = append(c.grid.zones, z)
	}
}

// Zones returns every zone of the grid, the topmost last.
func (c Canvas) Zones() []Zone { return c.grid.zones }

// Paste copies a whole canvas, with its zones, into this one.
func (c Canvas) Paste(from Canvas) {
	if from.grid == nil {
		return
	}
	offset := rune(len(c.grid.clusters))
	c.grid.clusters = append(c.grid.clusters, from.grid.clusters...)
	for y := range min(c.H, from.H) {
		for x, source := range from.grid.cells[y*from.W:][:min(c.W, from.W)] {
			if source.char < 0 {
				source.char -= offset
			}
			*c.at(x, y) = source
		}
	}
	for _, z := range from.grid.zones {
		z.X, z.Y = z.X+c.x, z.Y+c.y
		c.grid.zones = append(c.grid.zones, z)
	}
}

// narrow reports the characters that are surely one cell wide.
func narrow(char rune) bool {
	return char < 0x300 || char >= 0x370 && char < 0x483 || char >= 0x2010 && char < 0x2028 || char >= 0x2500 && char < 0x25fd || char>>8 == 0x28
}

// Lines returns the rows of a whole canvas, each exactly as wide as it is.
func (c Canvas) Lines() []string {
	lines, line := make([]string, c.H), make([]byte, 0, 4*c.W)
	for y := range lines {
		row, style := c.grid.cells[y*c.W:][:c.W], theme.Plain
		line = line[:0]
		for x := 0; x < len(row); x++ {
			p := row[x]
			if blank := p.char == 0 && style&theme.Reverse == 0; !blank && p.style != style {
				line, style = c.Theme.Switch(line, style, p.style), p.style
			}
			switch {
			case p.char > covered:
				line = utf8.AppendRune(line, c.Theme.Glyph(p.char))
			case p.char < 0:
				cluster := c.grid.clusters[-p.char-1]
				end := x + uniseg.StringWidth(cluster)
				if end > len(row) || slices.ContainsFunc(row[x+1:end], func(p cell) bool { return p.char != covered }) {
					cluster, end = " ", x+1 // something was drawn over half of it
				}
				line, x = append(line, cluster...), end-1
			default:
				line = append(line, ' ')
			}
		}
		lines[y] = string(c.Theme.Switch(line, style, theme.Plain))
	}
	return lines
}
