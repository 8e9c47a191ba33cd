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
		return spark(g)
	}
	d := newStrip(strip.height)
	at := func(v float64) point {
		return point{x: strip.left + strip.width*max(0, min(1, axis.Share(v))), y: strip.height / 2}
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
		d.rectangle(box{left: left, top: 2, width: right - left, height: strip.height - 4}, colour.Area())
	}
	if g.Bar != nil {
		d.line(hairline, point{x: at(0).x}, point{x: at(0).x, y: strip.height})
	}
	if g.Box != nil {
		d.mark(at(g.Box[chart.Median]), '┃', theme.Plain)
	}
	for _, m := range g.Marks {
		d.mark(at(m.At), m.Glyph, m.Style)
	}
	return d.String()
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

func spark(g chart.Graphic) string {
	const width = 60
	d := &drawing{width: width, height: strip.height}
	scale := chart.Axis{}.Cover(g.Spark).Settle()
	points := make([]point, width)
	for k := range points {
		v := g.Spark[k*(len(g.Spark)-1)/(width-1)]
		points[k] = point{x: float64(k), y: strip.height * (1 - scale.Share(v))}
	}
	d.line(stroke{colour: g.Style.Ink(), width: 1}, points...)
	return d.String()
}
