package svg

import (
	"math"
	"slices"

	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/theme"
)

// frame is the inside of a plot.
type frame struct {
	*drawing
	box
	x, y chart.Axis
}

func (f frame) at(x, y float64) point {
	return point{x: f.left + f.box.width*share(f.x, x), y: f.bottom() - f.box.height*share(f.y, y)}
}

func (f frame) points(xs, ys []float64) []point {
	points := make([]point, len(xs))
	for i := range xs {
		points[i] = f.at(xs[i], ys[i])
	}
	return points
}

// lowestPlot is the least height at which the inside of a plot can be read.
const lowestPlot = 90

// Plot draws a plot so many pixels wide.
func Plot(p *chart.Plot, width float64) string { return plot(p, width, 0).String() }

// plot fills a height, or with none takes that of a figure on a page.
func plot(p *chart.Plot, width, height float64) *drawing {
	const left, right, usual, short, square = 56, 20, 240, 130, 380
	d := &drawing{width: width}
	f := frame{drawing: d, box: box{left: left, top: legend(d, p), width: width - left - right, height: usual}}
	f.x, f.y = p.Axes()
	below := float64(rulerHeight)
	if p.SharesX {
		below = lineHeight / 2
	}
	switch {
	case height > 0:
		f.box.height = max(lowestPlot, height-f.top-below)
	case p.Square:
		f.box.height = square
	case p.SharesX:
		f.box.height = short
	}
	if p.Square {
		f.x, f.y = chart.Squared(f.x, f.y, f.box.width, f.box.height)
	}
	f.grid()
	d.clipped(f.box, func() { f.layers(p.Series) })
	f.annotate(p)
	d.height = f.bottom() + below
	if !p.SharesX {
		d.ruler(f.x, f.box)
	}
	return d
}

// legend writes the y axis's title and the series' keys, and returns the height that they take.
func legend(d *drawing, p *chart.Plot) float64 {
	const keyWidth, gap = 16, 14
	at := point{y: lineHeight / 2}
	if p.Y.Title != "" {
		d.text(at, start, "↑ "+p.Y.Title, theme.Plain.Ink())
		at.x = textWidth("↑ "+p.Y.Title) + gap
	}
	for _, s := range p.Series {
		if s.Label == "" {
			continue
		}
		if at.x+keyWidth+textWidth(s.Label) > d.width {
			at = point{y: at.y + lineHeight}
		}
		switch centre := (point{x: at.x + 6, y: at.y}); {
		case s.Kind.IsFilled():
			d.rectangle(box{left: at.x, top: at.y - 6, width: 12, height: 12}, s.Style.Area())
		case s.Kind.IsLine():
			d.line(strokeOf(s), at, point{x: at.x + 12, y: at.y})
		case s.Kind == chart.Marks:
			d.mark(centre, s.Glyph, s.Style)
		default:
			d.dots(s.Style.Ink(), 3, centre)
		}
		d.text(point{x: at.x + keyWidth, y: at.y}, start, s.Label, theme.Plain.Ink())
		at.x += keyWidth + textWidth(s.Label) + gap
	}
	return at.y + lineHeight + 4
}

func strokeOf(s chart.Series) stroke {
	return stroke{colour: s.Style.Ink(), width: 1.6, dashed: s.Kind == chart.Dashed}
}

func (f frame) grid() {
	const tickHeight = 36
	for _, t := range f.y.Marks(int(f.box.height / tickHeight)) {
		y := f.at(f.x.Min, t.At).y
		f.line(stroke{colour: "#eceef1", width: 1}, point{x: f.left, y: y}, point{x: f.right(), y: y})
		f.text(point{x: f.left - 6, y: y}, end, t.Label, theme.Dim.Ink())
	}
}

// layers draws the areas, and then all that stands on them.
func (f frame) layers(series []chart.Series) {
	for _, s := range series {
		if s.Kind.IsFilled() {
			f.polygon(s.Style.Area(), f.outline(s)...)
		}
	}
	for _, s := range series {
		points := f.points(s.X, s.Y)
		switch {
		case s.Kind.IsLine():
			f.line(strokeOf(s), points...)
		case s.Kind == chart.Dots:
			f.dots(s.Style.Ink(), 1.8, slices.DeleteFunc(points, isGap)...)
		case s.Kind == chart.Cloud:
			f.cloud(s)
		case s.Kind == chart.Marks:
			for _, p := range slices.DeleteFunc(points, isGap) {
				f.mark(p, s.Glyph, s.Style)
			}
		}
	}
}

func isGap(p point) bool { return math.IsNaN(p.x + p.y) }

// outline runs along an area's top and back along its base. A gap in it has no height.
func (f frame) outline(s chart.Series) []point {
	if s.Kind == chart.Region {
		return f.points(s.X, s.Y)
	}
	var tops, bases []point
	for i, y := range s.Y {
		base := 0.0
		if s.Base != nil {
			base = s.Base[i]
		}
		if math.IsNaN(y + base) {
			y, base = 0, 0
		}
		for _, x := range f.reach(s, i) {
			tops = append(tops, f.at(x, y))
			bases = append(bases, f.at(x, base))
		}
	}
	slices.Reverse(bases)
	return append(tops, bases...)
}

// reach returns where a point of an area stands: for steps, both ends of the places nearest to it.
func (f frame) reach(s chart.Series, i int) []float64 {
	if s.Kind != chart.Steps {
		return s.X[i : i+1]
	}
	ends := []float64{f.x.Min, f.x.Max}
	if i > 0 {
		ends[0] = (s.X[i-1] + s.X[i]) / 2
	}
	if i+1 < len(s.X) {
		ends[1] = (s.X[i] + s.X[i+1]) / 2
	}
	return ends
}

// cloud shades the squares that hold many points, and draws the points of the others.
func (f frame) cloud(s chart.Series) {
	const side = 7
	columns, rows := int(f.box.width/side), int(f.box.height/side)
	levels := chart.DensityOf(s, f.x, f.y, columns, rows)
	var sparse []point
	for i, x := range s.X {
		across, up := f.x.Share(x), f.y.Share(s.Y[i])
		inside := across >= 0 && across < 1 && up >= 0 && up < 1
		if inside && levels[int(up*float64(rows))*columns+int(across*float64(columns))] < 0 {
			sparse = append(sparse, f.at(x, s.Y[i]))
		}
	}
	square := box{width: f.box.width / float64(columns), height: f.box.height / float64(rows)}
	for i, level := range levels {
		if level >= 0 {
			square.left = f.left + float64(i%columns)*square.width
			square.top = f.bottom() - float64(i/columns+1)*square.height
			f.rectangle(square, theme.Density(level).Area())
		}
	}
	f.dots(s.Style.Ink(), 1.8, sparse...)
}

// annotate draws the rules, flags and callouts.
func (f frame) annotate(p *chart.Plot) {
	f.rules(p.Rules)
	for i, flag := range p.Flags {
		at := point{x: f.at(flag.At, f.y.Min).x, y: f.bottom() - 4}
		f.mark(at, '▲', flag.Style)
		f.beside(point{x: at.x, y: at.y - 4 - float64(i%2)*lineHeight}, flag.Label, flag.Style)
	}
	for _, c := range p.Callouts {
		at := f.at(c.X, c.Y)
		if !hasMark(p, c) {
			f.dots(c.Style.Ink(), 6, at)
		}
		switch c.Side {
		case chart.Above:
			at.y -= lineHeight * 0.75
		case chart.Below:
			at.y += lineHeight * 0.75
		case chart.Level:
			f.beside(at, c.Text, c.Style)
			continue
		}
		f.label(point{x: max(at.x, f.left+textWidth(c.Text)), y: at.y}, end, c.Text, c.Style)
	}
}

// rules writes the labels after all the lines, so that no line strikes one out.
// Those of upright rules stand at different heights, by their order.
// hasMark reports that a series of one point already stands where a callout points.
func hasMark(p *chart.Plot, c chart.Callout) bool {
	return slices.ContainsFunc(p.Series, func(s chart.Series) bool {
		return slices.Equal(s.X, []float64{c.X}) && slices.Equal(s.Y, []float64{c.Y})
	})
}

func (f frame) rules(rules []chart.Rule) {
	const labelRows = 4
	for order, r := range rules {
		from, to, isInside := f.ends(r)
		if r.Vertical { // it starts at its own label, and so crosses none of those above
			from.y += lineHeight * float64(order%labelRows)
		}
		if isInside {
			f.line(stroke{colour: r.Style.Ink(), width: 1, dashed: true}, from, to)
		}
	}
	for order, r := range rules {
		from, _, isInside := f.ends(r)
		words := point{x: from.x, y: from.y - lineHeight/2}
		if r.Vertical {
			words.y = from.y + lineHeight*(0.5+float64(order%labelRows))
		}
		if isInside {
			f.beside(words, r.Label, r.Style)
		}
	}
}

func (f frame) ends(r chart.Rule) (from, to point, isInside bool) {
	from, to = f.at(f.x.Min, r.At), f.at(f.x.Max, r.At)
	if r.Vertical {
		from, to = f.at(r.At, f.y.Max), f.at(r.At, f.y.Min)
	}
	return from, to, from.x >= f.left && from.x <= f.right() && from.y >= f.top-0.5 && from.y <= f.bottom()
}

// beside writes a label to the right of a point or, where it would not fit, to the left.
func (f frame) beside(at point, text string, style theme.Style) {
	const gap = 7
	if at.x+gap+textWidth(text) > f.right() {
		f.label(point{x: at.x - gap, y: at.y}, end, text, style)
	} else {
		f.label(point{x: at.x + gap, y: at.y}, start, text, style)
	}
}
