package chart

import (
	"math"

	"riskscope/ui/internal/theme"
)

// Graphic is a picture one row high.
type Graphic struct {
	Style theme.Style
	// Bar runs from 0 to this value.
	Bar *float64
	// Stretches are solid between two values.
	Stretches []Stretch
	// Box holds the whisker, quartile, median, quartile and whisker.
	Box   []float64
	Marks []Mark
	// Spark is a series drawn on a scale of its own.
	Spark []float64
	// Histogram is drawn in the Style, but for its tail.
	Histogram Histogram
}

// Stretch is a bar from a base to an end.
type Stretch struct {
	Base, End float64
	Style     theme.Style
}

// Mark is a character at a value.
type Mark struct {
	At    float64
	Glyph rune
	Style theme.Style
}

// The places in a Box.
const (
	LowWhisker = iota
	LowQuartile
	Median
	HighQuartile
	HighWhisker
)

// Solids returns the bar, the stretches and the inside of the box, from the hindmost.
func (g Graphic) Solids() (solids []Stretch) {
	if g.Bar != nil {
		solids = append(solids, Stretch{End: *g.Bar, Style: g.Style})
	}
	if g.Box != nil {
		solids = append(solids, Stretch{Base: g.Box[LowQuartile], End: g.Box[HighQuartile], Style: g.Style})
	}
	return append(solids, g.Stretches...)
}

func (g Graphic) values(list []float64) []float64 {
	list = append(list, g.Box...)
	list = append(list, g.Histogram.ends()...)
	for _, s := range g.Solids() {
		list = append(list, s.Base, s.End)
	}
	for _, m := range g.Marks {
		list = append(list, m.At)
	}
	return list
}

// draw makes the solids as high as the canvas, and puts the rest on its middle row.
func (g Graphic) draw(c Canvas, axis Axis) {
	const narrowest = 3
	if c.W < narrowest {
		return
	}
	at := func(v float64) int { return clamp(axis.place(v, c.W), 0, c.W-1) }
	c.solids(axis, g.Solids())
	c.histogram(g.Histogram, axis, g.Style)
	c = c.Row((c.H - 1) / 2)
	if g.Box != nil {
		c.whiskers(at(g.Box[LowWhisker]), at(g.Box[HighWhisker]), g.Style)
		c.Set(at(g.Box[Median]), 0, '┃', theme.Plain)
	}
	if g.Bar != nil && !axis.holds(*g.Bar) {
		c.Set(at(*g.Bar), 0, '▸', theme.Plain)
	}
	for _, m := range g.Marks {
		c.Set(at(m.At), 0, m.Glyph, m.Style)
	}
	c.spark(g.Spark, g.Style)
}

// solids draws stretches with ends to an eighth of a cell. A lone one needs no texture to tell it from others.
func (c Canvas) solids(axis Axis, stretches []Stretch) {
	if len(stretches) == 0 {
		return
	}
	row := make(strip, c.W*eighths)
	for _, s := range stretches {
		colour := s.Style
		if colour.Colour() == theme.Plain {
			colour = theme.Grey
		}
		row.paint(axis.Share(s.Base)*float64(len(row)), axis.Share(s.End)*float64(len(row)), colour)
	}
	for x := range c.W {
		zones := row.splitAt(x)
		drawn := zones.cell(c.Theme, &rightward)
		if !c.Theme.Filled() && len(stretches) == 1 && drawn.area {
			drawn.char = zones.block()
		}
		for y := range c.H {
			*c.at(x, y) = drawn
		}
	}
}

// block returns the plain block character for a cell of a lone bar.
func (z split) block() rune {
	switch z.low {
	case z.high:
		return '█'
	case theme.Plain:
		return '▐'
	}
	return rightward.first[z.eighths]
}

func (c Canvas) whiskers(low, high int, style theme.Style) {
	for x := low; x <= high; x++ {
		char := '─'
		switch x {
		case low:
			char = '├'
		case high:
			char = '┤'
		}
		if c.at(x, 0).ground == theme.Plain {
			c.Under(x, 0, char, style)
		}
	}
}

// Meter fills the first row up to a share of its width, whatever its sign.
func (c Canvas) Meter(share float64, style theme.Style) {
	halves := int(math.Round(2 * min(1, math.Abs(share)) * float64(c.W)))
	if share != 0 {
		halves = max(halves, 1)
	}
	c.Sub(0, 0, halves/2, 1).Fill('━', style)
	if halves%2 == 1 {
		c.Set(halves/2, 0, '╸', style)
	}
}

// Slider draws a track with its knob at a position from 0 to 1.
func (c Canvas) Slider(position float64, style theme.Style) {
	knob := int(math.Round(position * float64(c.W-1)))
	c.Row(0).Fill('─', theme.Dim)
	c.Sub(0, 0, knob, 1).Fill('━', style)
	c.Set(knob, 0, '●', style)
}

// spark draws, in each column, the value that lies furthest from the middle.
func (c Canvas) spark(values []float64, style theme.Style) {
	const widest = 40
	scale := Axis{}.Cover(values).opened()
	middle := (scale.Min + scale.Max) / 2
	width := min(c.W, widest, len(values))
	for x := range width {
		chosen := math.NaN()
		for _, v := range values[x*len(values)/width : (x+1)*len(values)/width] {
			if math.IsNaN(chosen) || math.Abs(v-middle) > math.Abs(chosen-middle) {
				chosen = v
			}
		}
		if !math.IsNaN(chosen) {
			c.Set(x, 0, upward.first[1+scale.place(chosen, eighths-1)], style)
		}
	}
}
