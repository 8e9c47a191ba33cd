// Package chart draws plots, tables, dendrograms and heat maps on a grid of
// terminal cells. It knows nothing of finance.
package chart

import "riskscope/ui/internal/theme"

// Chart is anything that can fill a canvas of any size.
type Chart interface{ Draw(c Canvas) }

// cell holds a character. A negative one is an index into the grid's clusters,
// and covered marks the right half of a wide one.
type cell struct {
	char  rune
	style theme.Style
	// ground is the fill that anything written here stands on.
	ground theme.Style
	// area says that the character is an edge or a texture, which a dot would spoil.
	area bool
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
	// Follows says that a cursor is kept in view, so the rows cannot scroll until it is dropped.
	Follows bool
}

// The zones that charts name themselves.
const (
	LeavesZone   = "leaves"
	CutZone      = "cut"
	OverviewZone = "overview"
)

// Holds reports whether the point is inside.
func (z Zone) Holds(x, y int) bool { return x >= z.X && x < z.X+z.W && y >= z.Y && y < z.Y+z.H }

// New returns a blank canvas.
func New(w, h int, t *theme.Theme) Canvas {
	w, h = max(0, w), max(0, h)
	return Canvas{W: w, H: h, Theme: t, grid: &grid{width: w, cells: make([]cell, w*h)}}
}

func clamp[N int | float64](v, least, most N) N { return max(least, min(most, v)) }

// Sub returns the part of the canvas within a rectangle.
func (c Canvas) Sub(x, y, w, h int) Canvas {
	x, y = clamp(x, 0, c.W), clamp(y, 0, c.H)
	return Canvas{W: clamp(w, 0, c.W-x), H: clamp(h, 0, c.H-y), Theme: c.Theme, x: c.x + x, y: c.y + y, grid: c.grid}
}

// Below returns the canvas from a row down.
func (c Canvas) Below(y int) Canvas { return c.Sub(0, y, c.W, c.H) }

// Row returns one row of the canvas.
func (c Canvas) Row(y int) Canvas { return c.Sub(0, y, c.W, 1) }

func (c Canvas) at(x, y int) *cell {
	if x < 0 || y < 0 || x >= c.W || y >= c.H {
		return nil
	}
	return &c.grid.cells[(c.y+y)*c.grid.width+c.x+x]
}

// Set draws one narrow character, on whatever fill is there.
func (c Canvas) Set(x, y int, char rune, style theme.Style) {
	p := c.at(x, y)
	if p == nil {
		return
	}
	if style.Fill() == theme.Plain {
		style = style.On(p.ground)
	}
	*p = cell{char: char, style: style, ground: style.Fill()}
}

// Under is Set for a cell that holds no character yet.
func (c Canvas) Under(x, y int, char rune, style theme.Style) {
	if p := c.at(x, y); p != nil && p.char == 0 {
		c.Set(x, y, char, style)
	}
}

// Fill replaces every cell, fills included.
func (c Canvas) Fill(char rune, style theme.Style) {
	filled := cell{char: char, style: style, ground: style.Fill()}
	for y := range c.H {
		start := (c.y+y)*c.grid.width + c.x
		for x := range c.W {
			c.grid.cells[start+x] = filled
		}
	}
}

// Listen makes the canvas a mouse zone; At takes coordinates within it. A zone needs a name.
func (c Canvas) Listen(z Zone) {
	if z.Name == "" {
		return
	}
	z.X, z.Y = c.x, c.y
	z.W, z.H = c.W, c.H
	c.grid.zones = append(c.grid.zones, z)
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
