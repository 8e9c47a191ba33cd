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

const braille = 0x2800

var dotBits = [4][2]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

func (a *area) square() {
	perDot := max((a.x.Max-a.x.Min)/float64(2*a.W), (a.y.Max-a.y.Min)/float64(4*a.H))
	widen := func(axis *Axis, dots int) {
		middle, half := (axis.Min+axis.Max)/2, perDot*float64(dots)/2
		axis.Min, axis.Max = middle-half, middle+half
	}
	widen(&a.x, 2*a.W)
	widen(&a.y, 4*a.H)
}

func (a area) across(v float64) int { return a.x.place(v, 2*a.W) }
func (a area) down(v float64) int   { return 4*a.H - 1 - a.y.place(v, 4*a.H) }
func (a area) column(v float64) int { return a.across(v) >> 1 }
func (a area) row(v float64) int    { return a.down(v) >> 2 }

// dot sets one dot. A cell has one colour, so it drops the dots of any other.
func (a area) dot(x, y int, style theme.Style, stamp rune) {
	p := a.at(x>>1, y>>2)
	switch {
	case p == nil:
	case stamp != 0 && (a.Theme.ASCII || (x>>1+3*int(stamp))%11 == 0):
		*p = cell{char: stamp, style: style}
	case p.style == style && p.char>>8 == braille>>8:
		p.char |= dotBits[y&3][x&1]
	default:
		*p = cell{char: braille | dotBits[y&3][x&1], style: style}
	}
}

func (a area) draw(s Series, stamp rune) {
	switch s.Kind {
	case Line, Dashed:
		a.line(s, stamp)
	case Solid:
		a.solid(s)
	case Spikes, Area:
		a.strokes(s)
	case Dots, Marks, Band:
		for i, x := range s.X {
			if math.IsNaN(x + s.Y[i]) {
				continue
			} else if s.Kind == Dots {
				a.dot(a.across(x), a.down(s.Y[i]), s.Style, 0)
			} else {
				a.Set(a.column(x), a.row(s.Y[i]), s.Glyph, s.Style)
			}
		}
	}
}

func (a area) line(s Series, stamp rune) {
	period := 1 // dots from one that is drawn to the next
	if s.Kind == Dashed && a.Theme.ASCII {
		period = 4
	} else if s.Kind == Dashed {
		period = 2
	}
	for i := range s.X {
		before := max(0, i-1)
		if math.IsNaN(s.Y[i] + s.Y[before] + s.X[i] + s.X[before]) {
			continue
		}
		x0, y0, x1, y1 := a.across(s.X[before]), a.down(s.Y[before]), a.across(s.X[i]), a.down(s.Y[i])
		dx, dy := x1-x0, y1-y0
		steps := max(dx, -dx, dy, -dy, 1)
		for k := range steps + 1 {
			x, y := x0+int(math.Round(float64(k*dx)/float64(steps))), y0+int(math.Round(float64(k*dy)/float64(steps)))
			along := x
			if steps > max(dx, -dx, 1) {
				along = y
			}
			if along%period == 0 {
				a.dot(x, y, s.Style, stamp)
			}
		}
	}
}

// strokes fills each column of dots from 0 to the least and greatest value in it.
func (a area) strokes(s Series) {
	zero := a.down(max(a.y.Min, min(a.y.Max, 0)))
	tops, bottoms := make([]int, 2*a.W), make([]int, 2*a.W)
	for x := range tops {
		tops[x], bottoms[x] = math.MaxInt, math.MinInt
	}
	reach := func(x int, v float64) {
		if x >= 0 && x < len(tops) && !math.IsNaN(v) {
			tops[x], bottoms[x] = min(tops[x], a.down(v), zero), max(bottoms[x], a.down(v), zero)
		}
	}
	for x := 0; s.Kind == Area && x < len(tops); x++ {
		if v := interpolate(s.X, s.Y, a.x.value(x, len(tops))); v != 0 {
			reach(x, v)
		}
	}
	for i, x := range s.X {
		if s.Kind == Spikes || s.Y[i] != 0 {
			reach(a.across(x), s.Y[i])
		}
	}
	for x, top := range tops {
		for y := max(top, 0); y <= min(bottoms[x], 4*a.H); y++ {
			a.dot(x, y, s.Style, 0)
		}
	}
}

// interpolate reads a line at x; it is NaN beyond the ends.
func interpolate(xs, ys []float64, x float64) float64 {
	i := sort.SearchFloat64s(xs, x)
	switch {
	case i == len(xs) || i == 0 && xs[0] != x:
		return math.NaN()
	case xs[i] == x:
		return ys[i]
	}
	return ys[i-1] + (ys[i]-ys[i-1])*(x-xs[i-1])/(xs[i]-xs[i-1])
}

// perColumn reads a line at the right edge of each column, running on to the columns of its ends.
func (a area) perColumn(xs, ys []float64) []float64 {
	values := slices.Repeat([]float64{math.NaN()}, a.W)
	for x := 0; len(xs) > 0 && x < a.W; x++ {
		if first, last := xs[0], xs[len(xs)-1]; x >= a.column(first) && x <= a.column(last) {
			values[x] = interpolate(xs, ys, max(first, min(last, a.x.value(4*x+3, 4*a.W-1))))
		}
	}
	return values
}

// solid has asciigraph draw the line. It is given one whole number of rows for
// each column, since its own resampling and axes would not line up with ours.
func (a area) solid(s Series) {
	heights, top, bottom := a.perColumn(s.X, s.Y), math.Inf(-1), math.Inf(1)
	for x, v := range heights {
		if !math.IsNaN(v) {
			heights[x] = float64(a.H - 1 - max(-1, min(a.H, a.row(v))))
			top, bottom = max(top, heights[x]), min(bottom, heights[x])
		}
	}
	if top < bottom {
		return
	}
	bottom = min(bottom, top-1)
	drawn := asciigraph.Plot(append(heights[:1:1], heights...), asciigraph.Height(int(top-bottom)), asciigraph.LowerBound(bottom))
	for y, line := range strings.Split(drawn, "\n") {
		for x, char := range []rune(line[max(0, strings.IndexAny(line, "┤┼")):])[1:] {
			if char != ' ' {
				a.Set(x, a.H-1-int(top)+y, char, s.Style)
			}
		}
	}
}

func (a area) band(s Series) {
	other := a.perColumn(s.X, s.Y2)
	for x, v := range a.perColumn(s.X, s.Y) {
		if math.IsNaN(v + other[x]) {
			continue
		}
		for y := a.row(max(v, other[x])); y <= a.row(min(v, other[x])); y++ {
			a.Under(x, y, '░', s.Style)
		}
	}
}

func (a area) rule(r Rule) {
	for y := 0; r.Vertical && y < a.H; y++ {
		a.Under(a.column(r.At), y, '┊', r.Style)
	}
	for x := 0; !r.Vertical && x < a.W; x++ {
		a.Under(x, a.row(r.At), '┄', r.Style)
	}
}

// labelRules puts each label beside its rule, clear of the curves and of the
// other labels if it can.
func (a area) labelRules(rules []Rule) {
	for _, r := range rules {
		width, x := a.Width(r.Label), a.column(r.At)
		var places [][2]int
		for y := 0; r.Vertical && x >= 0 && x < a.W && y < a.H; y++ {
			places = append(places, [2]int{x + 1, y}, [2]int{x - width, y})
		}
		for x := 1; !r.Vertical && x+width <= a.W; x += 2 {
			places = append(places, [2]int{x, a.row(r.At)})
		}
		best, least := -1, math.MaxInt
		for i, place := range places {
			if cost := a.clutter(place[0], place[1], width); cost < least {
				best, least = i, cost
			}
		}
		if best >= 0 && least < 1000 {
			a.Text(places[best][0], places[best][1], r.Label, r.Style)
		}
	}
}

// clutter is the cost of writing over a run of cells.
func (a area) clutter(x, y, width int) (cost int) {
	for ; width > 0; x, width = x+1, width-1 {
		switch p := a.at(x, y); {
		case p == nil:
			cost += 1000
		case p.char == 0 || p.char == '┄' || p.char == '░':
		case p.char == '┊':
			cost += 2
		case p.char>>8 == braille>>8:
			cost += 3
		default:
			cost += 100
		}
	}
	return cost
}
