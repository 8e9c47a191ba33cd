package chart

import (
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/guptarohit/asciigraph"

	"riskscope/ui/internal/theme"
)

// area is the inside of a plot. Each cell holds two by four braille dots.
type area struct {
	Canvas
	x, y Axis
}

const noDots = '⠀'

var dotBits = [4][2]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

func (a area) across(v float64) int { return a.x.place(v, 2*a.W) }
func (a area) down(v float64) int   { return 4*a.H - 1 - a.y.place(v, 4*a.H) }
func (a area) column(v float64) int { return a.across(v) >> 1 }
func (a area) row(v float64) int    { return a.down(v) >> 2 }

// dot sets one dot. A cell has one colour of ink, so it drops the dots of any other.
func (a area) dot(x, y int, style theme.Style) {
	p := a.at(x>>1, y>>2)
	if p == nil {
		return
	}
	dots := noDots | dotBits[y&3][x&1]
	if isBraille(p.char) && p.style == style.On(p.ground) {
		dots |= p.char
	}
	a.Set(x>>1, y>>2, dots, style)
}

// draw draws what stands on the areas.
func (a area) draw(s Series, stamp rune) {
	switch s.Kind {
	case Line, Dashed:
		a.line(s, stamp)
	case Solid:
		a.solid(s, stamp)
	case Dots, Cloud:
		a.scatter(s)
	case Marks:
		a.marks(s)
	case Area, Steps, Region:
	}
}

// scatter leaves the edges of areas whole. A cloud's dots give way to its own shades as well.
func (a area) scatter(s Series) {
	sparesTextures := s.Minor || s.Kind == Cloud
	for i, v := range s.X {
		if math.IsNaN(v + s.Y[i]) {
			continue
		}
		x, y := a.across(v), a.down(s.Y[i])
		p := a.at(x>>1, y>>2)
		switch {
		case p == nil:
		case p.area && (a.Theme.Filled() || sparesTextures):
		case s.Kind == Cloud && p.ground >= theme.Density(0):
		default:
			a.dot(x, y, s.Style)
		}
	}
}

// marks draws a mark that lies above the plot at its top, as an arrow.
func (a area) marks(s Series) {
	for i, x := range s.X {
		switch y := s.Y[i]; {
		case math.IsNaN(x + y):
		case a.row(y) < 0:
			a.Set(a.column(x), 0, '↑', s.Style)
		default:
			a.Set(a.column(x), a.row(y), s.Glyph, s.Style)
		}
	}
}

func (a area) line(s Series, stamp rune) {
	pen := linePen{area: a, style: s.Style, stamp: stamp, period: 1}
	if s.Kind == Dashed {
		pen.period = 2
	}
	if s.Kind == Dashed && a.Theme.ASCII {
		pen.period = 4
	}
	for i := range s.X {
		before := max(0, i-1)
		if !math.IsNaN(s.Y[i] + s.Y[before] + s.X[i] + s.X[before]) {
			pen.segment(a.across(s.X[before]), a.down(s.Y[before]), a.across(s.X[i]), a.down(s.Y[i]))
		}
	}
}

// linePen draws one dot in each period, and a stamp now and then if it has one.
type linePen struct {
	area
	style  theme.Style
	stamp  rune
	period int
}

func (p linePen) segment(x0, y0, x1, y1 int) {
	dx, dy := x1-x0, y1-y0
	steps := max(dx, -dx, dy, -dy, 1)
	steep := steps > max(dx, -dx, 1)
	for k := range steps + 1 {
		x := x0 + int(math.Round(float64(k*dx)/float64(steps)))
		y := y0 + int(math.Round(float64(k*dy)/float64(steps)))
		along := x
		if steep {
			along = y
		}
		switch {
		case along%p.period != 0:
		case p.style == theme.Baseline && p.Theme.Filled() && p.holdsAnEdge(x>>1, y>>2): // the present matters more
		case p.stamp != 0 && (p.Theme.ASCII || stampedAt(x>>1, p.stamp)):
			p.Set(x>>1, y>>2, p.stamp, p.style)
		default:
			p.dot(x, y, p.style)
		}
	}
}

func (a area) holdsAnEdge(column, row int) bool {
	p := a.at(column, row)
	return p != nil && p.area
}

// stampedAt spaces a line's stamps, with each line's in other columns.
func stampedAt(column int, stamp rune) bool { return (column+3*int(stamp))%11 == 0 }

// interpolate reads a line at x, and holds it level beyond its ends.
func interpolate(xs, ys []float64, x float64) float64 {
	i := sort.SearchFloat64s(xs, x)
	switch {
	case i == len(xs):
		return ys[i-1]
	case i == 0 || xs[i] == x:
		return ys[i]
	}
	return ys[i-1] + (ys[i]-ys[i-1])*(x-xs[i-1])/(xs[i]-xs[i-1])
}

// perColumn reads a line in the middle of each column that it reaches, and is NaN in the others.
func (a area) perColumn(xs, ys []float64) []float64 {
	values := slices.Repeat([]float64{math.NaN()}, a.W)
	if len(xs) == 0 {
		return values
	}
	for x := max(0, a.column(xs[0])); x <= min(a.W-1, a.column(xs[len(xs)-1])); x++ {
		values[x] = interpolate(xs, ys, a.x.middle(x, a.W))
	}
	return values
}

// solid has asciigraph draw the line. It is given one whole number of rows for
// each column, since its own resampling and axes would not line up with ours.
func (a area) solid(s Series, stamp rune) {
	heights := a.perColumn(s.X, s.Y)
	top, bottom := math.Inf(-1), math.Inf(1)
	for x, v := range heights {
		if !math.IsNaN(v) {
			heights[x] = float64(a.H - 1 - clamp(a.row(v), -1, a.H))
			top, bottom = max(top, heights[x]), min(bottom, heights[x])
		}
	}
	if top < bottom {
		return
	}
	bottom = min(bottom, top-1)
	points := slices.Concat(heights[:1], heights) // asciigraph draws the first point on its own axis
	drawn := asciigraph.Plot(points, asciigraph.Height(int(top-bottom)), asciigraph.LowerBound(bottom))
	for y, line := range strings.Split(drawn, "\n") {
		fromAxis := []rune(line[max(0, strings.IndexAny(line, "┤┼")):])
		for x, char := range fromAxis[1:] {
			if char == '─' && stamp != 0 && stampedAt(x, stamp) {
				char = stamp
			}
			if char != ' ' {
				a.Set(x, a.H-1-int(top)+y, char, s.Style)
			}
		}
	}
}
