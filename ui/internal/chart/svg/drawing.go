// Package svg draws the charts of package chart as SVG, in the light palette.
package svg

import (
	"fmt"
	"html"
	"math"
	"strings"
	"unicode/utf8"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// drawing is an SVG in the making. Every text that enters it is escaped.
type drawing struct {
	body          strings.Builder
	width, height float64
}

const (
	fontSize   = 12
	lineHeight = 16
	// letterWidth is a generous mean, for placing texts without the reader's font at hand.
	letterWidth = 6.6
)

func textWidth(text string) float64 { return letterWidth * float64(utf8.RuneCountInString(text)) }

type point struct{ x, y float64 }

// box is a rectangle, with y growing downward.
type box struct{ left, top, width, height float64 }

func (b box) right() float64  { return b.left + b.width }
func (b box) bottom() float64 { return b.top + b.height }

// anchor is the part of a text that stands at its point.
type anchor string

const (
	start  anchor = "start"
	middle anchor = "middle"
	end    anchor = "end"
)

// String returns the finished element.
func (d *drawing) String() string {
	const opening = `<svg xmlns="http://www.w3.org/2000/svg" width="%g" viewBox="0 0 %[1]g %g" ` +
		`font-family="Arial, Helvetica, sans-serif" font-size="%d">`
	return fmt.Sprintf(opening, d.width, d.height, fontSize) + d.body.String() + "</svg>"
}

// clipped draws within a box and nowhere else.
func (d *drawing) clipped(b box, draw func()) {
	const opening = `<svg x="%.1f" y="%.1f" width="%.1f" height="%.1f" viewBox="%.1[1]f %.1f %.1f %.1f">`
	fmt.Fprintf(&d.body, opening, b.left, b.top, b.width, b.height)
	draw()
	d.body.WriteString("</svg>")
}

func (d *drawing) rectangle(b box, colour string) {
	const element = `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s" shape-rendering="crispEdges"/>`
	fmt.Fprintf(&d.body, element, b.left, b.top, b.width, b.height, colour)
}

// text centres a text on the height of its point.
func (d *drawing) text(at point, where anchor, text, colour string) {
	const element = `<text x="%.1f" y="%.1f" text-anchor="%s" fill="%s">%s</text>`
	if text != "" {
		fmt.Fprintf(&d.body, element, at.x, at.y+fontSize/3, where, colour, html.EscapeString(text))
	}
}

// label is text with a white rim, so that it can be read on anything.
// The rim is a text of its own, since not every program that shows SVG knows paint-order.
func (d *drawing) label(at point, where anchor, text string, style theme.Style) {
	d.body.WriteString(`<g stroke="#fff" stroke-width="3" stroke-linejoin="round" aria-hidden="true">`)
	d.text(at, where, text, "#fff")
	d.body.WriteString("</g>")
	d.text(at, where, text, style.Ink())
}

// stroke is how a line is drawn.
type stroke struct {
	colour string
	width  float64
	dashed bool
}

var hairline = stroke{colour: "#b8bec6", width: 1}

func (d *drawing) line(s stroke, points ...point) {
	dashes := "none"
	if s.dashed {
		dashes = "4 3"
	}
	const element = `<path d="%s" fill="none" stroke="%s" stroke-width="%g" stroke-dasharray="%s"/>`
	fmt.Fprintf(&d.body, element, path(points), s.colour, s.width, dashes)
}

func (d *drawing) polygon(colour string, points ...point) {
	fmt.Fprintf(&d.body, `<path d="%s" fill="%s"/>`, path(points), colour)
}

// dots draws many as one element.
func (d *drawing) dots(colour string, size float64, points ...point) {
	d.body.WriteString(`<path d="`)
	for _, p := range points {
		fmt.Fprintf(&d.body, "M%.1f %.1fh0", p.x, p.y)
	}
	fmt.Fprintf(&d.body, `" stroke="%s" stroke-width="%g" stroke-linecap="round"/>`, colour, size)
}

// mark draws the shape that a character stands for.
func (d *drawing) mark(at point, glyph rune, style theme.Style) {
	const r = 4
	pen := stroke{colour: style.Ink(), width: 1.8}
	by := func(dx, dy float64) point { return point{x: at.x + dx, y: at.y + dy} }
	switch glyph {
	case ' ':
	case '×':
		d.line(pen, by(-r, -r), by(r, r))
		d.line(pen, by(-r, r), by(r, -r))
	case '✚':
		d.line(pen, by(-r, 0), by(r, 0))
		d.line(pen, by(0, -r), by(0, r))
	case '│', '┊', '┃':
		d.line(pen, by(0, -2*r), by(0, 2*r))
	case '▲':
		d.polygon(pen.colour, by(-r, r), by(0, -r), by(r, r))
	case '▼':
		d.polygon(pen.colour, by(-r, -r), by(0, r), by(r, -r))
	case '◆':
		d.polygon(pen.colour, by(-r, 0), by(0, -r), by(r, 0), by(0, r))
	case '◇':
		d.line(stroke{colour: pen.colour, width: 1.2}, by(-r, 0), by(0, -r), by(r, 0), by(0, r), by(-r, 0))
	case '○':
		d.dots(pen.colour, 2*r, at)
		d.dots("#fff", r, at)
	case '•':
		d.dots(pen.colour, r, at)
	default:
		d.dots(pen.colour, 2*r, at)
	}
}

// path joins points, and starts anew after one that is not a number.
func path(points []point) string {
	var text strings.Builder
	verb := 'M'
	for _, p := range points {
		if math.IsNaN(p.x + p.y) {
			verb = 'M'
			continue
		}
		fmt.Fprintf(&text, "%c%.1f %.1f", verb, p.x, p.y)
		verb = 'L'
	}
	return text.String()
}

// share is Axis.Share, kept near enough to the axis to be written as a coordinate.
func share(axis chart.Axis, v float64) float64 { return max(-50, min(50, axis.Share(v))) }

// ruler draws an axis along the bottom of a box.
func (d *drawing) ruler(axis chart.Axis, b box) {
	const tickWidth = 80
	d.line(hairline, point{x: b.left, y: b.bottom()}, point{x: b.right(), y: b.bottom()})
	for _, t := range axis.Marks(int(b.width / tickWidth)) {
		x := b.left + b.width*share(axis, t.At)
		d.line(hairline, point{x: x, y: b.bottom()}, point{x: x, y: b.bottom() + 4})
		d.text(point{x: x, y: b.bottom() + 14}, middle, t.Label, theme.Dim.Ink())
	}
	d.text(point{x: b.left + b.width/2, y: b.bottom() + 14 + lineHeight}, middle, axis.Title, theme.Plain.Ink())
}

// rulerHeight is what a ruler takes below its box.
const rulerHeight = 2*lineHeight + 8
