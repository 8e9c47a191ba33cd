package svg

import (
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// strip is the place of a table row's picture, with a margin for the labels of its axis.
var strip = box{left: 20, width: 280, height: lineHeight}

func newStrip(height float64) *drawing {
	return &drawing{width: strip.right() + strip.left, height: height}
}

// Graphic draws the picture in a table's row.
func Graphic(g chart.Graphic, axis chart.Axis) string {
	if g.Spark != nil {
		d := &drawing{width: sparkWidth, height: strip.height}
		d.spark(g, box{width: sparkWidth, height: strip.height})
		return d.String()
	}
	d := newStrip(strip.height)
	d.graphic(g, axis, strip)
	return d.String()
}

// graphic draws a row's picture in a box that spans the axis.
func (d *drawing) graphic(g chart.Graphic, axis chart.Axis, b box) {
	gap := b.height / 8
	at := func(v float64) point {
		return point{x: b.left + b.width*max(0, min(1, axis.Share(v))), y: b.top + b.height/2}
	}
	if g.Box != nil {
		d.line(stroke{colour: g.Style.Ink(), width: 1}, at(g.Box[chart.LowWhisker]), at(g.Box[chart.HighWhisker]))
	}
	for _, s := range g.Solids() {
		left, right := min(at(s.Base).x, at(s.End).x), max(at(s.Base).x, at(s.End).x)
		colour := s.Style
		if colour.Colour() == theme.Plain {
			colour = theme.Grey
		}
		d.rectangle(box{left: left, top: b.top + gap, width: right - left, height: b.height - 2*gap}, colour.Area())
	}
	if g.Histogram.Values != nil {
		d.histogram(g, axis, b)
	}
	if g.Bar != nil {
		d.line(hairline, point{x: at(0).x, y: b.top}, point{x: at(0).x, y: b.bottom()})
	}
	if g.Box != nil {
		d.mark(at(g.Box[chart.Median]), '┃', theme.Plain)
	}
	for _, m := range g.Marks {
		d.mark(at(m.At), m.Glyph, m.Style)
	}
}

func (d *drawing) histogram(g chart.Graphic, axis chart.Axis, b box) {
	const bins, tallest = 100, 7.0 / 8
	width := b.width / bins
	for k, bin := range g.Histogram.Bins(axis, bins, g.Style) {
		if bin.Height > 0 {
			height := max(1, tallest*bin.Height*b.height)
			bar := box{left: b.left + float64(k)*width, top: b.bottom() - height, width: width, height: height}
			d.rectangle(bar, bin.Style.Ink())
		}
	}
}

// Ruler draws the axis that a table's pictures share.
func Ruler(axis chart.Axis) string {
	d := newStrip(rulerHeight)
	if axis.Title == "" {
		d.height -= lineHeight
	}
	d.ruler(axis, box{left: strip.left, top: 1, width: strip.width})
	return d.String()
}

const sparkWidth = 60

func (d *drawing) spark(g chart.Graphic, b box) {
	scale := chart.Axis{}.Cover(g.Spark).Settle()
	points := make([]point, sparkWidth)
	for k := range points {
		v := g.Spark[k*(len(g.Spark)-1)/(sparkWidth-1)]
		points[k] = point{x: b.left + b.width*float64(k)/sparkWidth, y: b.bottom() - b.height*scale.Share(v)}
	}
	d.line(stroke{colour: g.Style.Ink(), width: 1}, points...)
}
