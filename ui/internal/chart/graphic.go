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
	// Box holds the whisker, quartile, median, quartile and whisker.
	Box   []float64
	Marks []Mark
	// Spark is a series drawn on a scale of its own.
	Spark []float64
}

// Mark is a character at a value.
type Mark struct {
	At    float64
	Glyph rune
	Style theme.Style
}

func (g Graphic) values(list []float64) []float64 {
	if list = append(list, g.Box...); g.Bar != nil {
		list = append(list, 0, *g.Bar)
	}
	for _, m := range g.Marks {
		list = append(list, m.At)
	}
	return list
}

func (g Graphic) draw(c Canvas, axis Axis) {
	if c.W < 3 {
		return
	}
	at := func(v float64) int { return max(0, min(c.W-1, axis.place(v, c.W))) }
	if g.Bar != nil {
		c.bar(at(0), axis.share(*g.Bar)*float64(c.W-1)-axis.share(0)*float64(c.W-1), g.Style)
	}
	if b := g.Box; b != nil {
		c.Sub(at(b[0]), 0, at(b[4])-at(b[0])+1, 1).Fill('─', g.Style)
		c.Set(at(b[0]), 0, '├', g.Style)
		c.Set(at(b[4]), 0, '┤', g.Style)
		c.Sub(at(b[1]), 0, at(b[3])-at(b[1])+1, 1).Fill('▒', g.Style)
		c.Set(at(b[2]), 0, '█', g.Style)
	}
	for _, m := range g.Marks {
		c.Set(at(m.At), 0, m.Glyph, m.Style)
	}
	c.spark(g.Spark, g.Style)
}

// bar draws a length in cells from a column, leftward if it is negative.
func (c Canvas) bar(from int, length float64, style theme.Style) {
	halves := int(math.Round(2 * math.Abs(length)))
	if length != 0 {
		halves = max(halves, 1)
	}
	step, tip := 1, '╸'
	if length < 0 {
		from, step, tip = from-1, -1, '╺'
	}
	for k := range halves / 2 {
		c.Set(from+step*k, 0, '━', style)
	}
	if halves%2 == 1 {
		c.Set(from+step*(halves/2), 0, tip, style)
	}
}

// Meter fills the first row up to a share of its width, from −1 to 1.
func (c Canvas) Meter(share float64, style theme.Style) {
	c.bar(0, min(1, math.Abs(share))*float64(c.W), style)
}

// Slider draws a track with its knob at a position from 0 to 1.
func (c Canvas) Slider(position float64, style theme.Style) {
	knob := int(math.Round(position * float64(c.W-1)))
	c.Sub(0, 0, c.W, 1).Fill('─', theme.Dim)
	c.Sub(0, 0, knob, 1).Fill('━', style)
	c.Set(knob, 0, '●', style)
}

// spark draws, in each column, the value that lies furthest from the middle.
func (c Canvas) spark(values []float64, style theme.Style) {
	if len(values) == 0 {
		return
	}
	scale := Axis{}.Cover(values)
	middle, width := (scale.Min+scale.Max)/2, min(c.W, 40, len(values))
	for x := range width {
		chosen := math.NaN()
		for _, v := range values[x*len(values)/width : (x+1)*len(values)/width] {
			if math.IsNaN(chosen) || math.Abs(v-middle) > math.Abs(chosen-middle) {
				chosen = v
			}
		}
		if level := 3; !math.IsNaN(chosen) {
			if scale.Max > scale.Min {
				level = scale.place(chosen, 7)
			}
			c.Set(x, 0, '▁'+rune(level), style)
		}
	}
}
